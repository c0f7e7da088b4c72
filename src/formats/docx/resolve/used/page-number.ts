import type { WordStep } from "./context.ts";

const SWITCHES = ["b", "i", "caps", "smallCaps", "strike"].map((name) => `rPr.${name}`);

/** What can be seen of a page number's formatting, each with what it is where nothing sets it. */
export const PAGE_NUMBER_ATTRIBUTES: ReadonlyMap<string, string> = new Map([
  ...SWITCHES.map((name): [string, string] => [name, "false"]),
  ["rPr.color", "auto"],
  ["rPr.u", "none"],
  ["rPr.highlight", "none"],
  ["rPr.vertAlign", "baseline"],
  ["rPr.spacing", "0"],
  ["rPr.position", "0"],
  // Word’s defaults always set these.
  ["rPr.rFonts.ascii", ""],
  ["rPr.sz", ""],
]);

export const pageNumber: WordStep = {
  changes: (name) => PAGE_NUMBER_ATTRIBUTES.has(name),
  unset: [...PAGE_NUMBER_ATTRIBUTES.keys()],
  reads: [],
  sees: ["pageNumber"],
  apply(value, { name, context }) {
    const result = context?.pageNumber?.[name];
    if (result === undefined) return undefined;
    return {
      value: result,
      label: "as a page number",
      noun: "the page number’s field",
      sentence: ({ label, show }) =>
        `${label(name)} is ${show(name, result)}${value === undefined ? "" : `, not ${show(name, value)},`} because Word writes this page number anew for each page, formatted like the field’s code. What is set on the saved number is lost.`,
      remedy: () => "Show the field’s code (Alt+F9) and format the whole field, or add \\* MERGEFORMAT to the code.",
    };
  },
};
