import type { Client } from "../../worker/client.ts";
import type { Column, Provenance, RowView, Target } from "../../worker/views.ts";
import { declarationLine, placeLine, type SourceLine } from "./sources.ts";

/** Two places, or one place in two documents: the rows on which they differ. */
export interface Compared {
  captions: [string, string];
  titles: [string, string];
  pairs: [RowView, RowView][];
  /** What the pairs don't tell. */
  note?: string;
  sources: SourceLine[];
}

const MAX_PAIRS_WITH_SOURCES = 4;

function sourcesOf(pairs: Compared["pairs"], captions: [string, string], columns: [Column[], Column[]]): SourceLine[] {
  return pairs
    .slice(0, MAX_PAIRS_WITH_SOURCES)
    .flatMap(([a, b]) => [
      declarationLine(a, columns[0], `${a.label}, ${captions[0]}`),
      declarationLine(b, columns[1], `${b.label}, ${captions[1]}`),
    ]);
}

export async function withPinned(client: Client, pinned: Target, selected: Provenance): Promise<Compared | undefined> {
  const other = await client.ask("provenance", pinned);
  if (!other) return undefined;
  const captions: Compared["captions"] = ["pinned", "selected"];
  const pairs = await client.ask("compare", other.target, selected.target);
  const place = placeLine("Pinned place", other.target, await client.ask("placeInFile", other.target));
  return {
    captions,
    titles: [other.title, selected.title],
    pairs,
    sources: [place, ...sourcesOf(pairs, captions, [other.columns, selected.columns])],
  };
}

/** With `onlyRow`, leaves the other differences out, if that row is among them. */
export async function withOlder(
  client: Client,
  file: string,
  selected: Provenance,
  onlyRow: string | undefined,
): Promise<Compared | undefined> {
  const older = await client.ask("olderPlace", selected.target);
  if (!older) return undefined;
  const { olderName, pairs: all, columns, estimated } = older;
  const only = all?.filter(([{ name }]) => name === onlyRow) ?? [];
  const pairs = only.length > 0 ? only : (all ?? []);
  const captions: Compared["captions"] = ["older", "newer"];
  const notes = [
    all === undefined && `This style is not in ${olderName}.`,
    all?.length === 0 && `No value here differs from ${olderName}.`,
    estimated &&
      `This has no match in ${olderName}, so the older values are what that file’s styles would make of it, GREP and nested styles aside.`,
  ];
  return {
    captions,
    titles: [olderName, file],
    pairs,
    note: notes.filter(Boolean).join(" ") || undefined,
    sources: sourcesOf(pairs, captions, [columns, selected.columns]),
  };
}
