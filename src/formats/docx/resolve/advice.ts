import type { Layer, Row } from "../../../cascade/stack.ts";

/** The usual advice is to edit the winning style, which misleads below a list level and for a default. */
export function editingAdvice({ name, winner }: Row, layers: Layer[]): string | undefined {
  const applied = layers.find(({ id }) => id === "paragraph-style")?.chain.first?.block.label;
  if (winner?.layer.continues)
    return `Edit ${winner.block.label} to change it, or set it in ${applied} to change that style alone.`;
  if (winner?.layer.kind !== "default") return undefined;
  if (name.startsWith("tblPr.")) return "Change it under the table’s Table Style Options.";
  return `Set it in ${applied ?? "a style"} to change it, or in the document’s defaults to change it for every style.`;
}
