import type { Style } from "../../cascade/style.ts";
import type { Resolution } from "../../document/resolution.ts";
import type { Editing } from "../../formats/editing.ts";
import { groupBy } from "../../lib/maps.ts";

/** Longer chains are not looked at, which keeps the search linear. */
const LONGEST_CHAIN = 32;

/** Finds a style of the document's own that gives just what `base` gives with `values` on top. */
export function fittingStyles(
  { cascade: { graph } }: Resolution,
  editing: Editing,
  kind: string,
): (base: Style | undefined, values: ReadonlyMap<string, string>) => Style | undefined {
  const isSound = (style: Style): boolean => {
    const { end, length } = graph.lineageOf(style);
    return end === "root" && length <= LONGEST_CHAIN;
  };
  const keyOf = (first: Style | undefined, values: ReadonlyMap<string, string>): string => {
    const all = new Map(values);
    let style = first;
    for (; style && !style.baseline; style = graph.parentOf(style))
      for (const [name, value] of style.values) if (!all.has(name)) all.set(name, value);
    const telling = [...all].filter(([name, value]) => style?.values.get(name) !== value);
    return JSON.stringify(telling.sort(([a], [b]) => (a < b ? -1 : 1)));
  };
  const known = groupBy(
    graph.styles.filter((style) => style.kind === kind && !style.baseline && isSound(style)),
    (style) => keyOf(style, new Map()),
  );
  return (base, values) =>
    base && !isSound(base)
      ? undefined
      : known
          .get(keyOf(base, values))
          ?.find((style) => style !== base && editing.tiesOf(style).every(({ admitsText }) => admitsText));
}
