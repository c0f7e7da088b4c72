import { type Declaration, fold, usedOf } from "../cascade/stack.ts";
import { leadingCause } from "../cascade/used.ts";
import type { Outcome } from "./outcome.ts";

const sourceOf = ({ layer, block }: Declaration): string =>
  layer.kind === "local" ? "the formatting set by hand" : block.label;

function whyItLoses(loser: Declaration, winner: Declaration): string {
  if (loser.reason) return `It loses to ${sourceOf(winner)}: ${loser.reason}.`;
  if (winner.layer.kind === "local") return "But this is also set by hand, and an {override} beats every style.";
  if (loser.layer === winner.layer || loser.layer.continues)
    return `But ${winner.block.label} sets its own, and the first style in a {chain} to set something wins.`;
  return `But ${winner.block.label} sets it too, and is in a stronger {layer}.`;
}

/**
 * The misunderstanding behind a wrong prediction, from where that value stands in the cascade.
 * `before` is the outcome without what the question supposes.
 */
export function mistakeBehind(choice: string, attribute: string, outcome: Outcome, before: Outcome): string {
  const { stack } = outcome;
  if (!stack) return "That assumes that it is still there. The change takes it away.";
  const { value, winner, declarations, because } = fold(stack, attribute);
  const used = usedOf(stack, attribute);
  if (used && outcome.names(value, choice))
    return `That assumes that the winning value is what the reader sees. It does win, but the {used value} is another: ${leadingCause(used).label}.`;
  const declaration = declarations.find((each) => outcome.names(each.value, choice));
  if (declaration?.state === "inactive")
    return `That assumes that all that is set counts. It is set in ${sourceOf(declaration)}, but ${declaration.reason}.`;
  if (declaration && because && value !== winner?.value)
    return `That assumes that one setting wins outright, but here they are combined: ${because}.`;
  if (declaration && winner && declaration !== winner)
    return `That assumes that ${sourceOf(declaration)} has the last word. ${whyItLoses(declaration, winner)}`;
  if (before.is(choice))
    return "That is the value before the change, as if something stronger stood in the way. Nothing does: the change gets through.";
  return "Nothing that applies here gives that value. Only the {layer|layers} in the **Provenance** table have a say.";
}
