import { messageOf, Refusal } from "../../container/errors.ts";
import type { Resolution } from "../../document/resolution.ts";
import { yieldToEventLoop } from "../../lib/time-slices.ts";
import { sideOf } from "../compare/namesakes.ts";
import { Readings } from "./readings.ts";
import { type BookRow, mostTypical, type Sheet, sheetOf, tableOf } from "./table.ts";

const TEMPLATE_NAME = /(template|vorlage|gabarit|plantilla|master)[^/]*$|\.dot[xm]$/i;

export interface Chapter {
  path: string;
  /** Its styles are read again when this changes. */
  version?: string;
  /** Only the styles are needed. */
  open(): Promise<Resolution>;
}

export interface BookTable {
  /** Paths. `template` is one of the columns, unless there are none. */
  columns: string[];
  template?: string;
  /** All that could be the template, of any format. */
  candidates: string[];
  rows: BookRow[];
  /** Documents that are no column, each with a sentence. */
  leftOut: { path: string; reason: string }[];
}

/** Keeps what the styles of each document come to, and nothing else of it. */
export class Book {
  private readonly readings = new Readings();
  private readonly sheets = new Map<string, { version?: string; sheet: Promise<Sheet | string> }>();

  /** Without `template`: one that is named so, else the most typical. */
  async table(chapters: Chapter[], template?: string): Promise<BookTable> {
    const read: { path: string; sheet: Sheet }[] = [];
    const leftOut: BookTable["leftOut"] = [];
    for (const chapter of chapters) {
      const sheet = await this.sheetOf(chapter);
      if (typeof sheet === "string") leftOut.push({ path: chapter.path, reason: sheet });
      else read.push({ path: chapter.path, sheet });
    }
    const named = read.find(({ path }) => path === template) ?? read.find(({ path }) => TEMPLATE_NAME.test(path));
    const chosen = named?.sheet ?? mostTypical(read.map(({ sheet }) => sheet));
    const columns = read.filter(({ sheet }) => sheet.format === chosen?.format);
    for (const { path, sheet } of read)
      if (sheet.format !== chosen?.format)
        leftOut.push({
          path,
          reason: `It is ${sheet.format.toUpperCase()}, and the template is ${chosen?.format.toUpperCase()}.`,
        });
    return {
      columns: columns.map(({ path }) => path),
      template: columns.find(({ sheet }) => sheet === chosen)?.path,
      candidates: read.map(({ path }) => path),
      rows: chosen
        ? tableOf(
            columns.map(({ sheet }) => sheet),
            chosen,
          )
        : [],
      leftOut,
    };
  }

  /** A sentence, where it can't be read: one bad chapter must not hide the rest. */
  private sheetOf({ path, version, open }: Chapter): Promise<Sheet | string> {
    const known = this.sheets.get(path);
    if (known && known.version === version) return known.sheet;
    const read = async (): Promise<Sheet | string> => {
      await yieldToEventLoop();
      const resolution = await open();
      if (!resolution.document.format.abilities.comparison) return "It has no named styles.";
      return sheetOf(await sideOf(resolution), this.readings);
    };
    const sheet = read().catch((error: unknown) =>
      error instanceof Refusal ? error.message : `It could not be read: ${messageOf(error)}`,
    );
    this.sheets.set(path, { version, sheet });
    return sheet;
  }
}
