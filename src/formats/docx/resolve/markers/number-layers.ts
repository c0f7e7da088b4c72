import { type Link, prepend } from "../../../../cascade/chain.ts";
import type { Layer, Row } from "../../../../cascade/stack.ts";

/** The trait of a list's marker. A note's has none. */
export const LIST_MARKER = "list";
export const FROM_PARAGRAPH_MARK = "paragraph mark";

const NO_UNDERLINE = "Word leaves a paragraph mark’s underline off the bullet or number (assumed)";

/** A paragraph mark's own layers, worded for the bullet or number that follows them. */
export function asSeenFromNumber(layer: Layer): Layer {
  const { block } = layer.chain.first as Link;
  const inactive: Layer["inactive"] = (name, ...rest) =>
    /^rPr\.u\b/.test(name) ? NO_UNDERLINE : layer.inactive?.(name, ...rest);
  if (layer.kind !== "local") {
    const because = (): string =>
      `the paragraph mark (¶) has the character style ${block.label}, and the bullet or number follows that mark`;
    return { ...layer, inactive, because };
  }
  return {
    ...layer,
    caption: FROM_PARAGRAPH_MARK,
    chain: prepend({ ...block, label: "On ¶, by hand" }),
    inactive,
    because: () => "it was set by hand on the paragraph mark (¶), and the bullet or number follows that mark",
  };
}

/** The usual advice would send someone to the text, which the number does not follow. */
export function adviseOnNumber(row: Row): void {
  const { name, winner } = row;
  if (!winner || !name.startsWith("rPr.")) return;
  if (winner.layer.caption === FROM_PARAGRAPH_MARK)
    row.advice =
      "Select only the ¶ at the end of this paragraph and clear its formatting (Ctrl+Space), or set it in the list level, which beats the mark.";
  else if (winner.layer.id === "numbering")
    row.advice = `Edit ${winner.block.label} (Adjust List Indents, Font) to change it. Formatting the text or its style will not change it.`;
}
