import type { Paragraph } from "../cascade/content.ts";
import type { Manifest } from "../cases/manifest.ts";
import { Refusal } from "../container/errors.ts";
import { firstPlace } from "../document/lines.ts";
import {
  NO_REDACTION,
  placeOf,
  placeOfMarker,
  placeOfPiece,
  type Target,
  type TextPlace,
  targetOf,
} from "../document/places.ts";
import type { Piece, Resolution, StackKey } from "../document/resolution.ts";
import type { Marker } from "../formats/used-values.ts";
import { entryOf } from "../lib/maps.ts";
import { counted } from "../lib/wording.ts";
import { type Provenance, provenanceOf } from "../queries/explain/provenance.ts";
import type { RowView } from "../queries/explain/rows.ts";
import { findText, type TextHit } from "../queries/find/text.ts";
import { attributesOf, type Flags, wrongCall } from "./arguments.ts";
import { caseLines } from "./case-lines.ts";
import { tableLines } from "./explain-table.ts";
import { openFileOrCase, settingsOf } from "./open-file.ts";
import { printLines } from "./terminal.ts";

/** Exact letter case first. */
export function hitsOf({ content }: Resolution, file: string, text: string): [TextHit, ...TextHit[]] {
  const exact = findText(content, text);
  const [first, ...rest] = exact.length > 0 ? exact : findText(content, text, true);
  if (!first) throw new Refusal(`${file}: No paragraph holds “${text}”. Try fewer words, from within one paragraph.`);
  return [first, ...rest];
}

/** The notable rows, with those that take part in their used values. */
function rowsToShow({ rows }: Provenance): RowView[] {
  const causes = rows.flatMap(({ notable, used }) => (notable && used && !used.routine ? used.rows : []));
  return rows.filter(({ name, notable }) => notable || causes.some((cause) => cause.name === name));
}

/** Places that resolve alike share one table. */
type Groups = Map<StackKey, { first: TextPlace; targets: Set<Target> }>;

function addPlace(groups: Groups, key: StackKey, place: TextPlace): void {
  entryOf(groups, key, () => ({ first: place, targets: new Set<Target>() })).targets.add(targetOf(place));
}

function addMarkers(
  groups: Groups,
  resolution: Resolution,
  paragraph: Paragraph,
  wanted: (marker: Marker) => boolean,
): void {
  for (const [index, marker] of resolution.markers(paragraph).entries())
    if (wanted(marker)) addPlace(groups, resolution.stackKeyOfMarker(marker), placeOfMarker(paragraph, marker, index));
}

/** The runs that hold the text, with the markers at its start or within it; failing those, markers that read so. */
async function groupsOf(resolution: Resolution, file: string, text: string): Promise<Groups> {
  const groups: Groups = new Map();
  if (findText(resolution.content, text, true).length === 0) {
    await resolution.prepareAll();
    for (const paragraph of resolution.content.paragraphs)
      addMarkers(groups, resolution, paragraph, (marker) => marker.text === text.trim());
    if (groups.size > 0) return groups;
  }
  const hits = hitsOf(resolution, file, text);
  await resolution.prepare([...new Set(hits.map(({ paragraph }) => paragraph))]);
  let pieces: Piece[] = [];
  for (const { paragraph, offset, length } of hits) {
    if (pieces[0]?.paragraph !== paragraph) pieces = resolution.pieces(paragraph);
    for (const piece of pieces)
      if (piece.end > offset && piece.start < offset + length) addPlace(groups, piece.stackKey, placeOfPiece(piece));
    addMarkers(groups, resolution, paragraph, (marker) => marker.offset >= offset && marker.offset < offset + length);
  }
  return groups;
}

function chosenRows(table: Provenance, flags: Flags): RowView[] {
  const names = attributesOf(flags);
  return names || flags.all ? table.rows.filter(({ name }) => names?.includes(name) ?? true) : rowsToShow(table);
}

/** What the maker of a case had selected and pinned, with the row that they had marked. */
async function explainCase(resolution: Resolution, manifest: Manifest, flags: Flags): Promise<void> {
  const { selection, pinned, attribute } = manifest;
  const selected = (selection === undefined ? undefined : placeOf(resolution, selection)) ?? firstPlace(resolution);
  const names = attributesOf(flags);
  for (const place of [selected, pinned === undefined ? undefined : placeOf(resolution, pinned)]) {
    if (!place) continue;
    const table = await provenanceOf(resolution, place, NO_REDACTION, names ?? (attribute ? [attribute] : []));
    const chosen = chosenRows(table, { ...flags, all: flags.all || manifest.rows === "all" });
    const shown = table.rows.filter((row) => chosen.includes(row) || (!names && row.name === attribute));
    await printLines([...(place === selected ? [] : ["Pinned, to compare:"]), ...tableLines(table, shown), ""]);
  }
}

export async function run([file = "", text]: string[], flags: Flags): Promise<number> {
  const { resolution, manifest } = await openFileOrCase(file, await settingsOf(flags));
  if (manifest) await printLines(caseLines(manifest, resolution));
  if (text === undefined) {
    if (!manifest) throw wrongCall("Usage: cascade-explorer explain FILE TEXT.");
    await explainCase(resolution, manifest, flags);
    return 0;
  }
  const names = attributesOf(flags);
  for (const { first, targets } of (await groupsOf(resolution, file, text)).values()) {
    const table = await provenanceOf(resolution, first, NO_REDACTION, names);
    const shown = chosenRows(table, flags);
    const others = counted(targets.size - 1, first.marker === undefined ? "more run" : "more marker");
    const more = targets.size > 1 ? [`  The same holds for ${others} with this text.`] : [];
    await printLines([...tableLines(table, shown), ...more, ""]);
  }
  return 0;
}
