import type { Content, Item, ItemFields } from "../../../cascade/content.ts";
import type { Markup } from "../../../cascade/markup.ts";
import { type AxisPosition, positionToTrait } from "../resolve/regions.ts";
import type { Properties } from "./property-collector.ts";

export const BAND_SIZES = { rows: "tblPr.tblStyleRowBandSize", columns: "tblPr.tblStyleColBandSize" };

/** Bands of one, two or three, which are all that Word offers, repeat after this many. */
const BAND_PERIOD = 12;
const MAX_COLUMNS = 1000;

export function hasWideBands(values: ReadonlyMap<string, string>): boolean {
  return Object.values(BAND_SIZES).some((name) => Number(values.get(name)) > 3);
}

function columnName(column: number): string {
  return (column >= 26 ? columnName(Math.floor(column / 26) - 1) : "") + String.fromCharCode(65 + (column % 26));
}

const countOf = (value: string | undefined, least: number): number =>
  Math.min(MAX_COLUMNS, Math.max(least, Math.floor(Number(value)) || 0));

interface Cell {
  item: Item;
  properties: Properties[];
  row: AxisPosition;
  column: AxisPosition;
}

type TableLocation = Pick<ItemFields, "story" | "at" | "parent" | "depth">;

/** Turns one table's rows and cells into items. Each is added once its properties have been read. */
export class TableReader {
  /** The open cell goes on from the one above it, and Word does not show what it holds. */
  continuesMerge = false;
  private readonly content: Content;
  private readonly location: TableLocation;
  private wideBands: boolean;
  private properties: Properties | undefined;
  private table: Item | undefined;
  private row = -1;
  private headerRows = 0;
  private rowProperties: Properties[] = [];
  private cells: Cell[] = [];
  private cellCount = 0;
  private column = 0;
  private pending: { at: number; properties?: Properties } | undefined;
  private current: Item | undefined;
  /** By grid column, the cell that a vertical merge would go on from. */
  private readonly merges = new Map<number, Item>();

  constructor(content: Content, location: TableLocation, wideBands: boolean) {
    this.content = content;
    this.location = location;
    this.wideBands = wideBands;
  }

  setProperties(element: string, properties: Properties): void {
    if (element === "w:tblPr") this.properties = properties;
    else if (element !== "w:tcPr") this.rowProperties.push(properties);
    else if (this.pending) this.pending.properties = properties;
    this.wideBands ||= hasWideBands(properties.values);
  }

  openRow(): void {
    this.row += 1;
    this.rowProperties = [];
    this.cells = [];
    this.cellCount = 0;
  }

  openCell(at: number): void {
    if (this.row < 0) this.openRow();
    this.pending = { at };
  }

  /** The open cell, or the one that it is merged into. */
  cell(): Item | undefined {
    if (this.pending) this.current = this.addCell(this.pending.at, this.pending.properties);
    this.pending = undefined;
    return this.current;
  }

  closeRow(): void {
    const last = this.cells.at(-1);
    if (!last || this.continuesMerge) return;
    last.column.last = true;
    last.item.markup = this.markupOf(last);
  }

  close(): void {
    for (const cell of this.cells) {
      cell.row = { ...cell.row, last: true };
      cell.item.markup = this.markupOf(cell);
    }
  }

  private rowValue(name: string): string | undefined {
    return this.rowProperties.find(({ values }) => values.has(name))?.values.get(name);
  }

  private position(index: number, firstCount: number): AxisPosition {
    // Only the remainder is kept, so that a long table has few distinct formattings.
    return { index: this.wideBands ? index : index % BAND_PERIOD, first: index < firstCount, last: false, firstCount };
  }

  private addCell(at: number, own: Properties | undefined): Item {
    const { content, row } = this;
    const { style, values, mark } = this.properties ?? {};
    this.table ??= content.addItem({
      ...this.location,
      type: "table",
      label: "Table",
      markup: content.markups.intern({ role: "table", style, values, mark }),
    });
    if (this.cellCount === 0) {
      this.column = countOf(this.rowValue("trPr.gridBefore"), 0);
      if (this.headerRows === row && this.rowValue("trPr.tblHeader") === "true") this.headerRows += 1;
    }
    const { column, table } = this;
    const columnSpan = countOf(own?.values.get("tcPr.gridSpan"), 1);
    const merge = own?.values.get("tcPr.vMerge");
    const above = merge === "continue" ? this.merges.get(column) : undefined;
    this.column += columnSpan;
    this.cellCount += 1;
    this.continuesMerge = false;
    if (above?.position && above.position.row + above.position.rowSpan === row) {
      above.position.rowSpan += 1;
      this.continuesMerge = true;
      return above;
    }
    const cell = {
      properties: own ? [...this.rowProperties, own] : this.rowProperties,
      row: this.position(row, Math.max(1, this.headerRows)),
      column: this.position(this.cellCount - 1, 1),
    };
    const item = content.addItem({
      story: table.story,
      type: "cell",
      label: `Cell ${columnName(column)}${row + 1}`,
      markup: this.markupOf(cell),
      at,
      parent: table,
      outer: table,
      position: { row, column, rowSpan: 1, columnSpan },
    });
    this.cells.push({ ...cell, item });
    if (merge !== undefined) this.merges.set(column, item);
    return item;
  }

  private markupOf({ properties, row, column }: Omit<Cell, "item">): Markup {
    return this.content.markups.intern({
      role: "cell",
      values: new Map(properties.flatMap(({ values }) => [...values])),
      mark: properties.findLast(({ mark }) => mark !== null)?.mark,
      traits: new Map([
        ["row", positionToTrait(row)],
        ["column", positionToTrait(column)],
      ]),
    });
  }
}
