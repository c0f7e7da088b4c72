import { expect, test } from "vitest";
import { NAMESPACES, readTree } from "./namespaces.ts";
import { numberingOf } from "./numbering.ts";
import { NumberingReader } from "./numbering-reader.ts";
import { readSettings } from "./settings.ts";
import { Theme } from "./theme.ts";

const level = (index: number) => `<w:lvl w:ilvl="${index}"><w:lvlText w:val="%${index + 1}."/></w:lvl>`;
const definition = (id: number) => `<w:abstractNum w:abstractNumId="${id}">${level(0)}${level(1)}</w:abstractNum>`;
const list = (id: number) => `<w:num w:numId="${id}"><w:abstractNumId w:val="${id}"/></w:num>`;

function listsIn(body: string, cut = 0) {
  const xml = `<w:numbering xmlns:w="${NAMESPACES.w}">${body}</w:numbering>`;
  const bytes = new TextEncoder().encode(xml);
  const reader = new NumberingReader("a.xml", new Theme(undefined, readSettings(undefined)));
  readTree({ path: "a.xml", size: bytes.length, chunks: () => [bytes.subarray(0, cut), bytes.subarray(cut)] }, reader);
  return { xml, lists: reader.finish().lists };
}

test("a list finds its definition before or after it, and like levels keep their own places", () => {
  const { xml, lists } = listsIn(`${definition(1)}${list(1)}${list(2)}${list(3)}${definition(2)}`);
  const second = lists.get(2).definition.levels.get(1);
  expect([second.id, numberingOf(second).pattern]).toEqual(["list-definition/2/1", "%2."]);
  expect(second.origin.at).toBe(xml.lastIndexOf("<w:lvlText"));
  expect([...lists.values()].map((each) => each.definition?.levels.size)).toEqual([2, 2, undefined]);
});

test("repeated definitions are read as the parser alone reads them, wherever the text is cut", () => {
  const longer = definition(3).replace("</w:abstractNum>", `${level(2)}</w:abstractNum>`);
  const empty = '<w:abstractNum w:abstractNumId="5"/><w:abstractNum w:abstractNumId="6"></w:abstractNum>';
  const all = [definition(1), definition(2), longer, definition(4), empty, definition(7), definition(8)];
  const body = [...all, ...[1, 2, 3, 4, 5, 6, 7, 8].map(list)].join("");
  const shapeOf = ({ lists }) =>
    [...lists.values()].map((each) =>
      [...each.definition.levels.values()].map((own) => [own.id, own.origin.at, numberingOf(own).pattern]),
    );
  // A tab in a tag keeps every offset, and is not plain.
  const parsed = shapeOf(listsIn(body.replace(/(<w:abstractNum|<w:lvl) /g, "$1\t")));
  expect(parsed.map(({ length }) => length)).toEqual([2, 2, 3, 2, 0, 0, 2, 2]);
  for (let cut = 0; cut < body.length; cut += 1) expect(shapeOf(listsIn(body, cut))).toEqual(parsed);
});
