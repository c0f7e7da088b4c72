import type { RawXml } from "../container/xml-node.ts";
import type { PartType } from "../formats/docx/write/package.ts";

/** By the names that `dump` prints: `{ "rPr.sz": 22, "rPr.b": true, "tblStylePr.firstRow.rPr.b": true }`. */
export type DocxValues = Record<string, string | number | boolean>;

export interface DocxStyle {
  id: string;
  kind?: "paragraph" | "character" | "table" | "numbering";
  name?: string;
  basedOn?: string;
  next?: string;
  link?: string;
  /** A style with the id `Normal` is the default without it. */
  isDefault?: boolean;
  values?: DocxValues;
}

export interface DocxFormatted {
  style?: string;
  values?: DocxValues;
}

export type DocxRun =
  | string
  | RawXml
  | (DocxFormatted & { text: string; tracked?: "inserted" | "deleted" })
  | (DocxFormatted & { footnote: DocxBlock[] });

export interface DocxParagraph extends DocxFormatted {
  runs: DocxRun[];
  /** The paragraph mark's own formatting. */
  mark?: DocxValues;
}

/** A row's `trPr` values go on its first cell. */
export type DocxCell = string | { values?: DocxValues; body: DocxBlock[] };

export interface DocxTable extends DocxFormatted {
  rows: DocxCell[][];
}

export type DocxBlock = string | RawXml | DocxParagraph | DocxTable;

export interface DocxLevel {
  format?: string;
  text?: string;
  start?: string;
  /** What follows the number: `tab`, `space` or `nothing`. */
  suffix?: string;
  style?: string;
  values?: DocxValues;
}

export interface DocxSpec {
  body: DocxBlock[];
  defaults?: DocxValues;
  /** Normal is added if it is not among them. */
  styles?: DocxStyle[];
  /** The levels of each list. The first list has `numId` 1. */
  lists?: DocxLevel[][];
  /** Colours go by the theme's names: `dk1`, `accent1`. */
  theme?: { headings: string; body: string; colours?: Record<string, string> };
  header?: DocxBlock[];
  footer?: DocxBlock[];
  /** Leaves out the compatibility settings that later versions of Word write. */
  word2007?: boolean;
  /** 15 by default. */
  compatibilityMode?: number;
  /** XML for the body's `w:sectPr`, after the references to the header and footer. */
  section?: string;
  /** XML for the start of `w:settings`. */
  settings?: string;
  /** What a part's root element holds, in place of what would be built. Null leaves the part out. */
  parts?: Partial<Record<Exclude<PartType, "theme">, string | null>>;
}
