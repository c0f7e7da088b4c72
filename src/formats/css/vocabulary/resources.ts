import { isTokenNode } from "@csstools/css-parser-algorithms";
import { isTokenString } from "@csstools/css-tokenizer";
import type { Role } from "../../../cascade/markup.ts";
import type { Resource, ResultOf } from "../../../cascade/vocabulary.ts";
import { listed } from "../../../lib/wording.ts";
import { swatchOf } from "./colours.ts";
import { componentsOf, splitAtCommas, withoutSpace } from "./tokens.ts";

export const GENERIC_FAMILY = /^(serif|sans-serif|monospace|cursive|fantasy|system-ui|math)$/i;

/** The names in a value of `font-family`, without their quotes. */
export function familiesIn(list: string): string[] {
  return splitAtCommas(withoutSpace(componentsOf(list)))
    .map(([first, ...more]) =>
      isTokenNode(first) && isTokenString(first.value) ? first.value[4].value : [first, ...more].join(" "),
    )
    .filter(Boolean);
}

function fontOf(list: string, webFonts: Set<string>): Resource[] {
  const [name, ...others] = familiesIn(list);
  if (name === undefined) return [];
  const font = { type: "font", name, attributes: ["font-family"] } as const;
  if (GENERIC_FAMILY.test(name)) return [{ ...font, status: "Generic", note: "The reader’s browser picks the font." }];
  const fallback = `Without it, the text is in ${others.length > 0 ? listed(others) : "the browser’s default font"}.`;
  return webFonts.has(name.toLowerCase())
    ? [{ ...font, status: "Web font", note: `An @font-face rule declares it; its file is not checked. ${fallback}` }]
    : [
        {
          ...font,
          status: "Not embedded",
          note: `No sheet that was read declares it, so the reader may lack it. ${fallback}`,
        },
      ];
}

function colourOf(resultOf: ResultOf, attribute: string): Resource[] {
  const name = swatchOf(resultOf(attribute) ?? "");
  if (!name || name.slice(7) === "00") return [];
  const status = name.length > 7 ? "Translucent" : "";
  return [{ type: "swatch", name, swatch: name.slice(0, 7), attributes: [attribute], status }];
}

/** `webFonts` are in lower case. */
export function resourcesOf(resultOf: ResultOf, role: Role, webFonts: Set<string>): Resource[] {
  if (role === "element") return colourOf(resultOf, "background-color");
  return [...fontOf(resultOf("font-family") ?? "", webFonts), ...colourOf(resultOf, "color")];
}
