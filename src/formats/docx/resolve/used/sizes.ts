import { oneOf, type WordStep } from "./context.ts";

const SIZE = "rPr.sz";
const LINE = "pPr.spacing.line";
const LINE_RULE = "pPr.spacing.lineRule";
const TWIPS_PER_HALF_POINT = 10;

export const SUPERSCRIPT_SCALE = 2 / 3;
const SMALL_CAPS_SCALE = 0.8;

export const superscript: WordStep = {
  changes: oneOf(SIZE),
  reads: ["rPr.vertAlign"],
  apply(value, { used }) {
    const shift = used("rPr.vertAlign");
    if ((shift !== "superscript" && shift !== "subscript") || !(Number(value) > 0)) return undefined;
    const size = String(Math.max(2, Math.floor(Number(value) * SUPERSCRIPT_SCALE)));
    return {
      value: size,
      label: `as a ${shift}`,
      noun: `the rounding of a ${shift}’s size`,
      rows: ["rPr.vertAlign"],
      assumed: `Word draws a ${shift} at about two thirds of its size. The font can make it a little more or less.`,
      sentence: ({ show, setter }) =>
        `It is drawn at ${show(SIZE, size)}, not ${show(SIZE, value as string)}, because ${setter("rPr.vertAlign")} makes it a ${shift}.`,
    };
  },
};

export const smallCaps: WordStep = {
  changes: oneOf(SIZE),
  reads: ["rPr.smallCaps", "rPr.caps"],
  apply(value, { used }) {
    if (value === undefined || used("rPr.smallCaps") !== "true" || !(Number(value) > 0)) return undefined;
    const size = String(Math.round(Number(value) * SMALL_CAPS_SCALE));
    return {
      value,
      label: "in small caps",
      noun: "small caps",
      rows: ["rPr.smallCaps"],
      routine: true,
      sentence: ({ show, setter }) =>
        `Its lower-case letters are drawn as capitals of about ${show(SIZE, size)}, because ${setter("rPr.smallCaps")} switches on small caps.`,
    };
  },
};

/** The amount is in points under these two rules, and in lines under the third. */
export const lineRule: WordStep = {
  changes: oneOf(LINE),
  reads: [LINE_RULE, SIZE],
  apply(value, { declared }) {
    const rule = declared(LINE_RULE);
    if (value === undefined || (rule !== "exact" && rule !== "atLeast")) return undefined;
    const size = declared(SIZE) ?? "";
    const tooSmall = Number(value) < Number(size) * TWIPS_PER_HALF_POINT;
    const cause = {
      value,
      noun: "the line spacing rule",
      rows: tooSmall ? [LINE_RULE, SIZE] : [LINE_RULE],
      routine: !tooSmall,
    };
    if (rule === "exact") {
      return {
        ...cause,
        label: "exactly",
        sentence: ({ show, setter }) =>
          `Lines are exactly ${show(LINE, value)} apart${tooSmall ? `, which can cut the top off this ${show(SIZE, size)} text` : ", whatever is in them"}, because ${setter(LINE_RULE)} sets the rule Exactly.`,
        remedy: tooSmall
          ? ({ whereToChange }) => `Set the rule to At least ${whereToChange(LINE_RULE)}, or raise the spacing.`
          : undefined,
      };
    }
    return {
      ...cause,
      label: "at least",
      sentence: ({ show, setter }) =>
        tooSmall
          ? `Lines are more than ${show(LINE, value)} apart, because ${setter(LINE_RULE)} sets the rule At least, and this ${show(SIZE, size)} text needs more.`
          : `A line grows beyond ${show(LINE, value)} where its text needs more, because ${setter(LINE_RULE)} sets the rule At least.`,
      remedy: tooSmall
        ? ({ whereToChange }) => `Set the rule to Exactly ${whereToChange(LINE_RULE)} to have the lines closer.`
        : undefined,
    };
  },
};

/** How many grid lines a line takes depends on its font's height, which the file does not have. */
export const documentGrid: WordStep = {
  changes: oneOf(LINE),
  unset: [LINE],
  reads: [LINE_RULE, "pPr.snapToGrid"],
  sees: ["gridPitch"],
  apply(value = "240", { context, declared }) {
    const pitch = context?.gridPitch;
    if (pitch === undefined || declared(LINE_RULE) === "exact" || declared("pPr.snapToGrid") === "false")
      return undefined;
    return {
      value,
      label: "on the grid",
      noun: "the document grid",
      rows: declared("pPr.snapToGrid") ? ["pPr.snapToGrid"] : [],
      sentence: ({ show }) =>
        `Lines are at least ${show("pPr.spacing.before", String(pitch))} apart, and twice that where the text is too tall, because they snap to the section’s document grid.`,
      remedy: ({ label, whereToChange }) =>
        `Switch off “${label("pPr.snapToGrid")}” ${whereToChange("pPr.snapToGrid")}, or set the line spacing to Exactly.`,
    };
  },
};
