import { groupBy } from "../../lib/maps.ts";
import { counted, listed } from "../../lib/wording.ts";

/** "2 styles and 1 swatch differ"; empty if nothing does. */
export function differingKinds(styles: number, definitions: readonly { kind: string }[]): string {
  const counts = [...groupBy(definitions, ({ kind }) => kind)].map(([kind, { length }]) =>
    counted(length, kind, kind === "swatch" ? "swatches" : undefined),
  );
  if (styles > 0) counts.unshift(counted(styles, "style"));
  return counts.length === 0 ? "" : `${listed(counts, 6)} ${styles + definitions.length === 1 ? "differs" : "differ"}`;
}
