import { perMarkup } from "../../cascade/markup.ts";
import type { Resolution } from "../../document/resolution.ts";
import { textOverridesOf } from "./overrides.ts";

/** Each attribute that is set by hand on each run and paragraph. */
export function overrideTotal(resolution: Resolution): number {
  const { content, overlay } = resolution;
  const countIn = perMarkup((markup) => textOverridesOf(resolution, markup, undefined).length);
  let total = 0;
  for (let run = 0; run < content.runs.count; run += 1) total += countIn(overlay.runMarkup(run));
  for (const paragraph of content.paragraphs) total += countIn(overlay.markup(paragraph));
  return total;
}
