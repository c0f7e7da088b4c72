import { expect, it } from "vitest";
import { CanonicalNames } from "./xml-namespaces.ts";
import { readXml } from "./xml-tree.ts";

function names(xml) {
  const bytes = new TextEncoder().encode(xml);
  const part = { path: "part.xml", size: bytes.length, chunks: () => [bytes] };
  const list = ({ name, attributes, children }) => [
    name,
    ...Object.keys(attributes).filter((key) => !key.startsWith("xmlns")),
    ...children.flatMap(list),
  ];
  return list(readXml(part, (handler) => new CanonicalNames(handler, new Map([["urn:main", "w"]])))).join(" ");
}

it.each([
  ["another prefix", '<x:a xmlns:x="urn:main" x:v="" plain=""/>', "w:a w:v plain"],
  ["the default namespace", '<a xmlns="urn:main" v=""><b/></a>', "w:a v w:b"],
  [
    "a prefix declared further in",
    '<w:a xmlns:w="urn:main"><w:b xmlns:x="urn:main"><x:c/></w:b><x:d/></w:a>',
    "w:a w:b w:c x:d",
  ],
  [
    "the usual prefix on another namespace",
    '<w:a xmlns:w="urn:main"><w:b xmlns:w="urn:else"><w:c/></w:b><w:d/></w:a>',
    "w:a other:b other:c w:d",
  ],
])("renames %s", (_, xml, expected) => expect(names(xml)).toBe(expected));
