import { entryOf, groupBy } from "../../lib/maps.ts";
import type { Side } from "../compare/namesakes.ts";
import { colourKey, comparedStyles, listedColours } from "./drift.ts";
import { differingIn, type Reading, type Readings, readingOfColour } from "./readings.ts";

interface Named {
  name: string;
  group?: string;
  /** "paragraph style", "swatch". */
  noun: string;
}

/** All that the table needs of one document: its styles and swatches, by their keys. */
export interface Sheet {
  format: string;
  /** In the order of the table's sections. */
  nouns: string[];
  entries: Map<string, Named & { reading: Reading; swatch?: string }>;
}

export interface BookCell {
  /** Namesakes that resolve alike share a number. The commonest reading is 0. */
  reading: number;
  /** How many attributes differ from the template's namesake. Undefined where it has none. */
  differing?: number;
  swatch?: string;
}

export interface BookRow extends Named {
  key: string;
  /** By document; null where it is absent. */
  cells: (BookCell | null)[];
  readings: number;
  /** How many documents have reading 0. Undefined where another reading is as common. */
  common?: number;
}

export function sheetOf(side: Side, readings: Readings): Sheet {
  const { format, model } = side.resolution.document;
  const nouns = new Map(model.kinds.map(({ id, noun }) => [id, noun]));
  const read = readings.readerOf(side);
  const entries: Sheet["entries"] = new Map();
  for (const style of comparedStyles(side)) {
    const { name, group, kind } = style;
    entries.set(side.definitions.keyOf(style), { name, group, noun: nouns.get(kind) ?? kind, reading: read(style) });
  }
  for (const colour of listedColours(side)) {
    const { name, kind, swatch } = colour;
    nouns.set(kind, kind);
    entries.set(colourKey(colour), { name, noun: kind, swatch, reading: readingOfColour(colour) });
  }
  // A name that was cut from a part's text would keep all of that text in memory.
  const named = structuredClone([...entries].map(([key, { reading: _, ...rest }]) => [key, rest] as const));
  const detached = named.map(
    ([key, rest]) => [key, { ...rest, reading: entries.get(key)?.reading as Reading }] as const,
  );
  return { format: format.id, nouns: [...nouns.values()], entries: new Map(detached) };
}

function rowOf(key: string, named: Named, sheets: Sheet[], template: Sheet): BookRow {
  const wanted = template.entries.get(key)?.reading;
  const groups: { first: Reading; count: number }[] = [];
  const judged = new Map<Reading, { group: (typeof groups)[number]; differing?: number }>();
  const judge = (reading: Reading): { group: (typeof groups)[number]; differing?: number } => {
    let group = groups.find(({ first }) => differingIn(first, reading).length === 0);
    if (!group) {
      group = { first: reading, count: 0 };
      groups.push(group);
    }
    return { group, differing: wanted && differingIn(reading, wanted).length };
  };
  // The template founds its group, so that all who agree with it share its number.
  if (wanted) judged.set(wanted, judge(wanted));
  const found = sheets.map(({ entries }) => {
    const entry = entries.get(key);
    const verdict = entry && entryOf(judged, entry.reading, () => judge(entry.reading));
    if (verdict) verdict.group.count += 1;
    return verdict && { ...verdict, swatch: entry.swatch };
  });
  const ranked = groups.toSorted((a, b) => b.count - a.count);
  const [first, second] = ranked;
  return {
    key,
    name: named.name,
    group: named.group,
    noun: named.noun,
    cells: found.map((each) =>
      each ? { reading: ranked.indexOf(each.group), differing: each.differing, swatch: each.swatch } : null,
    ),
    readings: ranked.length,
    common: first?.count === second?.count ? undefined : first?.count,
  };
}

/** Styles and swatches against documents of one format, the template among them. */
export function tableOf(sheets: Sheet[], template: Sheet): BookRow[] {
  const named = new Map<string, Named>();
  for (const { entries } of [template, ...sheets])
    for (const [key, entry] of entries) if (!named.has(key)) named.set(key, entry);
  const nouns = [...new Set(sheets.flatMap((sheet) => sheet.nouns))];
  return [...named]
    .map(([key, entry]) => rowOf(key, entry, sheets, template))
    .sort((a, b) => nouns.indexOf(a.noun) - nouns.indexOf(b.noun));
}

/** The document that has the common reading most often, among those of the commonest format. */
export function mostTypical(all: Sheet[]): Sheet | undefined {
  const [sheets = []] = [...groupBy(all, ({ format }) => format).values()].sort((a, b) => b.length - a.length);
  const rows = sheets[0] ? tableOf(sheets, sheets[0]) : [];
  const scoreOf = (column: number): number =>
    rows.reduce((sum, { cells, common = 1 }) => sum + (cells[column]?.reading === 0 ? common - 1 : 0), 0);
  const scores = sheets.map((_, column) => scoreOf(column));
  return sheets[scores.indexOf(Math.max(...scores))];
}
