import fc from "fast-check";
import { expect, test } from "vitest";
import { buildEpub, pageText } from "../../builders/css.ts";
import { sample as brokenStyles } from "../../builders/samples/broken-styles.ts";
import { sample as gardenPage } from "../../builders/samples/garden-page.ts";
import { sample as manuscript } from "../../builders/samples/manuscript.ts";
import { sample as springCatalogue } from "../../builders/samples/spring-catalogue.ts";
import { Refusal } from "../../container/errors.ts";
import { entriesOf, writeZip } from "../../container/testing/zip-writer.ts";
import { NO_REDACTION, placeOfPiece } from "../../document/places.ts";
import { FUZZ_TIMEOUT, holds } from "../../testing/fuzz.ts";
import { ICML } from "../../testing/inputs.ts";
import { resolve } from "../../testing/resolve.ts";
import { provenanceOf } from "../explain/provenance.ts";
import { graphView } from "../graph/view.ts";
import { reproductionOf } from "../reproduce/reproduction.ts";
import { lineViews } from "../text/view.ts";

const EPUB = buildEpub(
  {
    "a.xhtml": pageText({ links: ["a.css"], body: "<p class='a'>text</p>" }),
    "a.css": "@import 'a.css'; .a::before { content: 'x'; font: 2em/1 serif }",
  },
  ["a.xhtml"],
);
const SEEDS = [
  ...[springCatalogue, brokenStyles, manuscript, gardenPage].map(({ file, bytes }) => ({ file, bytes: bytes() })),
  { file: "story.icml", bytes: ICML },
  { file: "book.epub", bytes: EPUB },
];

const ODD_VALUES = [
  "",
  "0",
  "-1",
  "2000000000",
  "1e999",
  "NaN",
  "0.5",
  "__proto__",
  "constructor",
  "toString",
  "%",
  "../..",
  "9:2000000000",
  "(",
  "\\",
  "true",
  "inherit",
  "var(--a)",
];
const WORD = /[\w.#%-]+/g;
const VALUE = /(?<==")[^"<]*|(?<=>)[^<>]+(?=<\/)|(?<=: )[^;{}]+/g;
const ATTRIBUTE = / [\w:]+="[^"]*"/g;
const ELEMENT = /<[^<>]+\/>|<([\w:]+)[^<>]*>(?:(?!<\1\b).)*?<\/\1>|\{[^{}]*\}/gs;

/** Replaces one match with an odd value, with nothing, with another match, or with itself and another. */
const textMutations = fc.record({
  pattern: fc.constantFrom(VALUE, VALUE, VALUE, ATTRIBUTE, ELEMENT, ELEMENT, WORD),
  part: fc.noBias(fc.nat()),
  at: fc.noBias(fc.nat()),
  other: fc.noBias(fc.nat()),
  how: fc.constantFrom("odd", "odd", "remove", "replace", "add"),
});

function mutated(text: string, { pattern, at, other, how }) {
  const matches = [...text.matchAll(pattern)];
  if (matches.length === 0) return text;
  const { 0: found, index } = matches[at % matches.length];
  const [another] = matches[other % matches.length];
  const replacement = {
    odd: ODD_VALUES[other % ODD_VALUES.length],
    remove: "",
    replace: another,
    add: found + another,
  }[how];
  return text.slice(0, index) + replacement + text.slice(index + found.length);
}

/** Asks what the page and the commands ask. */
async function explore(file: string, bytes: Uint8Array | string, choice: number) {
  const { resolution, lines } = await resolve({ [file]: bytes });
  expect(lines[0].type).toBe("document");
  const { content, cascade, document } = resolution;
  graphView(resolution);
  await lineViews(resolution, 0, content.lines.length, NO_REDACTION, undefined);
  const chosen = <T>(things: T[]) => things.slice(choice % things.length).slice(0, 1);
  const pieces = chosen(content.paragraphs.flatMap((paragraph) => resolution.pieces(paragraph))).map(placeOfPiece);
  const places = [
    ...pieces,
    ...chosen(content.items).map((item) => ({ type: "item" as const, item })),
    ...chosen(cascade.graph.styles).map((style) => ({ type: "style" as const, style })),
  ];
  for (const place of places) await provenanceOf(resolution, place, NO_REDACTION);
  if (document.model.reproduce) for (const place of pieces) await reproductionOf(resolution, place, choice % 2 === 0);
}

const unlessRefused = (error: unknown) => {
  if (!(error instanceof Refusal)) throw error;
};

test.for(SEEDS)("$file with changed bytes ends in a result or a refusal", FUZZ_TIMEOUT, ({ file, bytes }) =>
  holds(
    fc.asyncProperty(
      // The directory at a zip's end decides the most, so half of the changes go there.
      fc.array(
        fc.tuple(fc.noBias(fc.oneof(fc.nat(bytes.length), fc.nat(300))), fc.constantFrom(0, 1, 0x3c, 0x80, 0xff)),
        { maxLength: 4 },
      ),
      fc.oneof({ arbitrary: fc.constant(bytes.length), weight: 4 }, { arbitrary: fc.nat(bytes.length), weight: 1 }),
      async (changes, length) => {
        const copy = Uint8Array.from(bytes);
        for (const [fromEnd, byte] of changes) copy[copy.length - 1 - fromEnd] = byte;
        await explore(file, copy.subarray(0, length), 0).catch(unlessRefused);
      },
    ),
    20,
  ),
);

test.for(SEEDS)("$file with changed markup ends in a result or a refusal", FUZZ_TIMEOUT, ({ file, bytes }) =>
  holds(
    fc.asyncProperty(
      fc.array(textMutations, { minLength: 1, maxLength: 12, size: "max" }),
      fc.noBias(fc.nat()),
      async (mutations, choice) => {
        const zipped = bytes[0] === 0x50;
        const parts = zipped ? entriesOf(bytes) : [{ name: file, data: Buffer.from(bytes).toString() }];
        // The larger a part, the likelier it is to be changed.
        const lots = parts.flatMap((part) => Array(Math.ceil(part.data.length / 1000)).fill(part));
        for (const mutation of mutations) {
          const part = lots[mutation.part % lots.length];
          part.data = mutated(part.data, mutation);
        }
        await explore(file, zipped ? writeZip(parts) : parts[0].data, choice).catch(unlessRefused);
      },
    ),
    30,
  ),
);

test("a style that has the id of another kind's root leaves that kind a root", async () => {
  const xml = `<Document DOMVersion="8"><CellStyle Self="ParagraphStyle/$ID/[No paragraph style]"/><Story><ParagraphStyleRange><CharacterStyleRange PointSize="9"><Content>text</Content></CharacterStyleRange></ParagraphStyleRange></Story></Document>`;
  expect((await resolve(xml)).run("text").PointSize.value).toBe("9");
});
