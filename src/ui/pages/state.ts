import { create } from "zustand";
import { entryOf } from "../../lib/maps.ts";

export type Marking = "deciding" | "style" | "reach" | "none";
/** A number is a scale: CSS pixels to the point. */
export type Zoom = "spread" | "width" | number;

/** How pages are shown. It outlasts a document, but is not stored. */
export const usePageSettings = create<{ marking: Marking; zoom: Zoom; zoomedAtPointer?: boolean }>(() => ({
  marking: "deciding",
  zoom: "spread",
}));

export const ZOOM_STEPS = [0.25, 0.5, 0.75, 1, 1.5, 2, 3, 4];

/** Undefined beyond the last step. */
export function zoomAfter(scale: number, direction: 1 | -1): number | undefined {
  return direction === 1
    ? ZOOM_STEPS.find((step) => step > scale * 1.05)
    : ZOOM_STEPS.findLast((step) => step < scale / 1.05);
}

export function setZoom(zoom: Zoom | undefined): void {
  if (zoom !== undefined) usePageSettings.setState({ zoom, zoomedAtPointer: false });
}

const GOLDEN_ANGLE = 137.5;
const hues = new Map<string, number>();

/** Styles get their colours as they are first seen, so those that occur together differ most. */
export function colourOfStyle(id: string): string {
  return `oklch(0.68 0.18 ${entryOf(hues, id, () => Math.round(250 + hues.size * GOLDEN_ANGLE) % 360)})`;
}
