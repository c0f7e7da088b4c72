import type { Formatting } from "../../../cascade/markup.ts";
import { element, type NewElement } from "../../../container/xml-node.ts";
import { type Place, readPlace, regionsAt } from "../resolve/regions.ts";
import type { CellRegions } from "../resolve/table-layers.ts";
import { propertiesElement, valued } from "./properties.ts";

/** They tie a cell to neighbours that are left out. */
const NEIGHBOURLY = /^tcPr\.(gridSpan|[vh]Merge)|^trPr\.(grid|w)(Before|After)/;
const TEXT_WIDTH = 9000;
const MOST_BEFORE = 200;

/** The first place that gives the same regions, and how many rows or columns it takes to have it. */
function earliest(place: Place, regionsFor: (place: Place) => string[]): { index: number; count: number } {
  const wanted = regionsFor(place).join();
  let index = 0;
  while (index < MOST_BEFORE && regionsFor({ ...place, index, first: index === 0, leading: 1 }).join() !== wanted)
    index += 1;
  const staysWhenLast = regionsFor({ index, first: index === 0, last: true, leading: 1 }).join() === wanted;
  return { index, count: index + (staysWhenLast ? 1 : 2) };
}

/** The smallest table in which the paragraph's cell lies in the same regions. The other cells are empty. */
export function tableAround(paragraph: NewElement, cell: Formatting, { rows, columns }: CellRegions): NewElement {
  const [rowPlace, columnPlace] = [
    readPlace(cell.markup.traits.get("row")),
    readPlace(cell.markup.traits.get("column")),
  ];
  const row = earliest(rowPlace, (place) => regionsAt(place, columnPlace, rows, columns));
  const column = earliest(columnPlace, (place) => regionsAt(rowPlace, place, rows, columns));
  const values = [...cell.markup.values].filter(([name]) => !NEIGHBOURLY.test(name));
  const exceptions = propertiesElement("tblPr", values);
  const cells = (inRow: boolean): NewElement[] =>
    Array.from({ length: column.count }, (_, index) =>
      element(
        "w:tc",
        {},
        inRow && index === column.index ? [propertiesElement("tcPr", values), paragraph] : [element("w:p")],
      ),
    );
  const ownRow = [
    exceptions && { ...exceptions, name: "w:tblPrEx" },
    propertiesElement("trPr", values),
    ...cells(true),
  ];
  const table = cell.outer?.markup;
  const gridColumn = element("w:gridCol", { "w:w": Math.floor(TEXT_WIDTH / column.count) });
  return element("w:tbl", {}, [
    propertiesElement("tblPr", table?.values ?? [], [valued("w:tblStyle", table?.style)]) ?? element("w:tblPr"),
    element("w:tblGrid", {}, Array(column.count).fill(gridColumn)),
    ...Array.from({ length: row.count }, (_, index) =>
      element("w:tr", {}, index === row.index ? ownRow : cells(false)),
    ),
  ]);
}
