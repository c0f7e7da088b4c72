import type { PrintColour } from "../../cascade/print-looks.ts";
import { memoised } from "../../lib/maps.ts";
import type { Ink } from "../../pdf/text.ts";

/** What happened to all colours on their way into one PDF. */
export interface Conversion {
  toInks: boolean;
  toGreys: boolean;
}

/** CIE L*C*h under D65, in which distances are roughly as people see them. */
const lchOf = memoised((hex: string): [lightness: number, chroma: number, hue: number] => {
  const [r = 0, g = 0, b = 0] = [1, 3, 5]
    .map((at) => Number.parseInt(hex.slice(at, at + 2), 16) / 255)
    .map((channel) => (channel > 0.04045 ? ((channel + 0.055) / 1.055) ** 2.4 : channel / 12.92));
  const [x = 0, y = 0, z = 0] = [
    (0.4124 * r + 0.3576 * g + 0.1805 * b) / 0.9505,
    0.2126 * r + 0.7152 * g + 0.0722 * b,
    (0.0193 * r + 0.1192 * g + 0.9505 * b) / 1.089,
  ].map((share) => (share > 0.008856 ? Math.cbrt(share) : 7.787 * share + 16 / 116));
  const [green, blue] = [500 * (x - y), 200 * (y - z)];
  return [116 * y - 16, Math.hypot(green, blue), Math.atan2(blue, green)];
});

/** What the library makes of black ink alone, and of the usual black of four inks. */
const BLACK_INKS = ["#2c2e35", "#06060c"];
const ROUNDING = 2.5;
const PROFILE = { lightness: 9, colour: 9, share: 0.2 };
/** Inks cannot print a colour that is more vivid than this. It comes out duller, in about the same hue. */
const VIVID = { chroma: 55, lightness: 22, hue: 0.4, leastShare: 0.3 };
const GREY = { chroma: 7, lightness: 15 };

export function conversionOf(inks: readonly Ink[]): Conversion {
  const colours = inks.flatMap(({ colour }) => colour ?? []);
  const isMiddleGrey = (hex: string): boolean => lchOf(hex)[0] > 25 && lchOf(hex)[0] < 95;
  return {
    toInks: colours.some((colour) => BLACK_INKS.includes(colour)),
    toGreys: colours.every((colour) => lchOf(colour)[1] < GREY.chroma) && colours.some(isMiddleGrey),
  };
}

export function isSameColour({ values, space }: PrintColour, drawn: string, { toInks, toGreys }: Conversion): boolean {
  const [lightness, chroma, hue] = lchOf(drawn);
  return values.some((value) => {
    const [wantedLightness, wantedChroma, wantedHue] = lchOf(value);
    const lighter = Math.abs(lightness - wantedLightness);
    const turn = Math.acos(Math.cos(hue - wantedHue));
    const apart = Math.sqrt(Math.max(0, chroma ** 2 + wantedChroma ** 2 - 2 * chroma * wantedChroma * Math.cos(turn)));
    if (Math.hypot(lighter, apart) < ROUNDING) return true;
    // Black for a colour is a colour that was dropped.
    if (toGreys && wantedChroma >= GREY.chroma && lightness > 20) return lighter < GREY.lightness;
    if (space === "screen" && !toInks) return false;
    if (lighter < PROFILE.lightness && apart < PROFILE.colour + PROFILE.share * Math.min(chroma, wantedChroma))
      return true;
    if (space === "ink") return false;
    if (wantedLightness < 5) return lightness < 21 && chroma < GREY.chroma;
    const isDuller = chroma < wantedChroma && chroma > wantedChroma * VIVID.leastShare;
    return wantedChroma > VIVID.chroma && isDuller && lighter < VIVID.lightness && turn < VIVID.hue;
  });
}
