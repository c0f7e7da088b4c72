import { hexOf } from "../../../lib/numbers.ts";

export const HEX_COLOUR = /^[0-9a-f]{6}$/i;

/** `#rrggbb`, where the value is a colour in hex. */
export function swatchOf(value: string | undefined): string | undefined {
  const hex = value?.replace("#", "") ?? "";
  return HEX_COLOUR.test(hex) ? `#${hex.toLowerCase()}` : undefined;
}

export const channelsOf = (hex: string): number[] => [0, 2, 4].map((at) => Number.parseInt(hex.slice(at, at + 2), 16));

/** A tint or shade byte as a share, from 0 to 1. */
export function shareOf(byte: string | undefined): number | undefined {
  return byte !== undefined && /^[0-9a-f]{1,2}$/i.test(byte) ? Number.parseInt(byte, 16) / 255 : undefined;
}

/** Both act on lightness in HSL, and a tint beats a shade. */
export function tinted(hex: string, tint: number | undefined, shade: number | undefined): string {
  const channels = channelsOf(hex).map((channel) => channel / 255);
  const before = (Math.max(...channels) + Math.min(...channels)) / 2;
  const after = tint === undefined ? before * (shade ?? 1) : before * tint + 1 - tint;
  // At a fixed hue and saturation, each channel's distance from the lightness scales with this span.
  const span = (lightness: number): number => 1 - Math.abs(2 * lightness - 1);
  const scale = span(before) === 0 ? 0 : span(after) / span(before);
  return hexOf(channels.map((channel) => (after + (channel - before) * scale) * 255)).toUpperCase();
}

/** Whether two colours differ by no more than Word's rounding. */
export function nearlyEqual(a: string, b: string): boolean {
  const others = channelsOf(b);
  return channelsOf(a).every((channel, index) => Math.abs(channel - (others[index] as number)) <= 2);
}
