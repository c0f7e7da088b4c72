import type { PrintColour, PrintLook, PrintLooks, Results } from "../../../cascade/print-looks.ts";
import { possibleValues } from "../../../cascade/used.ts";
import { clamp, hexOf } from "../../../lib/numbers.ts";
import type { IdmlDocument } from "../read/document.ts";
import { TECHNOLOGY } from "../read/fonts.ts";
import { withoutKey } from "../read/names.ts";
import type { Swatches } from "../read/swatches.ts";
import { numbersIn } from "../read/trees.ts";
import { numberIn } from "./look-values.ts";

/** A drop cap's size is an estimate: the capitals of real fonts are 55% to 85% of their size. */
const DROP_CAP_RANGE = [0.7, 1.4] as const;

function sizesOf({ value, used }: Results): PrintLook["sizes"] {
  const size = value("PointSize");
  if (size === undefined) return undefined;
  const found = used("PointSize");
  const height = numberIn(value("VerticalScale"), 100) / 100;
  const sizes = ((found && possibleValues(found)) ?? [size]).map((each) => numberIn(each) * height);
  const ranges = sizes.map((each): [number, number] => [each, each]);
  const largest = Math.max(...sizes);
  if (found?.causes.some(({ rows }) => rows?.includes("DropCapLines")))
    ranges.push([largest * DROP_CAP_RANGE[0], largest * DROP_CAP_RANGE[1]]);
  // Capitals become small capitals too, for which there is no used value.
  if (value("Capitalization") === "CapToSmallCap") ranges.push([largest * 0.6, largest * 0.85]);
  return ranges;
}

/** As a program with no colour profile converts inks. */
function subtracted(swatches: Swatches, id: string, tint: number): string[] {
  const { BaseColor = id, TintValue } = swatches.byId.get(id)?.attributes ?? {};
  const { Space, ColorValue } = swatches.byId.get(BaseColor)?.attributes ?? {};
  if (Space !== "CMYK") return [];
  const share = (tint >= 0 ? tint : numberIn(TintValue, 100)) / 100;
  const [c = 0, m = 0, y = 0, k = 0] = numbersIn(ColorValue).map((percent) => clamp((percent * share) / 100, 0, 1));
  return [`#${hexOf([c, m, y].map((ink) => 255 * (1 - ink) * (1 - k)))}`];
}

function colourOf({ value, used }: Results, swatches: Swatches): PrintColour | undefined {
  const id = value("FillColor") ?? "";
  // A missing swatch, or a frame's opacity, which an export may blend into the colour.
  if (used("FillColor") || swatches.byId.get(id)?.name === "Gradient") return undefined;
  const tint = numberIn(value("FillTint"), -1);
  const colour = swatches.colourOf(id, tint);
  const plain = subtracted(swatches, id, tint);
  return colour === undefined ? undefined : { values: [colour, ...plain], space: plain.length > 0 ? "ink" : "either" };
}

export function createPrintLooks({ fonts, swatches, resources }: IdmlDocument): PrintLooks {
  const composites = new Set(
    resources.trees[0].root.children.flatMap(({ name, attributes }) =>
      name === "CompositeFont" ? [attributes.Name] : [],
    ),
  );
  return {
    attributes: {
      size: "PointSize",
      font: "AppliedFont",
      weight: "FontStyle",
      slant: "FontStyle",
      colour: "FillColor",
    },
    inputs: { PointSize: ["Position", "VerticalScale"], FillColor: ["FillTint"] },
    of(results) {
      const [family, face] = [results.value("AppliedFont"), results.value("FontStyle")];
      const colour = colourOf(results, swatches);
      // It has a font, a face and a size for each class of characters.
      if (composites.has(family))
        return { sizes: undefined, font: { families: [], fallsBack: true }, face: undefined, colour };
      const name = withoutKey(family ?? "").replace(TECHNOLOGY, "");
      return {
        sizes: sizesOf(results),
        font: {
          families: name ? [name] : [],
          postScriptName: family && fonts.postScriptName(family, face ?? ""),
          fallsBack: false,
        },
        face: face && withoutKey(face),
        colour,
      };
    },
    notation: { size: String, weight: (_, face) => face, slant: (_, face) => face, colour: String },
  };
}
