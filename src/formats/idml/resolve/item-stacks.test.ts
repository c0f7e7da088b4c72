import { describe, expect, test } from "vitest";
import type { ItemSpec, TableSpec, Values } from "../../../builders/idml.ts";
import { fold } from "../../../cascade/stack.ts";
import { open, PAGED, p } from "../testing/documents.ts";
import { ASSUMED } from "./assumptions.ts";

function isOverride({ resolution }: Awaited<ReturnType<typeof open>>, id: string, name: string) {
  const item = resolution.content.items.find((each) => each.id === id);
  return item && fold(resolution.stack(resolution.stackKeyOf(item)), name).override;
}

describe("objects", () => {
  const SHADOW = "TransparencySetting.DropShadowSetting.Mode";
  const objectStyles = [
    {
      name: "Card",
      values: { FillColor: "Color/Black", StrokeWeight: 2, "TextFramePreference.TextColumnCount": 2, [SHADOW]: "Drop" },
    },
    { name: "Clear", basedOn: "Card", values: { FillColor: "Swatch/None" } },
    {
      name: "Bare",
      basedOn: "Card",
      values: { EnableFill: false, "ObjectStyleObjectEffectsCategorySettings.EnableDropShadow": false },
    },
  ];
  const withItem = (item: Partial<ItemSpec>, settings = {}) =>
    open({ objectStyles, pages: [[{ id: "box", ...item }]] }, [], settings);

  test("a category that is switched off is inactive along the chain", async () => {
    const box = (await withItem({ style: "Bare" })).item("box");
    expect(box.FillColor).toMatchObject({
      value: "Swatch/None",
      assumed: undefined,
      shadowed: [{ inactive: "Fill is switched off in Bare" }],
    });
    expect([box[SHADOW].value, box.StrokeWeight.value]).toEqual([undefined, "2"]);
  });

  test.each([
    ["TextFramePreference.TextColumnCount", "EnableTextFrameGeneralOptions"],
    ["TextFramePreference.MinimumFirstBaselineOffset", "EnableTextFrameBaselineOptions"],
    ["TextWrapPreference.TextWrapMode", "EnableTextWrapAndOthers"],
    ["AnchoredObjectSetting.AnchorXoffset", "EnableAnchoredObjectOptions"],
  ])("%s comes only from the applied style itself, and only where it has %s", async (name, enable) => {
    const styles = [
      { name: "[None]", values: { [name]: 1 } },
      { name: "On", values: { [enable]: true, [name]: 2 } },
      { name: "Silent", basedOn: "On", values: { [name]: 3 } },
      { name: "Child", basedOn: "On", values: { [enable]: true } },
    ];
    const items = ["On", "Silent", "Child"].map((style) => ({ id: style, style }));
    const { item } = await open({ objectStyles: styles, pages: [items] });
    expect(items.map(({ id }) => item(id)[name].value)).toEqual(["2", "1", "1"]);
  });

  test("Paged looks past [None]", async () => {
    expect((await withItem({ style: "Clear" }, PAGED)).item("box").FillColor.value).toBe("Color/Black");
  });

  test("only formatting that differs from the style's is an override", async () => {
    const values = {
      FillColor: "Color/Paper",
      StrokeWeight: "2.0",
      Locked: false,
      "TextFramePreference.TextColumnFixedWidth": 90,
      "TextFramePreference.ColumnRuleStrokeWidth": 1,
    };
    const document = await withItem({ style: "Card", values });
    expect(Object.keys(values).filter((name) => isOverride(document, "box", name))).toEqual(["FillColor"]);
  });
});

describe("cells", () => {
  const REGIONS = ["Header", "Footer", "LeftColumn", "RightColumn", "Body"];
  const cellStyles = REGIONS.map((name, index) => ({ name, values: { TextTopInset: index } }));
  const grid = (rows: number, columns: number) =>
    Array.from({ length: rows }, () => Array.from({ length: columns }, () => ({})));
  const withTable = (values: Values, table: Partial<TableSpec>) =>
    open({ cellStyles, tableStyles: [{ name: "Grid", values }] }, [
      p(undefined, { table: { id: "t", style: "Grid", rows: grid(1, 1), ...table } }),
    ]);
  const regions = (own: string[]) =>
    Object.fromEntries(
      REGIONS.flatMap((name) => [
        [`${name}RegionCellStyle`, name],
        [`${name}RegionSameAsBodyRegion`, !own.includes(name)],
      ]),
    );

  test("header and footer come before the columns, and those before the body", async () => {
    const { item } = await withTable(regions(REGIONS), { headerRows: 1, footerRows: 1, rows: grid(3, 3) });
    const sources = ["t-0-0", "t-2-2", "t-0-1", "t-2-1", "t-1-1"].map((id) => item(id).TextTopInset.source);
    expect(sources).toEqual(REGIONS.map((name) => `CellStyle/${name}`));
  });

  test("a region that is the same as the body takes the body's style", async () => {
    const { item } = await withTable(regions(["LeftColumn"]), { headerRows: 1, rows: grid(2, 2) });
    expect(item("t-1-0").TextTopInset).toMatchObject({ source: "CellStyle/Body", assumed: undefined });
    expect(item("t-0-0").TextTopInset).toMatchObject({ source: "CellStyle/Body", assumed: [ASSUMED.headerAsBody] });
  });

  test("layers go from the cell to the table's style, under either name of an inset", async () => {
    const rows = [[{ style: "Footer", values: { TopInset: 9 } }]];
    const { item } = await withTable(
      { ...regions([]), TextTopInset: 6, SpaceBefore: 3 },
      { rows, values: { TopInset: 7 } },
    );
    const { layer, shadowed } = item("t-0-0").TextTopInset;
    expect([layer, ...shadowed.map((each) => each.layer)]).toEqual([
      "local",
      "cell-style",
      "region-cell-style",
      "table-local",
      "table-style",
    ]);
    expect([item("t-0-0").SpaceBefore, item("t").SpaceBefore.value]).toEqual([undefined, "3"]);
  });

  test("an inset that repeats the table's, and a span, are no overrides", async () => {
    const document = await withTable(
      { TextTopInset: 4, TextLeftInset: 4 },
      { rows: [[{ values: { TextTopInset: 4, TextLeftInset: 8 } }]] },
    );
    expect(["TextTopInset", "TextLeftInset", "RowSpan"].map((name) => isOverride(document, "t-0-0", name))).toEqual([
      false,
      true,
      false,
    ]);
  });

  const bands = (axis: string) => ({
    [`Start${axis}FillCount`]: 2,
    [`Start${axis}FillColor`]: "S",
    [`End${axis}FillCount`]: 1,
    [`End${axis}FillColor`]: "E",
  });

  test("fills alternate over the body rows, less those skipped", async () => {
    const values = { ...bands("Row"), SkipFirstAlternatingFillRows: 1, SkipLastAlternatingFillRows: 1 };
    const { item } = await withTable(values, { headerRows: 1, footerRows: 1, rows: grid(8, 1) });
    expect(Array.from({ length: 8 }, (_, row) => item(`t-0-${row}`).FillColor?.value ?? "-").join("")).toBe("--SSES--");
  });

  test("columns alternate where they have priority, and a cell's own colour still takes the band's tint", async () => {
    const rows = [[{ values: { FillColor: "Own" } }, {}, {}]];
    const { item } = await withTable(
      { ...bands("Row"), StartColumnFillTint: 20 },
      { rows, values: { ...bands("Column"), ColumnFillsPriority: true } },
    );
    expect([0, 1, 2].map((column) => item(`t-${column}-0`).FillColor.value)).toEqual(["Own", "S", "E"]);
    expect([item("t-0-0").FillTint.value, item("t-1-0").FillTint.value]).toEqual(["20", "20"]);
  });
});
