import { isTokenNode, isWhiteSpaceOrCommentNode } from "@csstools/css-parser-algorithms";
import { isTokenComma, isTokenString, isTokenURL } from "@csstools/css-tokenizer";
import { computedColour } from "../../vocabulary/colours.ts";
import { matchesGrammar, wordTypesIn } from "../../vocabulary/grammar.ts";
import { absoluteNumber, pixelsOf, pixelText } from "../../vocabulary/numbers.ts";
import { GENERIC_FAMILY } from "../../vocabulary/resources.ts";
import {
  type Component,
  componentsOf,
  keywordOf,
  rewritten,
  splitAtCommas,
  withoutSpace,
} from "../../vocabulary/tokens.ts";
import { type ComputeContext, memoisedInContext } from "./context.ts";

function family(nodes: Component[]): string {
  const [first] = nodes;
  const quoted = isTokenNode(first) && isTokenString(first.value) ? first.value[4].value : undefined;
  const name = quoted ?? nodes.join(" ");
  if (GENERIC_FAMILY.test(name)) return quoted === undefined ? name.toLowerCase() : JSON.stringify(name);
  return /^-?[a-z_\P{ASCII}][\w\-\P{ASCII}]*$/iu.test(name) ? name : JSON.stringify(name);
}

function relativeWeight(keyword: string, parent: number): number {
  if (keyword === "bolder") return parent < 350 ? 400 : parent < 550 ? 700 : Math.max(900, parent);
  return parent < 550 ? Math.min(100, parent) : parent < 750 ? 400 : 700;
}

const table = (entries: Record<string, string>): Map<string, string> => new Map(Object.entries(entries));

const KEYWORDS: [RegExp, Map<string, string>][] = [
  [/^font-weight$/, table({ normal: "400", bold: "700" })],
  [/^(border-\w+|outline|column-rule)-width$/, table({ thin: "1px", medium: "3px", thick: "5px" })],
  [/^background-position-/, table({ left: "0%", top: "0%", center: "50%", right: "100%", bottom: "100%" })],
  [/^word-spacing$/, table({ normal: "0px" })],
  [
    /^writing-mode$/,
    table({
      "lr-tb": "horizontal-tb",
      "rl-tb": "horizontal-tb",
      lr: "horizontal-tb",
      rl: "horizontal-tb",
      "tb-rl": "vertical-rl",
      tb: "vertical-rl",
    }),
  ],
  [/^text-orientation$/, table({ "sideways-right": "sideways" })],
  [/^text-align$/, table({ "-webkit-auto": "start" })],
  [
    /^font-stretch$/,
    table({
      "ultra-condensed": "50%",
      "extra-condensed": "62.5%",
      condensed: "75%",
      "semi-condensed": "87.5%",
      normal: "100%",
      "semi-expanded": "112.5%",
      expanded: "125%",
      "extra-expanded": "150%",
      "ultra-expanded": "200%",
    }),
  ],
  [
    /^display$/,
    table({
      "block flow": "block",
      "inline flow": "inline",
      "block flow-root": "flow-root",
      "inline flow-root": "inline-block",
      "block flex": "flex",
      "inline flex": "inline-flex",
      "-webkit-flex": "flex",
      "-webkit-inline-flex": "inline-flex",
      "block grid": "grid",
      "inline grid": "inline-grid",
    }),
  ],
];

/** A shadow is written colour first, with every length. */
function shadow(nodes: Component[], lengthCount: number): string {
  const words = withoutSpace(nodes).map(String);
  const isLength = (word: string): boolean => /^(-?[\d.]|calc\()/.test(word);
  const lengths = words.filter(isLength);
  while (lengths.length < lengthCount) lengths.push("0px");
  const colour = words.find((word) => !isLength(word) && word !== "inset") ?? "currentcolor";
  return [colour, ...lengths, ...words.filter((word) => word === "inset")].join(" ");
}

/** Lengths in pixels, colours as numbers, keywords in lower case. Undefined where a colour is the system's. */
function absolute(name: string, value: string, context: ComputeContext): string | undefined {
  const wordTypes = wordTypesIn(name, value);
  let known = true;
  const text = rewritten(componentsOf(value), (node) => {
    if (isWhiteSpaceOrCommentNode(node)) return " ";
    const [token] = node.tokens();
    if (isTokenComma(token)) return ", ";
    if (isTokenString(token)) return JSON.stringify(token[4].value);
    if (isTokenURL(token)) return `url(${JSON.stringify(token[4].value)})`;
    const wordType = wordTypes.get(token?.[2] ?? -1);
    if (wordType === "keyword") return keywordOf(node);
    if (wordType === "colour") {
      const colour = computedColour(context.scheme(), node.toString());
      known &&= colour !== undefined;
      return colour;
    }
    const number = absoluteNumber(node, context);
    return wordType === "length" && Number(number) === 0 ? "0px" : number;
  });
  return known ? text.replace(/("(?:[^"\\]|\\.)*")| +(?=[ ,)])|(?<=\() +/g, "$1").trim() : undefined;
}

/** What a calculation gave, brought into the range that the property allows. */
function clamped(name: string, text: string): string {
  if (name.endsWith("opacity") && /^-?[\d.]+%?$/.test(text))
    return String(Math.max(0, Math.min(1, Number.parseFloat(text) / (text.endsWith("%") ? 100 : 1))));
  if (/^(z-index|order|orphans|widows)$/.test(name) && /^-?[\d.]+$/.test(text)) return String(Math.round(Number(text)));
  if (name === "font-weight" && Number.isFinite(Number(text))) return String(Math.max(1, Math.min(1000, Number(text))));
  const pixels = pixelsOf(text);
  if (pixels === undefined) return text;
  if (pixels < 0 && (/(radius|width|height)$/.test(name) || !matchesGrammar(name, "-1px"))) return "0px";
  if (!/^(border-\w+|outline|column-rule)-width$/.test(name)) return text;
  return pixelText(pixels > 0 ? Math.max(1, Math.floor(pixels)) : 0);
}

/**
 * The value that children inherit, for any property but `font-size`; `name` may also be a syntax such as `<length>`.
 * Undefined where it can't be known.
 */
export const computeValue = memoisedInContext((name, value, context) => {
  if (name === "font-family")
    return splitAtCommas(withoutSpace(componentsOf(value)))
      .map(family)
      .join(", ");
  const text = absolute(
    name,
    name === "display" ? value.replace(/^(\S+)\s+(block|inline)$/i, "$2 $1") : value,
    context,
  );
  if (text === undefined) return undefined;
  if (name === "font-weight" && (text === "bolder" || text === "lighter"))
    return String(relativeWeight(text, Number(context.inherited())));
  if (name === "text-align" && text.endsWith("match-parent")) {
    const [inherited, ltr] = [context.inherited(), context.inherited("direction") === "ltr"];
    return /^(start|end)$/.test(inherited) ? ((inherited === "start") === ltr ? "left" : "right") : inherited;
  }
  if (name === "color" && text.includes("currentcolor"))
    return computedColour("light", text.replaceAll("currentcolor", context.inherited()));
  if (name === "text-emphasis-style")
    return text.replace(/^(\w+) (open|filled)$/, "$2 $1").replace(/^filled (?=\w)/, "");
  if (name === "text-decoration-line") return text.split(" ").sort().reverse().join(" ");
  if (name.endsWith("-shadow") && text !== "none")
    return splitAtCommas(componentsOf(text))
      .map((layer) => shadow(layer, name === "box-shadow" ? 4 : 3))
      .join(", ");
  if (/radius$|^border-spacing$/.test(name)) return clamped(name, text.replace(/^(\S+) \1$/, "$1"));
  const keywords = KEYWORDS.find(([pattern]) => pattern.test(name))?.[1];
  return clamped(
    name,
    keywords
      ? text
          .split(", ")
          .map((word) => keywords.get(word) ?? word)
          .join(", ")
      : text,
  );
});
