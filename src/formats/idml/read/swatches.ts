import type { XmlElement } from "../../../container/xml-tree.ts";
import { clamp, hexOf } from "../../../lib/numbers.ts";
import { unescapeId, withoutKey } from "./names.ts";
import type { Tree } from "./resources.ts";
import { descendants, numbersIn } from "./trees.ts";

type Rgb = number[];

export const NO_PAINT = "Swatch/None";
const SWATCH_ELEMENTS = new Set(["Color", "Tint", "Gradient", "Swatch", "MixedInk"]);
const BUILT_IN = new Set(["None", "Black", "Paper", "Registration"]);
const WHITE: Rgb = [255, 255, 255];

/** Paper, then C, M, CM, Y, CY, MY and CMY in full, roughly as they print on coated stock. */
const OVERPRINTS: Rgb[] = [
  WHITE,
  [0, 174, 239],
  [236, 0, 140],
  [46, 49, 146],
  [255, 242, 0],
  [0, 166, 81],
  [237, 28, 36],
  [54, 54, 57],
];
const BLACK_INK: Rgb = [35, 31, 32];

function tinted(colour: Rgb, share: number): Rgb {
  return colour.map((channel) => 255 - (255 - channel) * share);
}

/** Mixes the overprints by the area that each covers; plain subtraction would give screen cyan and magenta. */
function fromCmyk(percents: number[]): Rgb {
  const [c = 0, m = 0, y = 0, k = 0] = percents.map((percent) => percent / 100);
  const area = (index: number): number =>
    [c, m, y].reduce((product, ink, bit) => product * (index & (1 << bit) ? ink : 1 - ink), 1);
  return tinted(BLACK_INK, k).map(
    (black, channel) =>
      (OVERPRINTS.reduce((sum, rgb, index) => sum + area(index) * (rgb[channel] ?? 0), 0) * black) / 255,
  );
}

/** Lab under D50 to sRGB. */
function fromLab([lightness = 0, a = 0, b = 0]: number[]): Rgb {
  const middle = (lightness + 16) / 116;
  const expand = (t: number): number => (t > 6 / 29 ? t ** 3 : (108 / 841) * (t - 4 / 29));
  const [x, y, z] = [0.9642 * expand(middle + a / 500), expand(middle), 0.8251 * expand(middle - b / 200)];
  return [
    3.1339 * x - 1.6169 * y - 0.4906 * z,
    -0.9788 * x + 1.9161 * y + 0.0335 * z,
    0.0719 * x - 0.229 * y + 1.4052 * z,
  ].map((linear) => 255 * (linear > 0.0031308 ? 1.055 * linear ** (1 / 2.4) - 0.055 : 12.92 * linear));
}

function fromHsb([hue = 0, saturation = 0, brightness = 0]: number[]): Rgb {
  return [5, 3, 1].map((offset) => {
    const turn = (offset + hue / 60) % 6;
    return 2.55 * brightness * (1 - (saturation / 100) * Math.max(0, Math.min(turn, 4 - turn, 1)));
  });
}

const SPACES = new Map<string, (values: number[]) => Rgb>([
  ["CMYK", fromCmyk],
  ["RGB", ([red = 0, green = 0, blue = 0]) => [red, green, blue]],
  ["LAB", fromLab],
  ["HSB", fromHsb],
]);

export class Swatches {
  readonly byId = new Map<string, XmlElement>();

  constructor(trees: Tree[]) {
    for (const { root } of trees) {
      for (const element of descendants(root)) {
        const id = element.attributes.Self;
        if (id !== undefined && SWATCH_ELEMENTS.has(element.name)) this.byId.set(id, element);
      }
    }
  }

  /** A copy in which these take the place of their namesakes, or are added. */
  with(edited: ReadonlyMap<string, XmlElement>): Swatches {
    const copy = new Swatches([]);
    for (const [id, element] of [...this.byId, ...edited]) copy.byId.set(id, element);
    return copy;
  }

  has(id: string): boolean {
    return this.byId.has(id) || /^(Color|Tint|Gradient|Swatch|MixedInk)\//.test(id);
  }

  /** A file that declares no swatch at all, as a generated story may, says nothing of what is missing. */
  isMissing(id: string): boolean {
    return this.byId.size > 0 && !this.byId.has(id) && this.has(id) && !BUILT_IN.has(id.slice(id.indexOf("/") + 1));
  }

  /** As the Swatches panel has it. A colour that was mixed by hand has only its values. */
  nameOf(id: string): string {
    const element = this.byId.get(id);
    const name = withoutKey(element?.attributes.Name ?? unescapeId(id.slice(id.indexOf("/") + 1)));
    if (name !== "") return BUILT_IN.has(name) ? `[${name}]` : name;
    return this.mixOf(id) ?? `Unnamed ${element?.name.toLowerCase() ?? "colour"}`;
  }

  /** "C=100 M=0 Y=0 K=0". */
  mixOf(id: string): string | undefined {
    const { Space, ColorValue } = this.byId.get(id)?.attributes ?? {};
    if (!Space) return undefined;
    return numbersIn(ColorValue)
      .map((value, index) => `${Space[index] ?? ""}=${Math.round(value)}`)
      .join(" ");
  }

  /** `#rrggbb`, an approximation that knows no colour profile. A gradient gives its first stop. */
  colourOf(id: string, tintPercent = -1): string | undefined {
    const element = this.byId.get(id);
    const { BaseColor, TintValue } = element?.attributes ?? {};
    const base = this.byId.get(BaseColor ?? element?.children[0]?.attributes.StopColor ?? id);
    const { Space = "", ColorValue } = base?.attributes ?? {};
    const rgb = SPACES.get(Space.toUpperCase())?.(numbersIn(ColorValue));
    if (!rgb) return undefined;
    const percent = tintPercent >= 0 ? tintPercent : (numbersIn(TintValue)[0] ?? 100);
    const bytes = tinted(rgb, percent / 100).map((channel) => clamp(channel, 0, 255));
    return `#${hexOf(bytes)}`;
  }
}
