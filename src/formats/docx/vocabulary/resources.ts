import type { Role } from "../../../cascade/markup.ts";
import type { Resource, ResultOf } from "../../../cascade/vocabulary.ts";
import type { Definitions } from "../read/parts.ts";
import { themeAttributes } from "../read/theme.ts";
import { HIGHLIGHTS } from "./choices.ts";
import { swatchOf } from "./colour.ts";

const FONT = "rPr.rFonts.ascii";
const TEXT_COLOURS = ["rPr.color", "rPr.u.color", "rPr.shd.fill", "pPr.shd.fill"];
const ITEM_COLOURS: Partial<Record<Role, string[]>> = { cell: ["tcPr.shd.fill"], table: ["tblPr.shd.fill"] };
const NOT_EMBEDDED =
  "The file does not say whether it is installed. Where it is not, Word draws another font in its place.";

function fontResource(name: string, { theme, embeddedFonts }: Definitions): Resource {
  const font = { type: "font", name, attributes: [FONT] } as const;
  if (embeddedFonts().has(name.toLowerCase()))
    return { ...font, status: "Embedded", note: "The file carries this font." };
  return {
    ...font,
    status: [...theme.fonts.values()].includes(name) ? "Theme font" : "Not embedded",
    note: NOT_EMBEDDED,
  };
}

function colourResources(attribute: string, resultOf: ResultOf): Resource[] {
  const swatch = swatchOf(resultOf(attribute));
  if (!swatch) return [];
  const themed = themeAttributes(attribute).some((name) => resultOf(name) !== undefined);
  const name = `${swatch.toUpperCase()}${themed ? " (theme)" : ""}`;
  return [{ type: "swatch", name, swatch, attributes: [attribute], status: themed ? "Theme colour" : "Custom" }];
}

export function resourcesOf(definitions: Definitions, resultOf: ResultOf, role: Role): Resource[] {
  const ofItem = ITEM_COLOURS[role];
  const resources = (ofItem ?? TEXT_COLOURS).flatMap((attribute) => colourResources(attribute, resultOf));
  if (ofItem) return resources;
  const font = resultOf(FONT);
  if (font) resources.unshift(fontResource(font, definitions));
  const [label, hex] = HIGHLIGHTS.get(resultOf("rPr.highlight") ?? "") ?? [];
  if (label)
    resources.push({
      type: "swatch",
      name: label,
      swatch: swatchOf(hex),
      attributes: ["rPr.highlight"],
      status: "Highlight",
    });
  return resources;
}
