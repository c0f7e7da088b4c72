import type { Block } from "../../cascade/chain.ts";
import type { Declaration, Row, Stack } from "../../cascade/stack.ts";
import type { Vocabulary } from "../../cascade/vocabulary.ts";
import { shortened } from "../../lib/wording.ts";
import { sameResult, shownText } from "../compare/values.ts";
import { holderNoun, nearestStyle } from "./words.ts";

export interface Sentence {
  /** "Size is 14 pt because it was set by hand on this text." */
  why: string;
  /** What would change it, and what would not. */
  advice: string;
}

const MAX_VALUE_LENGTH = 80;

/** The style that was applied, where the winner's layer only carries on from it. */
function appliedFor({ layers }: Stack, { layer }: Declaration): { caption: string; label?: string; block?: Block } {
  const start = layers.slice(0, layers.indexOf(layer) + 1).findLast(({ continues }) => !continues) ?? layer;
  const block = start.chain.first?.block;
  return { caption: start.caption, label: block?.label, block };
}

function clauseOf(stack: Stack, winner: Declaration): string {
  const { layer, block } = winner;
  if (layer.because) return layer.because(block);
  if (layer.kind === "local") return `it was set by hand on this ${holderNoun(layer.holder)}`;
  if (layer.kind === "default" || (block.baseline && block === appliedFor(stack, winner).block))
    return `nothing else sets it, so it comes from ${block.label}`;
  const { caption, label } = appliedFor(stack, winner);
  const applied = block === layer.chain.first?.block && !layer.continues;
  return applied ? `the ${caption} ${label} sets it` : `the ${caption} ${label} inherits it from ${block.label}`;
}

function adviceOf(vocabulary: Vocabulary, stack: Stack, { name, declarations }: Row, winner: Declaration): string {
  const losers = declarations.filter(({ state }) => state === "overridden");
  const futile = (from: number): string => {
    const style = losers
      .slice(from)
      .find(({ block }) => block.owner && !block.baseline && block.style !== winner.block.style);
    if (!style) return "";
    // A style that names the rule or the region can change the value that way, so only setting it there is futile.
    if (winner.layer.because) return ` Setting it in ${style.block.label} will not change it.`;
    const uncovered = style === losers[0] && winner.layer.kind === "local";
    return ` ${uncovered ? "Until then, editing" : "Editing"} ${style.block.label} will not change it.`;
  };
  if (winner.layer.kind === "local") {
    const [next] = losers;
    if (!next) return "Clear the override and nothing sets it.";
    const same = sameResult(vocabulary, name, next.value, winner.value);
    const value = valueText(vocabulary, stack, name, next.value);
    // A root style's name means little to a designer, and may be the very word for its value: [None].
    if (next.block.baseline || next.layer.kind === "default")
      return same
        ? "That is the default anyway, so the override can be cleared."
        : `Clear the override and it goes back to the default, ${value}.`;
    const giver = next.layer.kind === "local" ? `the ${holderNoun(next.layer.holder)}’s override` : next.block.label;
    return `Clear the override and ${giver} gives ${same ? "the same" : value}.${futile(1) || futile(0)}`;
  }
  if (winner.layer.kind === "default" || winner.block.baseline)
    return `Set it in ${nearestStyle(stack) ?? "a style"} to change it.`;
  const { label } = appliedFor(stack, winner);
  const narrower = label === winner.block.label ? "" : `, or set it in ${label} to change that style alone`;
  return `Edit ${winner.block.label} to change it${narrower}.${futile(0)}`;
}

function valueText(vocabulary: Vocabulary, stack: Stack, name: string, value: string | undefined): string {
  return shortened(shownText(vocabulary, name, value, stack), MAX_VALUE_LENGTH);
}

/** What the cascade alone has to say of a row. */
export function sentenceOf(vocabulary: Vocabulary, stack: Stack, row: Row): Sentence {
  const { name, value, winner, declarations } = row;
  const subject = `${vocabulary.describe(name).label} is ${valueText(vocabulary, stack, name, value)}`;
  if (winner) {
    return {
      why: `${subject} because ${row.because ?? clauseOf(stack, winner)}.`,
      advice: row.advice ?? adviceOf(vocabulary, stack, row, winner),
    };
  }
  const [first] = declarations;
  const inactive =
    first &&
    `${valueText(vocabulary, stack, name, first.value)} in ${first.block.label} does not count: ${first.reason}.`;
  return {
    why: row.because
      ? `${subject} because ${row.because}.`
      : `${subject}, so ${vocabulary.describe(name).unset ?? vocabulary.unset}.`,
    advice: row.advice ?? inactive ?? "",
  };
}
