import { expect, test } from "vitest";
import { SharingTreeBuilder } from "./shared-tree.ts";
import { readXml, type XmlElement } from "./xml-tree.ts";

const shapeOf = ({ name, attributes, text, children }: XmlElement) => [
  name,
  { ...attributes },
  text,
  children.map(shapeOf),
];
const offsetsIn = (root: XmlElement) => root.children.map((list) => list.children.map(({ at }) => at));
const twice = (...contents: string[]) => contents.flatMap((each) => [each, each]);

test("equal content is shared, and the tree is the ordinary one", () => {
  const contents = [
    '<a k="1"><b/></a>',
    '<a k="1"><b/></a>',
    '<a k="1"/><b/>',
    '<a k="2"><b/></a>',
    "",
    ...twice("<l><b/></l><c/>", "<!-- </l> --><b/>", "text"),
  ];
  const bytes = new TextEncoder().encode(
    `<r><c>text</c>${contents.map((each, at) => `<l n="${at >> 1}">${each}</l>`).join("")}</r>`,
  );
  const part = { path: "a.xml", size: bytes.length, chunks: () => [bytes] };
  const tree = readXml(part, undefined, new SharingTreeBuilder("l"));
  expect(shapeOf(tree)).toEqual(shapeOf(readXml(part)));
  const [other, first, second] = tree.children;
  expect([other.text, first.children === second.children]).toEqual(["text", true]);
});

test("elements that follow each other as before keep their own offsets, also across steps of the text", () => {
  const levels = '<l n="0"><a/></l><l n="1"><b k="v"/>text</l><l n="2"/><l n="3"></l>';
  const lists = [levels, levels, levels.replace("<b ", "<c "), `${levels} ${levels}`, levels];
  const bytes = new TextEncoder().encode(`<r>${lists.map((each) => `<list>${each}</list>`).join("")}</r>`);
  for (const cut of bytes.keys()) {
    const part = { path: "a.xml", size: bytes.length, chunks: () => [bytes.subarray(0, cut), bytes.subarray(cut)] };
    const tree = readXml(part, undefined, new SharingTreeBuilder("l"));
    const plain = readXml(part);
    expect([shapeOf(tree), offsetsIn(tree)]).toEqual([shapeOf(plain), offsetsIn(plain)]);
  }
});

test("a fault after skipped content is reported at its true line and column", () => {
  const bytes = new TextEncoder().encode(`<r>${"<l>\n <a/>\n</l>".repeat(3)}<l><a/></l><l><a/></l></x>`);
  const part = { path: "a.xml", size: bytes.length, chunks: () => [bytes] };
  expect(() => readXml(part)).toThrow("line 7, column 30");
  expect(() => readXml(part, undefined, new SharingTreeBuilder("l"))).toThrow("line 7, column 30");
});
