import type { Cause, Words } from "../../../../../cascade/used.ts";
import { listed } from "../../../../../lib/wording.ts";
import { ASSUMED } from "../../assumptions.ts";
import type { FrameEffect, LeadingSource, Step } from "../context.ts";
import { autoLeadingOf, choiceOf, numberIn, onGrid, ownLeading, percent, TOLERANCE, written } from "../lengths.ts";
import { DEFAULT_GRID, type TextSettings } from "../settings.ts";
import { possibleAfter, readBy } from "./helpers.ts";

const isLeading = (name: string): boolean => name === "Leading";
const shown = ({ show }: Words, leading: number): string => show("Leading", written(leading));

export const autoLeading: Step = {
  changes: isLeading,
  reads: ["PointSize", "AutoLeading"],
  apply(value, { declared }) {
    const leading = value === "Auto" ? ownLeading(declared) : undefined;
    if (leading === undefined) return undefined;
    const share = percent(autoLeadingOf(declared) / 100);
    return {
      value: written(leading),
      label: `${share} of the size`,
      noun: "Auto leading",
      routine: true,
      rows: ["PointSize", "AutoLeading"],
      sentence: (words) =>
        `Auto leading is ${share} of the size, ${words.show("PointSize", declared("PointSize") ?? "")}, which makes ${shown(words, leading)}.`,
    };
  },
};

const SOURCE_NOUNS: Record<LeadingSource, string> = {
  end: "the invisible end of the paragraph",
  space: "a space or other invisible character",
  text: "other text in the paragraph",
  marker: "the bullet or number",
};

const REMEDIES: Record<LeadingSource, string> = {
  end: "Select the whole paragraph, its end included, and give it one size and leading.",
  space: "Select the whole paragraph, its spaces included, and give it one size and leading.",
  text: "Lower the leading of that text, or give the whole paragraph one fixed leading.",
  marker: "Give the list’s character style the text’s leading, or give the paragraph a fixed leading.",
};

export function largestInLine({ paragraphLeading }: TextSettings): Step {
  return {
    changes: isLeading,
    reads: [],
    sees: ["line"],
    apply(value, { context }) {
      const own = numberIn(value);
      if (!context?.line || own === undefined) return undefined;
      const { least, larger, source } = context.line;
      const largest = larger.at(-1) ?? least;
      const sentence = (words: Words): string => {
        const [mine, theirs, other] = [shown(words, own), shown(words, largest), SOURCE_NOUNS[source]];
        if (paragraphLeading)
          return `Lines are ${theirs} apart, not ${mine}, because ${other} has that leading, and this document applies the largest leading to the whole paragraph.`;
        if (larger.length === 0)
          return `This line has ${theirs} leading, not ${mine}, because a line takes its largest leading, and ${other} has that.`;
        const which = { end: "the last line", marker: "the first line" }[source as string] ?? "a line that holds it";
        return `This text has ${mine} leading, but ${other} has ${theirs}. A line takes its largest leading, so ${which} gets ${theirs}; the file does not record where lines break.`;
      };
      return {
        value: written(least),
        possible: choiceOf([least, ...larger]),
        label: paragraphLeading ? "largest in the paragraph" : "largest in the line",
        noun: `a larger leading in the ${paragraphLeading ? "paragraph" : "line"}`,
        sentence,
        remedy: () => REMEDIES[source],
      };
    },
  };
}

/** Leading that the layout adds to, by an amount that the file does not give. */
export const stretchedLine: Step = {
  changes: isLeading,
  reads: [],
  sees: ["holdsInlineObject", "frames"],
  apply(value = "", { context }): Cause | undefined {
    if (context?.holdsInlineObject)
      return {
        value,
        label: "or more, for the inline object",
        noun: "an inline object",
        sentence: () =>
          "With Auto leading, a line grows to hold the inline object in it, if that is taller than the text.",
        remedy: () => "Give the paragraph a fixed leading to keep its lines even.",
      };
    if (!context?.frames?.some(({ justified }) => justified)) return undefined;
    const frame = context.frames.every(({ justified }) => justified) ? "Its frame" : "A frame of its story";
    return {
      value,
      label: "or more, to fill the frame",
      noun: "the frame’s vertical justification",
      sentence: ({ show }) =>
        `${frame} is justified vertically, which spreads the lines over its height: they are at least ${show("Leading", value)} apart.`,
      remedy: () => "Set Vertical justification to Top in the frame’s Text Frame Options.",
    };
  },
};

export const GRID_NOUN = "the baseline grid";
const UNSCALED: readonly Pick<FrameEffect, "scale" | "grid">[] = [{ scale: 1 }];

/** `beforeScale` are the steps that act before the frame's scale: each frame has a scale and a grid of its own. */
export function baselineGrid(settings: TextSettings, beforeScale: readonly Step[]): Step {
  return {
    changes: isLeading,
    reads: ["GridAlignment", "GridAlignFirstLineOnly", ...readBy(beforeScale)],
    sees: ["frames", "line"],
    apply(value, target) {
      const { declared, context } = target;
      const alignment = declared("GridAlignment") ?? "None";
      const before = numberIn(value);
      if (alignment === "None" || declared("GridAlignFirstLineOnly") === "true" || before === undefined)
        return undefined;
      const frames = context?.frames ?? UNSCALED;
      const leadings = possibleAfter(beforeScale, target);
      const steps = frames.map(({ grid, scale }) => (grid ? grid * scale : (settings.grid ?? DEFAULT_GRID)));
      const outcomes = frames.flatMap(({ scale }, index) =>
        leadings.map((leading) => ({
          from: leading * scale,
          to: onGrid(leading * scale, steps[index] || DEFAULT_GRID),
        })),
      );
      const [likeliest] = outcomes;
      if (!likeliest || outcomes.every(({ from, to }) => to - from <= TOLERANCE)) return undefined;
      const possible = choiceOf(outcomes.map(({ to }) => to));
      const isOwn = frames[0]?.grid !== undefined;
      const step = steps[0] as number;
      const doubt = [
        alignment !== "AlignBaseline" && ASSUMED.emBoxGrid,
        frames.some(({ scale }) => scale !== 1) && ASSUMED.gridInScaledFrame,
        settings.grid === undefined && frames.some(({ grid }) => !grid) && ASSUMED.defaultGrid,
      ].filter(Boolean);
      const sentence = (words: Words): string => {
        const all = (numbers: readonly string[]): string =>
          listed(
            numbers.map((each) => words.show("Leading", each)),
            3,
            "or",
          );
        const aligns = `${words.setter("GridAlignment")} aligns them to`;
        const distinctSteps = choiceOf(steps);
        const grid = distinctSteps
          ? `the baseline grid, whose step is ${all(distinctSteps)}`
          : `${isOwn ? "the frame’s own" : "the"} ${shown(words, step)} baseline grid`;
        if (!possible)
          return `Lines are ${shown(words, likeliest.to)} apart, not ${shown(words, before)}, because ${aligns} ${grid}.`;
        const depends = context?.line?.larger.length ? "what else is in the line" : "which frame the text is in";
        return `Lines are ${all(possible)} apart, because ${aligns} ${grid}. Which it is depends on ${depends}, and the file does not record that.`;
      };
      return {
        value: written(likeliest.to),
        // The grid may round all that was possible before it to one value.
        possible: possible ?? [written(likeliest.to)],
        label: "on the grid",
        noun: GRID_NOUN,
        rows: ["GridAlignment"],
        assumed: doubt.join(" ") || undefined,
        sentence,
        remedy(words) {
          const where = isOwn ? "the frame’s Text Frame Options" : "Preferences > Grids";
          const lower = (likeliest.to - step) / (frames[0]?.scale || 1);
          const closer =
            lower > TOLERANCE && !context?.line ? ` A leading of ${shown(words, lower)} or less saves a step.` : "";
          return `Set Align to grid to None ${words.whereToChange("GridAlignment")}, or change the grid’s step in ${where}.${closer}`;
        },
      };
    },
  };
}
