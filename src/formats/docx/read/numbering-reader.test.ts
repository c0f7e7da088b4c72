import { expect, test } from "vitest";
import { NAMESPACES, readTree } from "./namespaces.ts";
import { numberingOf } from "./numbering.ts";
import { NumberingReader } from "./numbering-reader.ts";
import { readSettings } from "./settings.ts";
import { Theme } from "./theme.ts";

const level = (index: number) => `<w:lvl w:ilvl="${index}"><w:lvlText w:val="%${index + 1}."/></w:lvl>`;
const definition = (id: number) => `<w:abstractNum w:abstractNumId="${id}">${level(0)}${level(1)}</w:abstractNum>`;
const list = (id: number) => `<w:num w:numId="${id}"><w:abstractNumId w:val="${id}"/></w:num>`;

test("a list finds its definition before or after it, and like levels keep their own places", () => {
  const xml = `<w:numbering xmlns:w="${NAMESPACES.w}">${definition(1)}${list(1)}${list(2)}${list(3)}${definition(2)}</w:numbering>`;
  const bytes = new TextEncoder().encode(xml);
  const reader = new NumberingReader("a.xml", new Theme(undefined, readSettings(undefined)));
  readTree({ path: "a.xml", size: bytes.length, chunks: () => [bytes] }, reader);
  const { lists } = reader.finish();
  const second = lists.get(2).definition.levels.get(1);
  expect([second.id, numberingOf(second).pattern]).toEqual(["list-definition/2/1", "%2."]);
  expect(second.origin.at).toBe(xml.lastIndexOf("<w:lvlText"));
  expect([...lists.values()].map((each) => each.definition?.levels.size)).toEqual([2, 2, undefined]);
});
