/** Safari on iPad is reported to allow no larger canvas. */
const MAX_PIXELS = 16_000_000;
/** Browsers refuse a canvas with a longer side. */
const MAX_SIDE = 16_000;

/** The canvas for a drawing of this size: at the wanted scale, or the largest that every browser allows. */
export function pictureSize(
  width: number,
  height: number,
  wantedScale: number,
): { width: number; height: number; scale: number } {
  const scale = Math.min(wantedScale, MAX_SIDE / Math.max(width, height), Math.sqrt(MAX_PIXELS / (width * height)));
  return { width: Math.floor(width * scale), height: Math.floor(height * scale), scale };
}
