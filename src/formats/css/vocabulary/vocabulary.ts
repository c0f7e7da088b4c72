import type { AttributeInfo, Look, Vocabulary } from "../../../cascade/vocabulary.ts";
import { splitImportance } from "../read/sheet/parse-sheet.ts";
import { swatchOf } from "./colours.ts";
import { keywordsOf } from "./grammar.ts";
import { pixelsOf } from "./numbers.ts";
import { canonicalName, isCustom, moduleOf, SIDES } from "./properties.ts";
import { faultOf } from "./validity.ts";

export const HEADLINE = ["font-family", "font-size", "font-weight", "font-style", "line-height", "color"];

/** Tried on a property's name, then on the specification that defines it. */
const GROUPS = new Map(
  Object.entries({
    Font: /^(font|line-height|color$)/,
    Text: /^(text-|vertical-align|orphans|widows|CSS (Text|Writing|Inline|Ruby))/,
    Box: /^(margin|padding|(min-|max-)?(width|height)|CSS (Box Model|Box Sizing|Overflow))/,
    Border: /^(border|outline|box-shadow)/,
    Background: /^(background|opacity)/,
    Layout: /^CSS (Display|Positioned|Flexible|Grid|Box Alignment|Multi|Table|Fragmentation)/,
    "Lists and content": /^CSS (Lists|Generated)/,
    Effects: /^(CSS (Animations|Transitions|Transforms|Masking)|Filter|Compositing)/,
  }),
);

function describe(name: string): AttributeInfo {
  const groupOf = (text: string): string | undefined => [...GROUPS].find(([, pattern]) => pattern.test(text))?.[0];
  const group = isCustom(name) ? "Variables" : (groupOf(name) ?? groupOf(moduleOf(name)) ?? "Other");
  const headline = HEADLINE.indexOf(name);
  if (headline >= 0) return { label: name, group, order: headline - HEADLINE.length, headline: true };
  // Sides go round the clock, as in a shorthand.
  const [, box = "", side = ""] = /^(margin|padding|border)-(\w+)/.exec(name) ?? [];
  const order =
    SIDES.includes(side) && !name.endsWith("radius")
      ? 1 + SIDES.indexOf(side) + (box === "padding" ? SIDES.length : 0)
      : 0;
  return { label: name, group, order, quiet: isCustom(name) };
}

function familyOf(list: string): Look["family"] {
  if (/mono|courier|consolas|menlo/i.test(list)) return "monospace";
  return /sans|system-ui|arial|helvetica|verdana/i.test(list) ? "sans-serif" : "serif";
}

function look(resultOf: (name: string) => string | undefined): Look {
  const text = (name: string): string => resultOf(name) ?? "";
  const pixels = pixelsOf(text("font-size"));
  const [lines, shift] = [text("text-decoration-line"), text("vertical-align")];
  const smallCaps = text("font-variant-caps").includes("small-caps") ? "small" : undefined;
  return {
    family: familyOf(text("font-family")),
    points: pixels && pixels * 0.75,
    bold: Number(text("font-weight")) >= 600,
    italic: /^(italic|oblique)/.test(text("font-style")),
    underline: lines.includes("underline"),
    strike: lines.includes("line-through"),
    caps: text("text-transform") === "uppercase" ? "all" : smallCaps,
    shift: shift === "super" || shift === "sub" ? shift : undefined,
    colour: swatchOf(text("color"))?.slice(0, 7),
    rightToLeft: text("direction") === "rtl",
  };
}

/** Those who write CSS know properties and values by their own names, so these are shown as they are. */
export const vocabulary: Vocabulary = {
  groups: [...GROUPS.keys(), "Other", "Variables"],
  describe,
  show: (name, value) => ({
    text: value || "empty",
    swatch: /color$|^--|^(fill|stroke)$/.test(name) ? swatchOf(value) : undefined,
  }),
  parse(name, typed) {
    const text = typed.trim().replace(/\s*;$/, "");
    return faultOf(canonicalName(name), splitImportance(text).value) ? undefined : text;
  },
  choices: (name) => [...(isCustom(name) ? [] : keywordsOf(canonicalName(name))), "inherit", "initial"],
  same: (_name, a, b) => a === b,
  look,
  unset: "it has no value",
};
