import type { Step } from "../context.ts";
import { numberIn, TOLERANCE, written } from "../lengths.ts";
import { SAME_STYLE_SPACING, sameStyleSpacingIn } from "../paragraphs.ts";

export const spaceAtTop: Step = {
  changes: (name) => name === "SpaceBefore",
  reads: [],
  sees: ["startOf"],
  apply(value = "", { context }) {
    const holder = context?.startOf;
    if (!holder || !numberIn(value)) return undefined;
    return {
      value: "0",
      label: `at the top of its ${holder}`,
      noun: `its place at the top of a ${holder}`,
      sentence: ({ show }) =>
        `There is no space before it, not ${show("SpaceBefore", value)}, because InDesign drops that space at the top of a ${holder}.`,
      remedy: () => `To move it down, raise the ${holder}’s top inset.`,
    };
  },
};

/** Between two paragraphs of one style, that space replaces both of the others. It is counted as the space after. */
export const sameStyleSpace: Step = {
  changes: (name) => name === "SpaceBefore" || name === "SpaceAfter",
  reads: [SAME_STYLE_SPACING],
  sees: ["sameStyleBefore", "sameStyleAfter"],
  apply(value, { name, context, declared }) {
    const isAfter = name === "SpaceAfter";
    const space = sameStyleSpacingIn(declared(SAME_STYLE_SPACING));
    if (space === undefined || !(isAfter ? context?.sameStyleAfter : context?.sameStyleBefore)) return undefined;
    const used = isAfter ? space : 0;
    if (Math.abs(used - (numberIn(value) ?? 0)) <= TOLERANCE) return undefined;
    return {
      value: written(used),
      label: "within the same style",
      noun: "the space between paragraphs of the same style",
      rows: [SAME_STYLE_SPACING],
      sentence: ({ show, setter }) =>
        `The ${isAfter ? "next" : "previous"} paragraph has the same style, and for that case ${setter(SAME_STYLE_SPACING)} puts ${show(name, written(space))} between them, in place of the space before and after.`,
      remedy: ({ label, whereToChange }) =>
        `Change ${label(SAME_STYLE_SPACING)} ${whereToChange(SAME_STYLE_SPACING)}, or set it to Ignore.`,
    };
  },
};
