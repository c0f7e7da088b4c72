import { buildIdml, type IdmlSpec, type ParagraphSpec, type StyleSpec } from "../builders/idml.ts";

const ROOT = { name: "[No paragraph style]", values: { PointSize: 12, Tracking: 0 } };

export const p = (style: string, ...runs: ParagraphSpec["runs"]): ParagraphSpec => ({ style, runs });

/** One story under a root that sets size and tracking. */
export function leaflet(styles: StyleSpec[], paragraphs: ParagraphSpec[], more: IdmlSpec = {}) {
  return buildIdml({ paragraphStyles: [ROOT, ...styles], stories: [{ paragraphs }], ...more });
}
