import type { Role } from "../../cascade/markup.ts";
import { fold, type Stack } from "../../cascade/stack.ts";
import type { Words } from "../../cascade/used.ts";
import type { Vocabulary } from "../../cascade/vocabulary.ts";
import { shownText } from "../compare/values.ts";

export const holderNoun = (role: Role | undefined): string => (role === "run" || !role ? "text" : role);

/** Where a value that comes from a root style or a default is best set: the applied style, unless that is the root. */
export function nearestStyle({ layers }: Stack): string | undefined {
  const block = layers.find(({ kind }) => kind === "style")?.chain.first?.block;
  return block && !block.baseline ? block.label : undefined;
}

/** What a format words its causes with. */
export function wordsFor(vocabulary: Vocabulary, stack: Stack): Words {
  return {
    label: (name) => vocabulary.describe(name).label,
    show: (name, value) => shownText(vocabulary, name, value, stack),
    setter(name) {
      const { winner } = fold(stack, name, true);
      if (!winner || winner.layer.kind === "default") return "the default";
      return winner.layer.kind === "local" ? "an override" : winner.block.label;
    },
    whereToChange(name) {
      const { winner } = fold(stack, name, true);
      if (winner?.layer.kind === "local") return `on this ${holderNoun(winner.layer.holder)}`;
      if (winner && winner.layer.kind !== "default" && !winner.block.baseline) return `in ${winner.block.label}`;
      return `in ${nearestStyle(stack) ?? "a style"}`;
    },
  };
}
