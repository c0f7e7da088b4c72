import type { AttributeInfo, Look, Vocabulary } from "../../../cascade/vocabulary.ts";
import { capitalised, listed } from "../../../lib/wording.ts";
import { parseSheet } from "../read/sheet/parse-sheet.ts";
import { swatchOf } from "./colours.ts";
import { keywordsOf } from "./grammar.ts";
import { pixelsOf } from "./numbers.ts";
import { canonicalName, isCustom, isProperty, longhandsOf, moduleOf, propertyNames, SIDES } from "./properties.ts";
import { resourcesOf } from "./resources.ts";
import { withoutEscapes } from "./tokens.ts";
import { validated } from "./validity.ts";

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

/** What designers call these. */
const ALIASES = new Map(
  Object.entries({
    "font-family": ["font", "typeface"],
    "font-size": ["size"],
    "font-weight": ["weight"],
    "line-height": ["leading", "line spacing"],
    color: ["text colour"],
    "letter-spacing": ["tracking"],
    "text-align": ["alignment"],
    "text-indent": ["first line indent"],
    "margin-top": ["space before"],
    "margin-bottom": ["space after"],
  }),
);

function describe(name: string): AttributeInfo {
  const groupOf = (text: string): string | undefined => [...GROUPS].find(([, pattern]) => pattern.test(text))?.[0];
  const group = isCustom(name) ? "Variables" : (groupOf(name) ?? groupOf(moduleOf(name)) ?? "Other");
  const headline = HEADLINE.indexOf(name);
  const aliases = ALIASES.get(name);
  if (headline >= 0) return { label: name, aliases, group, order: headline - HEADLINE.length, headline: true };
  // Sides go round the clock, as in a shorthand.
  const [, box = "", side = ""] = /^(margin|padding|border)-(\w+)/.exec(name) ?? [];
  const order =
    SIDES.includes(side) && !name.endsWith("radius")
      ? 1 + SIDES.indexOf(side) + (box === "padding" ? SIDES.length : 0)
      : 0;
  return { label: name, aliases, group, order, quiet: isCustom(name) };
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

/** The declaration that a what-if would add. It may end in `!important` and a semicolon, but hold nothing more. */
function typedDeclaration(name: string, typed: string): { text: string; fault?: string } {
  const text = typed.trim().replace(/\s*;$/, "");
  const [declaration, more] = parseSheet(`x: ${text}`, true);
  if (declaration?.type !== "declaration" || more) return { text, fault: "a what-if sets one declaration at a time" };
  return { text: withoutEscapes(text), fault: validated({ name, value: declaration.value }).fault?.reason };
}

const keywordsTaken = (name: string): string[] =>
  keywordsOf(canonicalName(name)).filter((value) => !validated({ name, value }).fault);

const KINDS_OF_VALUE = [
  ["a colour such as red or #336699", "#336699"],
  ["a length such as 2px", "2px"],
  ["a percentage", "50%"],
  ["a number", "2"],
  ["a time such as 2s", "2s"],
] as const;

function whyRefused(name: string, typed: string): string | undefined {
  const { text, fault } = typedDeclaration(name, typed);
  if (!fault?.startsWith("it is not a valid value"))
    return fault && `${fault.startsWith(name) ? fault : capitalised(fault)}.`;
  if (/^-?[\d.]+$/.test(text) && !typedDeclaration(name, `${text}px`).fault) return `It needs a unit, as in ${text}px.`;
  const closedUp = text.replace(/(?<=\d) (?=[a-z%])/gi, "");
  if (!typedDeclaration(name, closedUp).fault) return `CSS has no space before a unit: ${closedUp}.`;
  const kinds: string[] = KINDS_OF_VALUE.filter(([, sample]) => !typedDeclaration(name, sample).fault).map(
    ([kind]) => kind,
  );
  const keywords = keywordsTaken(name);
  if (keywords.length > 0) kinds.push(`a keyword: ${listed(keywords, 8, "or")}`);
  return kinds.length > 0
    ? `It takes ${listed(kinds, kinds.length, "or")}.`
    : "CSS’s grammar for it does not allow that.";
}

function unlistedName(typed: string): string | undefined {
  const name = canonicalName(typed);
  return /^--[\w\-\P{ASCII}]+$/u.test(name) || isProperty(name) ? name : undefined;
}

/** Those who write CSS know properties and values by their own names, so these are shown as they are. */
export function vocabularyOf(webFonts: string[]): Vocabulary {
  const declared = new Set(webFonts.map((family) => family.toLowerCase()));
  return {
    groups: [...GROUPS.keys(), "Other", "Variables"],
    describe,
    names: propertyNames,
    unlistedName,
    partsOf: longhandsOf,
    show: (name, value) => ({
      text: value || "empty",
      swatch: /color$|^--|^(fill|stroke)$/.test(name) ? swatchOf(value) : undefined,
    }),
    parse(name, typed) {
      const { text, fault } = typedDeclaration(name, typed);
      return fault ? undefined : text;
    },
    whyRefused,
    choices: (name) => [...keywordsTaken(name), "inherit", "initial"],
    same: (_name, a, b) => a === b,
    look,
    resources: (resultOf, role) => resourcesOf(resultOf, role, declared),
    unset: "it has no value",
  };
}
