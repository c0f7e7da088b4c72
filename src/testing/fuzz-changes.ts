import fc from "fast-check";
import { Refusal } from "../container/errors.ts";
import { entriesOf, writeZip } from "../container/testing/zip-writer.ts";

const ODD_NUMBERS = ["0", "-1", "0.5", "1e-9", "9", "3000", "-3000", "2000000000", "1e308", "1e999", "NaN"];
const ODD_VALUES = [
  ...ODD_NUMBERS,
  ...["", "__proto__", "constructor", "toString", "%", "../..", "9:2000000000", "(", "\\", "true", "inherit"],
  "var(--a)",
];
const ODD_JSON = [null, true, -1, 0.5, 1e308, [], {}, [[]], "\u0000", "\uD800", "<&>", "a b", "a..b", ...ODD_VALUES];

const WORD = /[\w.#%-]+/g;
const VALUE = /(?<==")[^"<]*|(?<=>)[^<>]+(?=<\/)|(?<=: )[^;{}]+/g;
const NUMBER = /(?<=[" >])-?\d[\d.]*(?=[" <])/g;
const ATTRIBUTE = / [\w:]+="[^"]*"/g;
const ELEMENT = /<[^<>]+\/>|<([\w:]+)[^<>]*>(?:(?!<\1\b).)*?<\/\1>|\{[^{}]*\}/gs;

export const anyIndex = fc.noBias(fc.nat());

/** Each replaces one thing with an odd value, with nothing, with another thing, or with itself and another. */
const change = {
  at: anyIndex,
  other: anyIndex,
  how: fc.constantFrom("odd", "odd", "remove", "replace", "add"),
};

export const textChanges = (patterns = [VALUE, VALUE, VALUE, NUMBER, NUMBER, ATTRIBUTE, ELEMENT, ELEMENT, WORD]) =>
  fc.array(fc.record({ pattern: fc.constantFrom(...patterns), part: anyIndex, ...change }), {
    minLength: 1,
    maxLength: 12,
    size: "max",
  });

/** These leave the markup well-formed, so that they get past the reader. */
export const numberChanges = textChanges([NUMBER, NUMBER, VALUE]);
export const pdfChanges = textChanges([NUMBER, NUMBER, WORD, /<[\da-f]+>/g, /^q .*$/gm]);
export const jsonChanges = fc.array(fc.record(change), { minLength: 1, maxLength: 3 });

function changedText(text: string, { pattern, at, other, how }) {
  const matches = [...text.matchAll(pattern)];
  if (matches.length === 0) return text;
  const { 0: found, index } = matches[at % matches.length];
  const [another] = matches[other % matches.length];
  const odd = pattern === NUMBER ? ODD_NUMBERS : ODD_VALUES;
  const replacement = { odd: odd[other % odd.length], remove: "", replace: another, add: found + another }[how];
  return text.slice(0, index) + replacement + text.slice(index + found.length);
}

/** Changes a text file, or the parts of a zip. */
export function withChangedText(bytes: Uint8Array, changes) {
  const zipped = bytes[0] === 0x50;
  const parts = zipped ? entriesOf(bytes) : [{ name: "", data: Buffer.from(bytes).toString() }];
  // The larger a part, the likelier it is to be changed.
  const lots = parts.flatMap((part) => Array(Math.ceil(part.data.length / 1000)).fill(part));
  for (const each of changes) {
    const part = lots[each.part % lots.length];
    part.data = changedText(part.data, each);
  }
  return zipped ? writeZip(parts) : new TextEncoder().encode(parts[0].data);
}

const fieldsOf = (holder) =>
  Object.keys(holder).flatMap((key) => [
    { holder, key },
    ...(holder[key] && typeof holder[key] === "object" ? fieldsOf(holder[key]) : []),
  ]);

export function withChangedJson(json: string, changes) {
  const data = JSON.parse(json);
  for (const { at, other, how } of changes) {
    const fields = fieldsOf(data);
    const { holder, key } = fields[at % fields.length];
    // A value of the same type is likelier to get past the check of the format.
    const alike = fields.map((each) => each.holder[each.key]).filter((value) => typeof value === typeof holder[key]);
    const another = structuredClone(alike[other % alike.length]);
    if (how === "odd") holder[key] = structuredClone(ODD_JSON[other % ODD_JSON.length]);
    else if (Array.isArray(holder))
      holder.splice(Number(key), how === "add" ? 0 : 1, ...(how === "remove" ? [] : [another]));
    else if (how === "remove") delete holder[key];
    else holder[key] = another;
  }
  return JSON.stringify(data);
}

/** Copies with a few bytes changed, some of them cut short. */
export const damagedCopies = (bytes: Uint8Array) =>
  fc
    .tuple(
      // The directory at a zip's end decides the most, so half of the changes go there.
      fc.array(
        fc.tuple(fc.noBias(fc.oneof(fc.nat(bytes.length), fc.nat(300))), fc.constantFrom(0, 1, 0x3c, 0x80, 0xff)),
        { maxLength: 4 },
      ),
      fc.oneof({ arbitrary: fc.constant(bytes.length), weight: 4 }, { arbitrary: fc.nat(bytes.length), weight: 1 }),
    )
    .map(([changes, length]) => ({
      changes,
      length,
      bytes() {
        const copy = Uint8Array.from(bytes);
        for (const [fromEnd, byte] of changes) copy[copy.length - 1 - fromEnd] = byte;
        return copy.subarray(0, length);
      },
    }));

export function unlessRefused(error: unknown) {
  if (!(error instanceof Refusal)) throw error;
}
