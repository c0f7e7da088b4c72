import type { StepTarget } from "../../../../cascade/used.ts";
import { type Neighbour, oneOf, type WordContext, type WordStep } from "./context.ts";

export const CONTEXTUAL_SPACING = "pPr.contextualSpacing";

export interface Side {
  /** Which neighbour it faces. */
  faces: "above" | "below";
  space: string;
  /** The switch for an automatic space, and the space in hundredths of a line. Each takes the place of `space`. */
  auto: string;
  lines: string;
  /** The neighbour's space that meets it. */
  opposite: string;
}

const side = (faces: Side["faces"], own: string, opposite: string): Side => ({
  faces,
  space: `pPr.spacing.${own}`,
  auto: `pPr.spacing.${own}Autospacing`,
  lines: `pPr.spacing.${own}Lines`,
  opposite: `pPr.spacing.${opposite}`,
});

export const BEFORE = side("above", "before", "after");
export const AFTER = side("below", "after", "before");

/** In twips: 14 pt as on a web page, or 5 pt where the document adds its spaces up (ECMA-376 17.15.3.21). */
export const autoSpace = (addsSpaces: boolean): number => (addsSpaces ? 100 : 280);

const NO_AUTO_SPACE = { list: "between the items of a list", edge: "at the edge of a cell or the top of the text" };

const neighbourOf = ({ faces }: Side, { context }: StepTarget<WordContext>): Neighbour | undefined => context?.[faces];

function automatic(side: Side, addsSpaces: boolean): WordStep {
  const { space, auto } = side;
  return {
    changes: oneOf(space),
    unset: [space],
    reads: [auto],
    sees: [side.faces],
    apply(value, target) {
      if (target.declared(auto) !== "true") return undefined;
      const none = neighbourOf(side, target)?.noAutoSpace;
      const result = String(none ? 0 : autoSpace(addsSpaces));
      return {
        value: result,
        label: "automatic",
        noun: "automatic spacing",
        rows: [auto],
        assumed: "The file says only “automatic”. What Word makes of that here is not confirmed.",
        sentence: ({ label, show, setter }) =>
          `${label(space)} is ${show(space, result)}${value === undefined || value === result ? "" : `, not ${show(space, value)},`} because ${setter(auto)} makes it automatic${none ? `, which is no space ${NO_AUTO_SPACE[none]}` : ""}.`,
        remedy: ({ label, whereToChange }) =>
          `Switch off “${label(auto)}” ${whereToChange(auto)}, or type a number in place of Auto in Word.`,
      };
    },
  };
}

function withinStyle(side: Side): WordStep {
  return {
    changes: oneOf(side.space, side.lines),
    reads: [CONTEXTUAL_SPACING],
    sees: [side.faces],
    apply(value, target) {
      const { name } = target;
      if (!neighbourOf(side, target)?.sameStyle || !Number(value)) return undefined;
      return {
        value: "0",
        label: "within the style",
        noun: "“No space within the same style”",
        rows: [CONTEXTUAL_SPACING],
        sentence: ({ label, show, setter }) =>
          `${label(name)} is ${show(name, "0")}, not ${show(name, value as string)}, because the paragraph ${side.faces} has the same style, and ${setter(CONTEXTUAL_SPACING)} asks for no space between such paragraphs.`,
        remedy: ({ whereToChange }) =>
          `Switch off “Don’t add space between paragraphs of the same style” ${whereToChange(CONTEXTUAL_SPACING)} to get the space. A larger space will not change it.`,
      };
    },
  };
}

/** The value stays: it is the least that the gap can be. */
function largerOfTwo(side: Side): WordStep {
  const { space, faces, opposite } = side;
  return {
    changes: oneOf(space),
    reads: [],
    sees: [side.faces],
    apply(value, target) {
      const other = neighbourOf(side, target)?.space;
      if (other === undefined || value === undefined || !Number(value)) return undefined;
      const gap = String(other);
      return {
        value,
        label: `within the space of the paragraph ${faces}`,
        noun: `the space of the paragraph ${faces}`,
        routine: other === Number(value),
        sentence: ({ label, show }) =>
          `The gap ${faces} is ${show(space, gap)}, and this ${show(space, value)} adds nothing to it, because the paragraph ${faces} has ${show(space, gap)} of ${label(opposite).toLowerCase()}, and Word uses the larger of the two.`,
        remedy: ({ label, show, whereToChange }) =>
          `Set more than ${show(space, gap)} ${whereToChange(space)} to widen the gap. To narrow it, lower ${label(opposite)} of the paragraph ${faces}${other === Number(value) ? " too" : ""}.`,
      };
    },
  };
}

export function spacingSteps(addsSpaces: boolean): WordStep[] {
  return [BEFORE, AFTER].flatMap((each) => [automatic(each, addsSpaces), withinStyle(each), largerOfTwo(each)]);
}
