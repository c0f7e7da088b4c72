import { ColorNotation, color, computedValue, SyntaxFlag, serializeRGB } from "@csstools/css-color-parser";
import { hexOf } from "../../../lib/numbers.ts";
import { memoisedByDeclaration } from "./memo.ts";
import { numberText } from "./numbers.ts";
import { componentsOf, contentsOf, functionName, keywordOf, rewritten, splitAtCommas, withoutSpace } from "./tokens.ts";

/** Chromium's, in the light and the dark scheme. */
const SYSTEM = new Map(
  Object.entries({
    canvas: ["#fff", "#121212"],
    canvastext: ["#000", "#fff"],
    linktext: ["#00e", "#9e9eff"],
    "-webkit-link": ["#00e", "#9e9eff"],
    visitedtext: ["#551a8b", "#d0adf0"],
    activetext: ["#f00", "#ff9e9e"],
    buttonface: ["#efefef", "#6b6b6b"],
    buttontext: ["#000", "#fff"],
    buttonborder: ["#000", "#fff"],
    threedface: ["#efefef", "#6b6b6b"],
    field: ["#fff", "#3b3b3b"],
    fieldtext: ["#000", "#fff"],
    graytext: ["#808080", "#808080"],
    mark: ["#ff0", "#ff0"],
    marktext: ["#000", "#000"],
    window: ["#fff", "#121212"],
    windowtext: ["#000", "#fff"],
  }),
);

/** The scheme that a value of `color-scheme` gives a reader who prefers the light one. */
export const schemeOf = (offered: string): "light" | "dark" =>
  /^(?!.*(^|\s)light(\s|$)).*(^|\s)dark(\s|$)/i.test(offered) ? "dark" : "light";

/** The shortest decimal that gives the same byte. */
function alphaText(alpha: number): string {
  const byte = Math.round(alpha * 255);
  const short = Number((byte / 255).toFixed(2));
  return String(Math.round(short * 255) === byte ? short : Number((byte / 255).toFixed(3)));
}

function inScheme(text: string, dark: boolean): string {
  return rewritten(componentsOf(text), (node) => {
    if (functionName(node) !== "light-dark") return SYSTEM.get(keywordOf(node) ?? "")?.[Number(dark)];
    return inScheme(withoutSpace(splitAtCommas(contentsOf(node))[Number(dark)] ?? []).join(""), dark);
  });
}

/** As `getComputedStyle` writes it. Undefined where only the reader's system knows it. `currentcolor` stays. */
export const computedColour = memoisedByDeclaration((scheme, written): string | undefined => {
  const text = inScheme(written, scheme === "dark");
  if (/currentcolor/i.test(text)) return text.toLowerCase();
  const [node] = componentsOf(text);
  const data = node && color(node);
  if (!data || typeof data.alpha !== "number") return undefined;
  // Browsers round a half up, which the library's trip through another colour space loses.
  if (data.syntaxFlags.has(SyntaxFlag.LegacyRGB) && data.colorNotation === ColorNotation.RGB)
    data.channels = data.channels.map((channel) => Math.round(channel * 255 + 1e-6) / 255) as typeof data.channels;
  const computed = computedValue(data);
  if (computed.startsWith("rgba(")) return computed.replace(/[\d.e-]+(?=\)$)/, (alpha) => alphaText(Number(alpha)));
  return computed.replace(/\d+\.\d+(e-\d+)?/g, (number) => numberText(Number(number)));
});

/** `#rrggbb` or `#rrggbbaa`, if the value is one colour. */
export function swatchOf(value: string): string | undefined {
  const [node, more] = componentsOf(inScheme(value, false));
  const data = node && !more && color(node);
  if (!data || typeof data.alpha !== "number") return undefined;
  const channels = (
    serializeRGB(data)
      .toString()
      .match(/[\d.]+/g) ?? []
  )
    .slice(0, 3)
    .map(Number);
  if (data.alpha < 1) channels.push(data.alpha * 255);
  return `#${hexOf(channels)}`;
}
