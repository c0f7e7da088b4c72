import { Refusal } from "../container/errors.ts";
import { NO_REDACTION, placeOfPiece } from "../document/places.ts";
import type { Piece, Resolution, StackKey } from "../document/resolution.ts";
import { counted, shortened } from "../lib/wording.ts";
import { type Provenance, provenanceOf } from "../queries/explain/provenance.ts";
import type { RowView } from "../queries/explain/rows.ts";
import { findText, type TextHit } from "../queries/find/text.ts";
import { attributesOf, type Flags } from "./arguments.ts";
import { openFile, settingsOf } from "./open-file.ts";
import { alignedRows, printLines } from "./terminal.ts";

const VALUE_WIDTH = 32;
const STATES = { winning: "wins", overridden: "loses", inactive: "inactive" };

/** Exact letter case first. */
export function hitsOf({ content }: Resolution, file: string, text: string): [TextHit, ...TextHit[]] {
  const exact = findText(content, text);
  const [first, ...rest] = exact.length > 0 ? exact : findText(content, text, true);
  if (!first) throw new Refusal(`${file}: No paragraph holds “${text}”. Try fewer words, from within one paragraph.`);
  return [first, ...rest];
}

function* tableLines({ title, where, notes, hidden, columns, rows }: Provenance, shown: RowView[]): Generator<string> {
  const ladder = ({ label, text, cells }: RowView): string[][] => {
    const steps = cells.map(({ column, state, reason, text: value }) => {
      const { label: name, layer, detail, baseline } = columns[column] ?? {};
      const why = reason && (state === "inactive" || !baseline) ? ` [${reason}]` : "";
      return [shortened(value, VALUE_WIDTH), STATES[state], `${name} (${detail ?? layer})${why}`];
    });
    // Where the result is not simply the first value, it gets a line of its own.
    const plain = cells[0]?.state === "winning" && cells[0].text === text;
    const lines = plain ? steps : [[shortened(text, VALUE_WIDTH), "result"], ...steps];
    return lines.map((line, index) => [index === 0 ? `  ${label}` : "", ...line]);
  };

  yield `“${title}”${where && `, ${where}`}`;
  yield* [hidden ?? [], notes].flat().map((note) => `  ${note}`);
  yield "";
  yield* alignedRows([["  ATTRIBUTE", "VALUE", "", "FROM"], ...shown.flatMap(ladder)]);
  yield "";
  for (const { label, why, advice, override, layerKind, assumed, cells, disagreement } of shown) {
    const contested = cells.filter(({ column }) => !columns[column]?.baseline).length > 1;
    if (override || layerKind === "rule" || layerKind === undefined || contested) yield `  ${why} ${advice}`;
    for (const rule of assumed) yield `  ${label}, assumed: ${rule}`;
    if (disagreement) yield `  ${label} is ${disagreement.text} under ${disagreement.ruleSet}. ${disagreement.cause}`;
  }
  if (shown.length < rows.length) yield `  ${counted(rows.length - shown.length, "more attribute")}: add --all.`;
}

export async function run([file = "", text = ""]: string[], flags: Flags): Promise<number> {
  const resolution = await openFile(file, await settingsOf(flags));
  const hits = hitsOf(resolution, file, text);
  await resolution.prepare([...new Set(hits.map(({ paragraph }) => paragraph))]);
  // Runs that resolve alike share one table.
  const alike = new Map<StackKey, { first: Piece; starts: Set<string> }>();
  let pieces: Piece[] = [];
  for (const { paragraph, offset, length } of hits) {
    if (pieces[0]?.paragraph !== paragraph) pieces = resolution.pieces(paragraph);
    for (const piece of pieces.filter(({ start, end }) => end > offset && start < offset + length)) {
      const group = alike.get(piece.stackKey) ?? { first: piece, starts: new Set() };
      alike.set(piece.stackKey, group);
      group.starts.add(`${piece.run}:${piece.start}`);
    }
  }
  const names = attributesOf(flags);
  for (const { first, starts } of alike.values()) {
    const table = await provenanceOf(resolution, placeOfPiece(first), NO_REDACTION, names);
    const shown = table.rows.filter(({ name, notable }) => names?.includes(name) ?? (flags.all || notable));
    const more =
      starts.size > 1 ? [`  The same holds for ${counted(starts.size - 1, "more run")} with this text.`] : [];
    await printLines([...tableLines(table, shown), ...more, ""]);
  }
  return 0;
}
