import type { Formatting } from "../../../cascade/markup.ts";
import { element, type NewElement } from "../../../container/xml-node.ts";
import { type AxisPosition, positionAt, positionFromTrait, regionsAt } from "../resolve/regions.ts";
import type { CellRegions } from "../resolve/table-layers.ts";
import { propertiesElement, valued } from "./properties.ts";

/** They tie a cell to neighbours that are left out. */
const ABOUT_NEIGHBOURS = /^tcPr\.(gridSpan|[vh]Merge)|^trPr\.(grid|w)(Before|After)/;
const TEXT_WIDTH = 9000;
const MAX_INDEX = 200;

/** The first position that gives the same regions, and how many rows or columns it takes to have it. */
function earliest(
  position: AxisPosition,
  regionsFor: (position: AxisPosition) => string[],
): { index: number; count: number } {
  const wanted = regionsFor(position).join();
  let index = 0;
  while (index < MAX_INDEX && regionsFor(positionAt(index, position.last)).join() !== wanted) index += 1;
  const staysWhenLast = regionsFor(positionAt(index, true)).join() === wanted;
  return { index, count: index + (staysWhenLast ? 1 : 2) };
}

/** The smallest table in which the paragraph's cell lies in the same regions. The other cells are empty. */
export function tableAround(paragraphs: NewElement[], cell: Formatting, { rows, columns }: CellRegions): NewElement {
  const [rowPosition, columnPosition] = [
    positionFromTrait(cell.markup.traits.get("row")),
    positionFromTrait(cell.markup.traits.get("column")),
  ];
  const row = earliest(rowPosition, (position) => regionsAt(position, columnPosition, rows, columns));
  const column = earliest(columnPosition, (position) => regionsAt(rowPosition, position, rows, columns));
  const values = [...cell.markup.values].filter(([name]) => !ABOUT_NEIGHBOURS.test(name));
  const exceptions = propertiesElement("tblPr", values);
  const cells = (inRow: boolean): NewElement[] =>
    Array.from({ length: column.count }, (_, index) =>
      element(
        "w:tc",
        {},
        inRow && index === column.index ? [propertiesElement("tcPr", values), ...paragraphs] : [element("w:p")],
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
