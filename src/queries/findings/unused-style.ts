import type { Finding } from "../../cascade/finding.ts";
import { groupBy } from "../../lib/maps.ts";
import { counted } from "../../lib/wording.ts";
import type { Evidence } from "./evidence.ts";
import { namesOf } from "./wording.ts";

export function unusedStyle({ resolution, usage: { needed }, ofFormat }: Evidence): Finding[] {
  // A style may be used in the very part that could not be read.
  if (ofFormat.some(({ code }) => code === "damaged-part" || code === "missing-part")) return [];
  const { graph } = resolution.cascade;
  const unused = groupBy(
    graph.styles.filter((style) => !style.reserved && !needed.has(style)),
    ({ kind }) => kind,
  );
  return resolution.document.model.kinds.flatMap(({ id, noun }): Finding[] => {
    const styles = unused.get(id);
    if (!styles) return [];
    const alone = styles.length === 1;
    return [
      {
        code: "unused-style",
        subjects: styles.map((style) => style.id),
        fault: `${counted(styles.length, noun)} ${alone ? "is" : "are"} not used: ${namesOf(styles)}.`,
        consequence: `Nothing in this document would change without ${alone ? "it" : "them"}.`,
        remedy: `Delete ${alone ? "it" : "them"}, unless this is a template.`,
      },
    ];
  });
}
