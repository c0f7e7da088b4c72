import type { Resolution } from "../document/resolution.ts";
import { allFindings } from "../queries/findings/index.ts";

/** Past this, the memory is not spent before someone asks. */
const MOST_ITEMS = 20_000;

/**
 * Without `layering`, the first what-if or search needs the stack of every item: on a web page, every selector
 * matched. That is done while the reader is still looking around.
 */
export async function resolveAhead(resolution: Resolution): Promise<void> {
  const { cascade, content } = resolution;
  if (cascade.layering || content.items.length > MOST_ITEMS) return;
  try {
    await allFindings(resolution);
    await resolution.each(content.items, (item) => resolution.stack(resolution.stackKeyOf(item)));
  } catch {
    // The question that needs this work meets the same fault, and reports it.
  }
}
