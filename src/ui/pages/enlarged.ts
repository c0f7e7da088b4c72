import { clamp } from "../../lib/numbers.ts";
import type { TextDrawing } from "../../worker/page-questions.ts";

/** In pixels. */
const LAID_OUT_SIZE = 160;
const MOST_FACTOR = 16;

/**
 * The same text at a multiple of its size, to be scaled down again. Browsers round baselines to whole pixels, some
 * round the width of each letter too, and users may set a least font size.
 */
export function enlarged(block: TextDrawing): { block: TextDrawing; factor: number } {
  const largest = block.runs.reduce((most, { size }) => Math.max(most, size), 0);
  const factor = clamp(Math.floor(LAID_OUT_SIZE / largest), 1, MOST_FACTOR);
  const runs = block.runs.map((run) => ({
    ...run,
    size: run.size * factor,
    letterSpacing: run.letterSpacing * factor,
    rise: run.rise * factor,
    outline: run.outline && { ...run.outline, weight: run.outline.weight * factor },
  }));
  const lines = block.lines.map((line) => ({
    ...line,
    indent: line.indent * factor,
    height: line.height * factor,
    wordSpacing: line.wordSpacing * factor,
    parts: line.parts.map(({ gap, dropCap, ...part }) => ({
      ...part,
      gap: gap && { ...gap, width: gap.width * factor },
      dropCap: dropCap && { size: dropCap.size * factor, drop: dropCap.drop * factor },
    })),
  }));
  const bounds = { ...block.bounds, right: block.bounds.right * factor, bottom: block.bounds.bottom * factor };
  return { block: { ...block, bounds, runs, lines }, factor };
}
