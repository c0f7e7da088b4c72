import type { Edit, Owner } from "../../cascade/overlay.ts";
import { oneLine, type Redactor } from "../../document/places.ts";
import type { Resolution } from "../../document/resolution.ts";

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
  const owner = ownerName(resolution, edit.owner, redactor, edit.blockLabel ?? "a rule");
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
