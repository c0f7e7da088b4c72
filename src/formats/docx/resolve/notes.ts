import type { Formatting } from "../../../cascade/markup.ts";
import { declaredOf, type Stack } from "../../../cascade/stack.ts";
import { listed } from "../../../lib/wording.ts";
import { FIELD_CODE } from "../read/fields.ts";
import { MERGED_AWAY, PARAGRAPH_MARK } from "../read/flow.ts";
import { positionFromTrait, REGION_LABELS } from "./regions.ts";
import type { StyleLayers } from "./style-layers.ts";
import type { TableLayers } from "./table-layers.ts";

const HIDDEN: ReadonlyMap<string | null, string> = new Map([
  ["deleted", "It is a tracked deletion: Word shows it only with the markup, in the reviewer’s colour."],
  ["moved away", "It was moved elsewhere with Track Changes on: Word shows it here only with the markup."],
  [FIELD_CODE, "It is part of a field’s code: Word shows the field’s result instead."],
  [MERGED_AWAY, "Its cell is merged into the one above, and Word shows only that one’s text."],
]);

const FORMATTED_AS_HIDDEN = "It is formatted as hidden: Word shows it only along with the formatting marks.";

const TRACKED_ADDITION = "It is a tracked change: while markup is shown, Word draws it in the reviewer’s colour.";
const MARK_NOTES: ReadonlyMap<string | null, string> = new Map([
  ["inserted", TRACKED_ADDITION],
  ["moved here", TRACKED_ADDITION],
  ["reformatted", "Its formatting was changed with Track Changes on. The table shows the new formatting."],
  ["field", "It is a field’s result: updating the field may replace it, and what was set on it by hand."],
  ["equation", "It is part of an equation, where Word chooses italics and sizes by rules that are not shown here."],
]);

export function whyHidden({ markup }: Formatting, stack: Stack): string | undefined {
  return HIDDEN.get(markup.mark) ?? (declaredOf(stack, "rPr.vanish") === "true" ? FORMATTED_AS_HIDDEN : undefined);
}

/** Sentences about a target as a whole. */
export function notesOn(formatting: Formatting, layers: StyleLayers, tables: TableLayers): string[] {
  const { mark, traits } = formatting.markup;
  const notes: string[] = [];
  const markNote = MARK_NOTES.get(mark);
  if (markNote) notes.push(markNote);
  if (traits.has(PARAGRAPH_MARK))
    notes.push("This is the paragraph mark. What is set on it formats the mark and the list number, never the text.");
  for (let each: Formatting | undefined = formatting; each; each = each.outer) {
    const { style, missing } = layers.applied(each.markup);
    if (style && layers.replacements.has(each.markup.style ?? ""))
      notes.push(
        `Several styles are named ${style.name}. This asks for “${each.markup.style}”, and Word uses the last one, “${style.id}”.`,
      );
    if (missing)
      notes.push(`The ${missing.kind} style “${missing.name}” is not in this document. ${missing.consequence}`);
    if (each.markup.role === "cell") notes.push(...notesOnCell(each, tables, each === formatting));
  }
  return notes;
}

function notesOnCell(cell: Formatting, tables: TableLayers, selected: boolean): string[] {
  const { regions, rows } = tables.regionsOf(cell);
  const places = regions.map((region) => REGION_LABELS.get(region)?.toLowerCase() ?? region);
  const notes = selected && places.length > 0 ? [`For its table style, this cell is in the ${listed(places)}.`] : [];
  if (rows.first && positionFromTrait(cell.markup.traits.get("row")).firstCount > 1)
    notes.push("Several rows repeat as the header. The table style takes them all as its header row.");
  return notes;
}
