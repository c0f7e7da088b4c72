import { expect, test } from "vitest";
import { SharingTreeBuilder } from "./shared-tree.ts";
import { readXml, type XmlElement } from "./xml-tree.ts";

const shapeOf = ({ name, attributes, children }: XmlElement) => [name, { ...attributes }, children.map(shapeOf)];

test("equal content is shared, and the tree is the ordinary one", () => {
  const contents = ['<a k="1"><b/></a>', '<a k="1"><b/></a>', '<a k="1"/><b/>', '<a k="2"><b/></a>', "", "<l><b/></l>"];
  const bytes = new TextEncoder().encode(
    `<r><c>text</c>${contents.map((each, at) => `<l n="${at}">${each}</l>`).join("")}</r>`,
  );
  const part = { path: "a.xml", size: bytes.length, chunks: () => [bytes] };
  const tree = readXml(part, undefined, new SharingTreeBuilder("l"));
  expect(shapeOf(tree)).toEqual(shapeOf(readXml(part)));
  const [other, first, second] = tree.children;
  expect([other.text, first.children === second.children]).toEqual(["text", true]);
});
