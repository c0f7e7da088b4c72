import { expect, test } from "vitest";
import type { Edit } from "../../../cascade/overlay.ts";
import { Resolution } from "../../../document/resolution.ts";
import { reachOf } from "../../../queries/what-if/reach.ts";
import { page } from "../testing/page.ts";

const NAMES = ["font-size", "padding-top", "padding-left", "color", "order"];
const bodyWith = (style: string) => `<div id="box" class="box"${style}>outer<p id="it">text</p></div>`;
const valuesOf = ({ computed }) => ["box", "it"].flatMap((id) => NAMES.map((name) => computed(name, id)));

/** Edits the strongest column with this label, or the one `skip` after it, as the page would. */
async function edited(css: string, body: string, label: string, name: string, value: string | null, skip = 0) {
  const { columns } = await (await page(css, body)).table("outer");
  const { owner } = columns.filter((column) => column.label === label)[skip];
  return page(css, body, { edits: [{ op: "set", owner, name, value } as Edit] });
}

test.each([
  ["font-size: 20px", "font-size", "2em", "font-size: 2em"],
  ["font-size: 20px", "font-size", null, ""],
  ["", "font", "30px serif", "font: 30px serif"],
  ["padding: 1px", "padding-left", "2em", "padding: 1px 1px 1px 2em"],
  ["padding: 1px", "padding-left", null, "padding-top: 1px"],
  ["padding-inline-start: 1px", "padding", null, ""],
  ["color: red; color: blue", "color", null, "color: red"],
  ["order: 1 !important", "order", "2", "order: 2 !important"],
  ["order: 1", "order", "2 !important", "order: 2 !important"],
])("in { %s }, setting %s to %s is as if the file had { %s }", async (before, name, value, after) => {
  const rest = "#box { order: 9 } p { padding: 1em }";
  const inRule = await edited(`.box { ${before} } ${rest}`, bodyWith(""), ".box", name, value);
  expect(valuesOf(inRule)).toEqual(valuesOf(await page(`.box { ${after} } ${rest}`, bodyWith(""))));
  const inAttribute = await edited(rest, bodyWith(before && ` style="${before}"`), "style attribute", name, value);
  expect(valuesOf(inAttribute)).toEqual(valuesOf(await page(rest, bodyWith(` style="${after}"`))));
});

test("editing a declaration that a later one in its rule overrides changes nothing", async () => {
  const { get } = await edited(".box { order: 1; order: 2 }", bodyWith(""), ".box", "order", "3", 1);
  expect([get("order", "box").value, get("order", "box").shadowed[0].value]).toEqual(["2", "3"]);
});

test.each([
  [".box", "font-size", "30px", ["box", "it", "inner"]],
  [".box", "--gap", "2px", ["box", "it", "inner"]],
  [".box", "order", null, ["box"]],
  [":root", "font-size", "20px", ["html", "rem"]],
])("a change to %s { %s } reaches what hangs on it, near or far", async (label, name, value, reached) => {
  const css = `:root { font-size: 10px } body { font-size: 12px; margin: 0 } head, head * { font-size: 12px } p { margin: 0 }
    .box { order: 1; --gap: 1px } #inner { padding-top: var(--gap) } #rem { padding-top: 1rem }`;
  const body = '<div id="box" class="box">outer<p id="it"><b id="inner">text</b></p></div><p id="rem">beside</p>';
  const { resolution } = await page(css, body);
  const { owner } = resolution.content.items
    .flatMap((item) => resolution.stack(resolution.stackKeyOf(item)).layers)
    .map(({ chain }) => chain.first.block)
    .find((block) => block.label === label && block.owner);
  const after = new Resolution(resolution.document, { edits: [{ op: "set", owner, name, value } as Edit] });
  const { hitList } = await reachOf(resolution, after);
  expect(hitList.places.flatMap(({ item }) => item?.id ?? item?.label ?? [])).toEqual(reached);
});
