import type { CellPosition, Content, Item } from "../../../cascade/content.ts";
import type { TableSizes } from "../../../cascade/pages.ts";
import type { Attributes } from "../../../container/xml.ts";
import type { XmlElement } from "../../../container/xml-tree.ts";
import type { FlowPlace } from "./flow.ts";
import { TRAIT } from "./marks.ts";
import { numbersIn } from "./trees.ts";
import { settingOf, valuesOf } from "./values.ts";

/** Well past what InDesign allows, and small enough to draw. */
const MOST_ROWS = 100_000;
const MOST_COLUMNS = 1000;

function count(text: string | undefined, most: number): number {
  return Math.min(most, Math.max(1, Number.parseInt(text ?? "", 10) || 1));
}

/** "B2", as a spreadsheet would say. */
function cellName({ row, column }: CellPosition): string {
  let letters = "";
  for (let rest = column + 1; rest > 0; rest = Math.floor((rest - 1) / 26))
    letters = String.fromCharCode(65 + ((rest - 1) % 26)) + letters;
  return `${letters}${row + 1}`;
}

/** Adds one table and its cells to the content as they are read. */
export class TableReader {
  private readonly content: Content;
  private readonly element: XmlElement;
  readonly table: Item;
  private readonly sizes: TableSizes = { columnWidths: [], rows: [] };
  private cells = 0;

  constructor(content: Content, element: XmlElement, { story, parent, depth }: FlowPlace) {
    this.content = content;
    this.element = element;
    const { at, attributes } = element;
    const markup = this.markupOf("table", element, 0, 0);
    this.table = content.addItem({
      type: "table",
      label: "Table",
      id: attributes.Self,
      story: story(),
      markup,
      at,
      parent,
      depth,
    });
    this.table.sizes = this.sizes;
  }

  addRow({ SingleRowHeight, MinimumHeight, AutoGrow }: Attributes): void {
    const [height, minimum] = [numbersIn(SingleRowHeight)[0], numbersIn(MinimumHeight)[0]];
    this.sizes.rows.push({ height, minimum, grows: AutoGrow !== "false" });
  }

  addColumn({ SingleColumnWidth }: Attributes): void {
    this.sizes.columnWidths.push(numbersIn(SingleColumnWidth)[0] ?? 0);
  }

  addCell(element: XmlElement): Item {
    const { table } = this;
    const position = this.positionOf(element);
    this.cells += 1;
    return this.content.addItem({
      type: "cell",
      label: `Cell ${cellName(position)}`,
      id: element.attributes.Self,
      story: table.story,
      markup: this.markupOf("cell", element, position.row, position.column),
      at: element.at,
      parent: table,
      outer: table,
      position,
    });
  }

  /** A cell's `Properties` come after its start tag. */
  finishCell(cell: Item, element: XmlElement): void {
    const { row, column } = cell.position as CellPosition;
    if (element.children.length > 0) cell.markup = this.markupOf("cell", element, row, column);
  }

  finish(): void {
    const { table } = this;
    table.markup = this.markupOf("table", this.element, table.rows?.length ?? 0, table.columns ?? 0);
  }

  private markupOf(role: "table" | "cell", element: XmlElement, row: number, column: number): Item["markup"] {
    const style = settingOf(element, `Applied${element.name}Style`) ?? null;
    const traits = new Map([
      [TRAIT.row, String(row)],
      [TRAIT.column, String(column)],
    ]);
    return this.content.markups.intern({ role, style, values: valuesOf(element), traits });
  }

  /** `Name` is `column:row`. A cell without a usable one takes the next place. */
  private positionOf({ attributes: { Name = "", RowSpan, ColumnSpan } }: XmlElement): CellPosition {
    const [column = MOST_COLUMNS, row = MOST_ROWS] = /^\d+:\d+$/.test(Name) ? Name.split(":").map(Number) : [];
    const spans = { rowSpan: count(RowSpan, MOST_ROWS), columnSpan: count(ColumnSpan, MOST_COLUMNS) };
    if (column < MOST_COLUMNS && row < MOST_ROWS) return { row, column, ...spans };
    const columns = count(this.element.attributes.ColumnCount, MOST_COLUMNS);
    return { row: Math.floor(this.cells / columns), column: this.cells % columns, ...spans };
  }
}
