import type { Gradient, Stroke, ValueOf } from "../../../cascade/page-looks.ts";
import type { Rect } from "../../../lib/geometry.ts";
import { clamp } from "../../../lib/numbers.ts";
import type { Swatches } from "../read/swatches.ts";
import { numbersIn } from "../read/trees.ts";

/** InDesign's largest page is 15,552 pt, so a longer length is damage. */
const LONGEST = 20_000;

export function numberIn(text: string | undefined, otherwise = 0): number {
  const number = Number.parseFloat(text ?? "");
  return Number.isFinite(number) ? clamp(number, -LONGEST, LONGEST) : otherwise;
}

export const sidesOf = (side: (name: "Left" | "Top" | "Right" | "Bottom") => number): Rect => ({
  left: side("Left"),
  top: side("Top"),
  right: side("Right"),
  bottom: side("Bottom"),
});

export const CLOCKWISE_SIDES = ["Top", "Right", "Bottom", "Left"] as const;

/** Reads the colour, tint and line attributes that share a prefix. */
export class Paints {
  private readonly swatches: Swatches;

  constructor(swatches: Swatches) {
    this.swatches = swatches;
  }

  /** `colour(value, "Fill")` reads `FillColor` and `FillTint`. Rules may take the text's colour. */
  colour(value: ValueOf, prefix: string, otherwise = ""): string | undefined {
    const id = value(`${prefix}Color`) ?? otherwise;
    if (id === "Text Color") return prefix === "Fill" ? undefined : this.colour(value, "Fill", "Color/Black");
    const builtIn = { "Color/Black": "#231f20", "Color/Paper": "#ffffff" }[id];
    return this.swatches.colourOf(id, numberIn(value(`${prefix}Tint`), -1)) ?? builtIn;
  }

  stroke(value: ValueOf, prefix: string, weight: number, otherwise?: string): Stroke | undefined {
    const colour = weight > 0 ? this.colour(value, prefix, otherwise) : undefined;
    const type = value(`${prefix}Type`) ?? "";
    const pattern = /dot/i.test(type) ? "dotted" : /dash/i.test(type) ? "dashed" : undefined;
    return colour === undefined ? undefined : { colour, weight, pattern };
  }

  fill(value: ValueOf): string | Gradient | undefined {
    const swatch = this.swatches.byId.get(value("FillColor") ?? "");
    if (swatch?.name !== "Gradient") return this.colour(value, "Fill");
    const stops = swatch.children.flatMap(({ attributes: { StopColor = "", Location } }) => {
      const colour = this.swatches.colourOf(StopColor);
      return colour ? { colour, share: (numbersIn(Location)[0] ?? 0) / 100 } : [];
    });
    return { radial: swatch.attributes.Type === "Radial", angle: numberIn(value("GradientFillAngle")), stops };
  }
}
