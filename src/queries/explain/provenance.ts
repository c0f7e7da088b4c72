import type { Item } from "../../cascade/content.ts";
import type { Role } from "../../cascade/markup.ts";
import type { Holder } from "../../cascade/overlay.ts";
import { attributeNames, type Stack } from "../../cascade/stack.ts";
import type { Vocabulary } from "../../cascade/vocabulary.ts";
import {
  itemTarget,
  markerAt,
  oneLine,
  type Place,
  pieceAt,
  placeOfReference,
  type Redactor,
  stackAt,
  type Target,
  type TextPlace,
  targetOf,
  textTarget,
} from "../../document/places.ts";
import type { Resolution } from "../../document/resolution.ts";
import { whereInWords, whereIs } from "../../document/where.ts";
import { capitalised } from "../../lib/wording.ts";
import { disagreementsAt } from "../compare/rule-sets.ts";
import { type Column, columnsOf, type HolderInfo, holdersAt } from "./columns.ts";
import { type RowView, rowView, sortedNames } from "./rows.ts";

/** Where a what-if can set a value by hand, or apply another style. */
export interface EditableHolder {
  owner: Holder;
  role: Role;
  /** The kind of style that can be applied, if any. */
  kind?: string;
  style?: string;
}

export interface Provenance {
  /** With the offset of the piece's start, as in the text panel. */
  target: Target;
  type: Place["type"];
  /** "Text", "Paragraph style", "Cell". */
  noun: string;
  /** The text, the style's name or the item's label. */
  title: string;
  /** The text around it in its paragraph. */
  context?: { before: string; after: string };
  where: string;
  /** What holds it, outermost first. Values are inherited from an element, and not from a frame. */
  path: { target: Target; label: string; inherits: boolean }[];
  notes: string[];
  hidden?: string;
  columns: Column[];
  rows: RowView[];
  slots: EditableHolder[];
  /** A style that can be shown with all it inherits. */
  rollsUp: boolean;
}

const CONTEXT_LENGTH = 70;
const TITLE_LENGTH = 160;

function pathFrom(start: Item | undefined, frame: Item | undefined): Provenance["path"] {
  const items = new Set<Item>();
  for (let item = start; item; item = item.parent) items.add(item);
  if (frame) items.add(frame);
  return [...items]
    .reverse()
    .map((item) => ({ target: itemTarget(item), label: item.label, inherits: item.type === "element" }));
}

type Heading = Pick<Provenance, "target" | "noun" | "title" | "context" | "where" | "path">;

async function headingOf(resolution: Resolution, place: Place, redactor: Redactor): Promise<Heading> {
  const target = targetOf(place);
  if (place.type === "style") {
    const { kind, name, group = "" } = place.style;
    const noun = resolution.document.model.kinds.find(({ id }) => id === kind)?.noun ?? "style";
    return { target, noun: capitalised(noun), title: name, where: group, path: [] };
  }
  const where = whereInWords(whereIs(resolution.content, place));
  if (place.type === "item") {
    const { type, label, story, parent } = place.item;
    return {
      target,
      noun: capitalised(type),
      title: label,
      where,
      path: pathFrom(parent, story.frame),
    };
  }
  const { paragraph } = place;
  const path = pathFrom(paragraph.parent, paragraph.story.frame);
  const marker = await markerAt(resolution, place);
  const { start = 0, end = 0 } = (await pieceAt(resolution, place)) ?? {};
  const text = resolution.content.textOf(paragraph);
  const shown = (from: number, to: number): string => redactor(oneLine(`|${text.slice(from, to)}|`, 1000).slice(1, -1));
  const earliest = Math.max(0, start - CONTEXT_LENGTH);
  const from = earliest > 0 ? earliest + text.slice(earliest, start).indexOf(" ") + 1 : 0;
  if (marker) {
    const after = ` ${shown(marker.offset, marker.offset + CONTEXT_LENGTH)}${text.length > marker.offset + CONTEXT_LENGTH ? "…" : ""}`;
    return {
      target,
      noun: marker.noun,
      title: redactor(marker.text),
      context: { before: "", after },
      where,
      path,
    };
  }
  return {
    target: textTarget(paragraph, start),
    noun: "Text",
    title: redactor(oneLine(text.slice(start, end), TITLE_LENGTH)) || (text[end - 1] === "\n" ? "¶" : "␣"),
    context: {
      before: `${from > 0 ? "…" : ""}${shown(from, start)}${/\s/.test(text[start] ?? "") ? " " : ""}`,
      after: `${/\s/.test(text[end - 1] ?? "") ? " " : ""}${shown(end, end + CONTEXT_LENGTH)}${text.length > end + CONTEXT_LENGTH ? "…" : ""}`,
    },
    where,
    path,
  };
}

function editableHoldersOf(
  { document, cascade }: Resolution,
  { layers }: Stack,
  holders: HolderInfo[],
): EditableHolder[] {
  const slots = new Map<Role, EditableHolder>();
  for (const { owner, markup } of holders) {
    const { role } = markup;
    const kind = document.model.kinds.find(({ id }) => id === (role === "run" ? "character" : role))?.id;
    // Text on a web page only shows what its element has, and a pseudo-element can't be styled by hand.
    if (!slots.has(role) && (kind || role === "cell" || layers.some(({ holder }) => holder === role)))
      slots.set(role, { owner, role, kind, style: cascade.applied(markup).style?.id });
  }
  return [...slots.values()];
}

/** Adds the other places that take part in the used values of text. */
async function linkUsedValues(resolution: Resolution, place: TextPlace, rows: RowView[]): Promise<void> {
  const { used: usedValues } = resolution.cascade;
  const { start } = (await pieceAt(resolution, place)) ?? {};
  const pieces = resolution.textPieces(place.paragraph);
  const piece = pieces.find((each) => each.start === start);
  for (const { name, used } of rows) {
    if (!used || used.noEffect || !piece) continue;
    used.links = (usedValues?.linksOf?.(name, place.paragraph, piece, pieces) ?? []).map(
      ({ label, place: to, attribute }) => ({
        label,
        attribute,
        target: targetOf(placeOfReference(resolution.content, to)),
      }),
    );
  }
}

/** No default fills in for a style: whatever it is applied over shows through. */
function forStyle(vocabulary: Vocabulary): Vocabulary {
  const unset = "this style leaves it as it finds it";
  return { ...vocabulary, unset, describe: (name) => ({ ...vocabulary.describe(name), unset }) };
}

/** `extraNames` adds rows that nothing in the stack lists. */
export async function provenanceOf(
  resolution: Resolution,
  place: Place,
  redactor: Redactor,
  extraNames: string[] = [],
): Promise<Provenance> {
  const { cascade } = resolution;
  const vocabulary = place.type === "style" ? forStyle(resolution.vocabulary) : resolution.vocabulary;
  const stack = await stackAt(resolution, place);
  const holders = await holdersAt(resolution, place);
  const columns = columnsOf(stack, holders);
  const disagreements = await disagreementsAt(resolution, place);
  const rowsOf = (names: Iterable<string>): [string, RowView][] =>
    [...names].map((name) => [
      name,
      { ...rowView(vocabulary, stack, columns, name), disagreement: disagreements.get(name) },
    ]);
  const byName = new Map(rowsOf(new Set([...attributeNames(stack), ...disagreements.keys(), ...extraNames])));
  const causes = [...byName.values()].flatMap(({ used }) => used?.rows.map(({ name }) => name) ?? []);
  for (const [name, row] of rowsOf(new Set(causes.filter((name) => !byName.has(name))))) byName.set(name, row);
  const rows = sortedNames(vocabulary, byName.keys()).map((name) => byName.get(name) as RowView);
  const marker = place.type === "text" ? await markerAt(resolution, place) : undefined;
  if (place.type === "text") await linkUsedValues(resolution, place, rows);
  return {
    ...(await headingOf(resolution, place, redactor)),
    type: place.type,
    notes: [...(marker?.notes ?? []), ...(stack.notes ?? [])],
    hidden: stack.hidden,
    columns: columns.columns,
    rows,
    slots: editableHoldersOf(resolution, stack, holders),
    rollsUp: place.type === "style" && cascade.rolledUp !== undefined,
  };
}
