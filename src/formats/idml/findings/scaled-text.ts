import type { Finder } from "../../../cascade/finding.ts";
import { counted, listed } from "../../../lib/wording.ts";
import { percent } from "../resolve/used/lengths.ts";
import { SCALE_REMEDY } from "../resolve/used/steps/scale.ts";
import type { FindingInput } from "./input.ts";
import { Reach } from "./scan.ts";

/** Less than this can't be seen. */
const NOTICEABLE = 0.005;

export const scaledText: Finder<FindingInput> = ({ document: { content }, frames }) => {
  const scales: string[] = [];
  const reach = new Reach();
  for (const story of content.stories) {
    const around = frames.around(story);
    if (!around?.frames || around.hidden) continue;
    const scaled = story.thread.flatMap((frame) => {
      const { scale, widthScale } = frames.effectOf(frame);
      if (Math.max(Math.abs(scale - 1), Math.abs(widthScale - 1)) < NOTICEABLE) return [];
      return Math.abs(scale - widthScale) < NOTICEABLE ? percent(scale) : `${percent(widthScale)} by ${percent(scale)}`;
    });
    const runs = scaled.length > 0 ? story.paragraphs.flatMap((paragraph) => content.runsOf(paragraph)) : [];
    if (!runs.some((run) => content.runs.text(run).trim() !== "")) continue;
    for (const scale of scaled) scales.push(scale);
    for (const run of runs) reach.add(run);
  }
  if (scales.length === 0) return [];
  return [
    {
      code: "scaled-text",
      subjects: [],
      attribute: "PointSize",
      fault: `${counted(scales.length, "text frame")} ${scales.length === 1 ? "is" : "are"} scaled, to ${listed([...new Set(scales)])}.`,
      consequence:
        "The text there has another size and leading on the page than its styles say, with no override to show for it.",
      remedy: SCALE_REMEDY,
      ...reach.fields,
    },
  ];
};
