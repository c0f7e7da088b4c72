import type { Difference } from "../../queries/book/drift.ts";
import type { BookFinding } from "../../queries/book/findings.ts";
import type { HitSummary } from "../../queries/hits/summary.ts";

export type { BookTable } from "../../queries/book/book.ts";
export type { BookCell, BookRow } from "../../queries/book/table.ts";
export type { BookSettings } from "./chapters.ts";
export type { BookFinding, Difference };

/** One document against the template, by their paths. */
export interface Pairing {
  path: string;
  template: string;
  /** One row of the table. Without it, all styles and swatches. */
  key?: string;
}

export interface CellView {
  /** Its id in that document. */
  style?: string;
  differences: Difference[];
}

export interface PreviewView {
  /** 0 where there is nothing to synchronise. */
  editCount: number;
  /** How many would resolve otherwise. */
  styles: number;
  reach: HitSummary;
  /** A sentence on each that would still differ. */
  warnings: string[];
}

export interface BookFindingsView {
  /** How many of the documents have been read. */
  read: number;
  findings: BookFinding[];
  unreadable: { path: string; reason: string }[];
}
