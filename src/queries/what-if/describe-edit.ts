import type { BulkEdit } from "../../cascade/edit.ts";
import type { Edit, Owner } from "../../cascade/overlay.ts";
import { NO_REDACTION, oneLine, type Redactor } from "../../document/places.ts";
import type { Resolution } from "../../document/resolution.ts";
import { counted, listed } from "../../lib/wording.ts";

function ownerName({ content, cascade }: Resolution, owner: Owner, redactor: Redactor, blockLabel: string): string {
  if ("id" in owner) return owner.type === "style" ? cascade.graph.nameOf(owner.id) : blockLabel;
  if (owner.type === "item") return content.items[owner.index]?.label ?? "";
  const paragraph = content.paragraphs[owner.index];
  const text = owner.type === "run" || !paragraph ? content.runs.text(owner.index) : content.textOf(paragraph);
  return `${owner.type === "run" ? "" : "the paragraph "}“${redactor(oneLine(text, 24)) || "¶"}”`;
}

function valueSetBy(edits: readonly Edit[], owner: Owner, name: string): string | undefined {
  const last = edits.findLast(
    (edit) => edit.op === "set" && edit.name === name && JSON.stringify(edit.owner) === JSON.stringify(owner),
  );
  return last?.op === "set" ? (last.value ?? undefined) : undefined;
}

function describeBulkEdit({ vocabulary, cascade }: Resolution, { type, indexes, style, values }: BulkEdit): string {
  const entries = Object.entries(values);
  const labelOf = (name: string): string => vocabulary.describe(name).label;
  const cleared = entries.flatMap(([name, value]) => (value === null ? labelOf(name) : []));
  const set = entries.flatMap(([name, value]) =>
    value === null ? [] : `${labelOf(name)} to ${vocabulary.show(name, value).text}`,
  );
  const steps = [
    style !== undefined && `apply ${style === null ? "no style" : cascade.graph.nameOf(style)}`,
    cleared.length > 0 && `clear ${listed(cleared)}`,
    set.length > 0 && `set ${listed(set)}`,
  ].filter((step) => step !== false);
  return `On ${counted(indexes.length, type)}, ${steps.join(", then ")}`;
}

/** A block's id is not fit to show, so the editor sends along the label of its column. */
export type LabelledEdit = Edit & { blockLabel?: string };

/** `earlier` are the edits before it. They may have set a neighbour that its value is worded by. */
export function describeEdit(
  resolution: Resolution,
  edit: LabelledEdit,
  redactor: Redactor,
  earlier: readonly Edit[] = [],
): string {
  const { vocabulary, cascade } = resolution;
  if (edit.op === "group") return edit.label;
  if (edit.op === "format") return describeBulkEdit(resolution, edit);
  if (edit.op === "create") return `Make the ${edit.kind} style ${edit.name}`;
  if (edit.op === "rename") return `Rename a style to ${edit.name}`;
  const owner = ownerName(resolution, edit.owner, redactor, edit.blockLabel ?? "a rule");
  if (edit.op === "delete") return `Delete ${owner}`;
  if (edit.op === "parent")
    return `Base ${owner} on ${edit.parent === null ? "nothing" : cascade.graph.nameOf(edit.parent)}`;
  if (edit.op === "apply")
    return `Apply ${edit.style === null ? "no style" : cascade.graph.nameOf(edit.style)} to ${owner}`;
  const { label } = vocabulary.describe(edit.name);
  const byHand = !("id" in edit.owner);
  if (edit.value === null)
    return byHand ? `Clear the override of ${label} on ${owner}` : `Remove ${label} from ${owner}`;
  const neighbour = (name: string): string | undefined => valueSetBy(earlier, edit.owner, name);
  return `Set ${label} to ${vocabulary.show(edit.name, edit.value, neighbour).text} ${byHand ? "by hand on" : "in"} ${owner}`;
}

/** A sentence for each edit that is in force. */
export function describeEdits(resolution: Resolution): string[] {
  const { edits = [] } = resolution.settings;
  return edits.map((edit, index) => describeEdit(resolution, edit, NO_REDACTION, edits.slice(0, index)));
}
