import type { Words } from "../../../../../cascade/used.ts";
import { listed } from "../../../../../lib/wording.ts";
import type { FrameEffect, Step } from "../context.ts";
import { choiceOf, numberIn, percent, written } from "../lengths.ts";
import { possibleAfter, readBy } from "./helpers.ts";

export const SCALE_REMEDY =
  "Select the frame and choose Redefine Scaling as 100% in the Transform panel’s menu: the true sizes then show as overrides, which can be cleared.";

const tall = ({ scale }: FrameEffect): number => scale;
const wide = ({ widthScale }: FrameEffect): number => widthScale;

/** By what a frame multiplies each attribute. */
const FACTORS = new Map<string, (frame: FrameEffect) => number>([
  ...["PointSize", "Leading", "BaselineShift", "SpaceBefore", "SpaceAfter"].map((name) => [name, tall] as const),
  ...["Left", "Right", "FirstLine", "LastLine"].map((side) => [`${side}Indent`, wide] as const),
  ["HorizontalScale", ({ scale, widthScale }) => (scale === 0 ? 1 : widthScale / scale)],
]);

export const isScaledByFrame = (name: string): boolean => FACTORS.has(name);

/** The scale of the frame and its groups, for one family of attributes. `earlier` are that family's steps before it. */
export function frameScale(changes: (name: string) => boolean, earlier: readonly Step[]): Step {
  return {
    changes,
    reads: readBy(earlier),
    sees: ["frames"],
    apply(value = "", target) {
      const { name, context } = target;
      const before = numberIn(value);
      const factors = context?.frames?.map(FACTORS.get(name) ?? tall) ?? [];
      const [first = 1] = factors;
      if (!before || factors.every((factor) => Math.abs(factor - 1) < 0.001)) return undefined;
      const drawn = written(before * first);
      const scales = choiceOf(factors)?.map((factor) => percent(Number(factor)));
      const sentence = ({ label, show }: Words): string => {
        if (name === "HorizontalScale" && !scales)
          return `Letters are drawn at ${show(name, drawn)} of their width, because their frame is scaled differently in width and height.`;
        if (!scales)
          return `${label(name)} is ${show(name, drawn)} on the page, not ${show(name, value)}, because its frame is scaled to ${percent(first)}.`;
        const values = choiceOf(factors.map((factor) => factor * before)) ?? [drawn];
        return `${label(name)} is ${listed(
          values.map((each) => show(name, each)),
          3,
          "or",
        )} on the page, because the frames of its story are scaled to ${listed(scales)}. The file does not say which frame this text is in.`;
      };
      return {
        value: drawn,
        possible: choiceOf(possibleAfter(earlier, target).flatMap((each) => factors.map((factor) => each * factor))),
        label: scales ? "by its frame’s scale" : `in a frame at ${percent(first)}`,
        noun: "the frame’s scale",
        sentence,
        remedy: () => SCALE_REMEDY,
      };
    },
  };
}
