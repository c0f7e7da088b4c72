import type { Markup } from "../../../cascade/markup.ts";
import { TRAIT } from "../read/marks.ts";

/** A table's resolved value of an attribute. */
export type TableSetting = (name: string) => string | undefined;

export interface Region {
  /** The attribute of the table style that names its cell style. */
  name: string;
  /** "header rows". */
  label: string;
  /** A header or footer that takes the body's style, in a column that has its own. */
  passesOverColumn: boolean;
}

/** One half of a pattern of alternating fills. */
export interface Band {
  /** Starts the names of its attributes: "StartRow". */
  prefix: string;
  turn: "first" | "second";
  axis: string;
}

const LABELS = {
  Header: "header rows",
  Footer: "footer rows",
  LeftColumn: "left column",
  RightColumn: "right column",
  Body: "body rows",
};

/** Where a cell lies in its table, and what the table gives it there. */
export class CellPlace {
  private readonly setting: TableSetting;
  /** Counted from the first body row. */
  private readonly row: number;
  private readonly bodyRows: number;
  private readonly column: number;
  private readonly columnSpan: number;
  private readonly columns: number;

  constructor(cell: Markup, table: Markup, setting: TableSetting) {
    this.setting = setting;
    const headers = this.count("HeaderRowCount");
    this.row = Number(cell.traits.get(TRAIT.row)) - headers;
    this.bodyRows =
      this.count("BodyRowCount") || Number(table.traits.get(TRAIT.row)) - headers - this.count("FooterRowCount");
    this.column = Number(cell.traits.get(TRAIT.column));
    this.columnSpan = Number(cell.values.get("ColumnSpan")) || 1;
    this.columns = this.count("ColumnCount") || Number(table.traits.get(TRAIT.column));
  }

  region(): Region {
    const hasOwnStyle = (region: string): boolean => this.setting(`${region}RegionSameAsBodyRegion`) === "false";
    const left = this.column === 0 && hasOwnStyle("LeftColumn");
    const right = this.column + this.columnSpan >= this.columns && hasOwnStyle("RightColumn");
    const edge = this.edge();
    let region: keyof typeof LABELS = "Body";
    if (edge) region = hasOwnStyle(edge) ? edge : "Body";
    else if (left || right) region = left ? "LeftColumn" : "RightColumn";
    return {
      name: `${region}RegionCellStyle`,
      label: LABELS[region],
      passesOverColumn: region === "Body" && (left || right),
    };
  }

  band(): Band | undefined {
    if (this.edge()) return undefined;
    const byRow = this.bandAlong("Row", this.row, this.bodyRows);
    const byColumn = this.bandAlong("Column", this.column, this.columns);
    return this.setting("ColumnFillsPriority") === "true" ? (byColumn ?? byRow) : (byRow ?? byColumn);
  }

  private edge(): "Header" | "Footer" | undefined {
    if (this.row < 0) return "Header";
    return this.row >= this.bodyRows && this.count("FooterRowCount") > 0 ? "Footer" : undefined;
  }

  private bandAlong(axis: "Row" | "Column", index: number, length: number): Band | undefined {
    const first = this.count(`Start${axis}FillCount`);
    const period = first + this.count(`End${axis}FillCount`);
    const step = index - this.count(`SkipFirstAlternatingFill${axis}s`);
    if (period === 0 || step < 0 || index >= length - this.count(`SkipLastAlternatingFill${axis}s`)) return undefined;
    const isFirst = step % period < first;
    return {
      prefix: `${isFirst ? "Start" : "End"}${axis}`,
      turn: isFirst ? "first" : "second",
      axis: axis.toLowerCase(),
    };
  }

  private count(name: string): number {
    return Math.max(0, Number.parseInt(this.setting(name) ?? "", 10) || 0);
  }
}
