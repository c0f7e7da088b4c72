/** Strongest first. */
export const REGION_LABELS: ReadonlyMap<string, string> = new Map([
  ["nwCell", "Top left cell"],
  ["neCell", "Top right cell"],
  ["swCell", "Bottom left cell"],
  ["seCell", "Bottom right cell"],
  ["firstRow", "Header row"],
  ["lastRow", "Total row"],
  ["firstCol", "First column"],
  ["lastCol", "Last column"],
  ["band1Vert", "Odd banded columns"],
  ["band2Vert", "Even banded columns"],
  ["band1Horz", "Odd banded rows"],
  ["band2Horz", "Even banded rows"],
  ["wholeTable", "Whole table region"],
]);

export const regionPrefix = (region: string): string => `tblStylePr.${region}.`;

/** A table style's `tblStylePr.firstRow.rPr.b` is `rPr.b` in the region `firstRow`. */
export function splitRegion(name: string): [region: string | undefined, inner: string] {
  if (!name.startsWith("tblStylePr.")) return [undefined, name];
  const [, region, ...inner] = name.split(".");
  return [region, inner.join(".")];
}

/** Where a cell stands among the rows, or among the cells of its row. */
export interface AxisPosition {
  /** From 0. Only its remainder by twice the band size counts. */
  index: number;
  first: boolean;
  last: boolean;
  /** How many count as first: all the repeated header rows do. */
  firstCount: number;
}

/** What the table and its style switch on, for rows or for columns. */
export interface AxisOptions {
  first: boolean;
  last: boolean;
  /** 0 where there are no bands. */
  bandSize: number;
  /** Bands leave out a first or last row or column only if the style formats it. */
  defines: { first: boolean; last: boolean };
}

/** It is kept in a cell's traits, so that regions can be worked out again after a what-if. */
export function positionToTrait({ index, first, last, firstCount }: AxisPosition): string {
  return [index, Number(first), Number(last), firstCount].join(" ");
}

export function positionFromTrait(written = ""): AxisPosition {
  const [index = 0, first, last, firstCount = 1] = written.split(" ").map(Number);
  return { index, first: first === 1, last: last === 1, firstCount };
}

function edgeOf(position: AxisPosition, axis: AxisOptions): "first" | "last" | undefined {
  if (position.first && axis.first) return "first";
  return position.last && axis.last ? "last" : undefined;
}

function bandOf(position: AxisPosition, axis: AxisOptions): 1 | 2 | undefined {
  const edge = edgeOf(position, axis);
  if (axis.bandSize < 1 || (edge && axis.defines[edge])) return undefined;
  const band = Math.floor(
    (position.index - (axis.first && axis.defines.first ? position.firstCount : 0)) / axis.bandSize,
  );
  return band % 2 === 0 ? 1 : 2;
}

/** The regions that a cell lies in, strongest first. */
export function regionsAt(row: AxisPosition, column: AxisPosition, rows: AxisOptions, columns: AxisOptions): string[] {
  const [rowEdge, columnEdge] = [edgeOf(row, rows), edgeOf(column, columns)];
  const [rowBand, columnBand] = [bandOf(row, rows), bandOf(column, columns)];
  return [
    rowEdge && columnEdge && `${rowEdge === "first" ? "n" : "s"}${columnEdge === "first" ? "w" : "e"}Cell`,
    rowEdge && `${rowEdge}Row`,
    columnEdge && `${columnEdge}Col`,
    columnBand && `band${columnBand}Vert`,
    rowBand && `band${rowBand}Horz`,
  ].filter((region) => region !== undefined);
}

/** A position in a table with a single header row. */
export function positionAt(index: number, last: boolean): AxisPosition {
  return { index, first: index === 0, last, firstCount: 1 };
}
