import fc from "fast-check";
import { SaxesParser } from "saxes";
import { describe, expect, it } from "vitest";
import { QuickSaxes } from "./quick-saxes.ts";

/** All that a parser says of some parts, each cut into steps, up to its first fault. */
function eventsOf(parser, parts: string[], step: number) {
  const events: unknown[] = [];
  let cdata = "";
  const note = (kind) => (event) => events.push([kind, JSON.stringify(event), cdata, parser.position]);
  for (const kind of ["opentag", "closetag", "text", "processinginstruction"]) parser.on(kind, note(kind));
  parser.on("cdata", (piece) => {
    cdata += piece;
  });
  try {
    for (const part of parts) {
      for (let at = 0; at < part.length; at += step) parser.write(part.slice(at, at + step));
      parser.close();
    }
  } catch (error) {
    events.push((error as Error).message.replace(/^\d+:\d+:/, `${parser.position}:`));
  }
  return events;
}

function agree(parts: string[], step = 1000) {
  const events = eventsOf(new QuickSaxes(), parts, step);
  expect(events).toEqual(eventsOf(new SaxesParser(), parts, step));
  return events;
}

const one = (...values: string[]) => fc.constantFrom(...values);
const joined = (piece, maxLength) => fc.array(piece, { maxLength }).map((pieces) => pieces.join(""));

const name = one("a", "ab", "w:r", "é", "𐀀", "__proto__");
const attributes = one(
  ...["", " ", "\n", ' k="v"', " k='v' ", ' k="v" l="&lt;&#10;"', ' k=">"', ' k=">>"', ' k="/>"', ' __proto__="p"'],
  ...[' k="a=b" l=""', ' k="v" ', ' k="v"  l="é"', ' constructor="\'"'],
  ...[' k="😀"', ' k="😀😀😀>x"', ' k="a\tb"', ' k="a\r\nb"', '\n k="v"', ' k="\u0085"', ` k="${"long".repeat(140)}"`],
);
const text = joined(one("a", " ", "\n", "\t", "\r", "\r\n", ">", "]", "]]", "&amp;", "é", "😀", "\uE000", "\u2028"), 4);
const { element } = fc.letrec((tie) => ({
  element: fc
    .tuple(name, attributes, fc.option(tie("content")), one("", "", " "))
    .map(([n, a, content, end]) => (content === null ? `<${n}${a}/>` : `<${n}${a}>${content}</${n}${end}>`)),
  content: joined(
    fc.oneof(
      { maxDepth: 3 },
      text,
      tie("element"),
      tie("element"),
      text.map((inside) => `<![CDATA[${inside}]]>`),
      one("<!-- <a> -->", "<?ACE 7?>"),
    ),
    3,
  ),
}));
const USUAL = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>';
const declaration = one("", '<?xml version="1.0"?>\n', '<?xml version="1.1"?>', USUAL, `${USUAL}\n`, `${USUAL}\r\n`);
// Said twice, so that the second time is from memory.
const part = fc
  .tuple(declaration, element, one("", "\n"), one("twice", "twice", "once"))
  .map(([start, inside, end, times]) => `${start}${times === "once" ? inside : `<a>${inside}${inside}</a>`}${end}`);
const damage = one("", "<", ">", "&", '"', "/", "]]>", "\u0001", "\uFFFF", "\uD800", "</a>", "<a>", "<a/>", ' k="v"');
const damaged = fc
  .tuple(part, fc.nat(999), fc.nat(2), damage)
  .map(([xml, at, cut, put]) => xml.slice(0, at % xml.length) + put + xml.slice((at % xml.length) + cut));
const step = fc.oneof(fc.constant(10_000), fc.integer({ min: 1, max: 40 }));

describe("QuickSaxes", () => {
  it("gives saxes's events, at the same places", () => {
    const same = (...given: [string[], number]) => void agree(...given);
    fc.assert(fc.property(fc.array(part, { minLength: 1, maxLength: 3 }), step, same), { seed: 8, numRuns: 600 });
  });

  it("finds saxes's faults, also in tags that it has met before", () => {
    const same = (first: string, second: string, size: number) => void agree([first, second], size);
    fc.assert(fc.property(part, damaged, step, same), { seed: 8, numRuns: 1200 });
  });

  it.each([
    ["a second root that it knows", "<r><a/></r><a/>", "only one root"],
    ["a second root after an empty one", `${USUAL}<a/><a/>`, "only one root"],
    ["an end tag for a root", `${USUAL}</a>`, "unmatched closing tag"],
    ["text after the root", `${USUAL}<r><a/></r>text`, "outside of root"],
    ["a second declaration", `${USUAL}${USUAL}<r/>`, "must be at the start"],
    ["an end tag that starts like the open one", "<r><a></ab></r>", "unexpected close tag"],
    ["an attribute that is given twice", '<r><a k="v" k="w"/></r>', "duplicate attribute"],
    ["]]> cut anywhere", "<r>text ]]> more</r>", "]]>"],
    ["a control character among plain ones", "<r>text \u0001 more</r>", "disallowed character"],
    ["a control character in CDATA", "<r><![CDATA[AAAA\nAA]A\nA\u0001A]]></r>", "24: disallowed character"],
  ])("refuses %s", (_, xml, fault) => {
    for (let size = 1; size <= xml.length; size += 1) expect(agree([xml], size).at(-1)).toContain(fault);
  });

  it("does not take a tag's start for the whole of another", () => {
    agree(['<r><a k="😀😀😀>x"/><a k="😀😀😀>y"/><a k=">1"/><a k=">2"/></r>']);
  });

  it("does not carry a tag over to XML 1.1, which has more line ends", () => {
    agree(['<r><a k="\u0085"/></r>', '<?xml version="1.1"?><r><a k="\u0085"/></r>']);
  });

  it("tells tags apart that differ only in a number, and finds the faults among them", () => {
    const many = Array.from({ length: 700 }, (_, index) => `<n id="${index}"><m v="${index}"/></n>`).join("");
    const rest = ['<n id="1a"/>', '<n id="7" k="v"/>', '<nn id="7"/>', '<n id=""/>', '<n id="7"><n id="8"></n></n>'];
    for (const size of [7, 100_000])
      for (const last of [...rest, '<n id="7" id="7"/>', '<n id="7>', '<n id="7"><m v="8"></n>'])
        agree([`<r>${many}${last}<n id="9"><m v="9"/></n></r>`], size);
  });

  it("reads a tag once, and goes on when it has forgotten", () => {
    const seen = new Set();
    const parser = new QuickSaxes();
    parser.on("opentag", (tag) => seen.add(tag.attributes));
    parser.write(`<r>${'<a k="v"/>'.repeat(100)}</r>`).close();
    expect(seen.size).toBe(2);
    agree([`<r>${Array.from({ length: 17_000 }, (_, index) => `<a k="${index % 16_500}"/>`).join("")}</r>`]);
  });
});
