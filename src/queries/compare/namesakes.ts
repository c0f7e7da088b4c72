import type { Style } from "../../cascade/style.ts";
import { Refusal } from "../../container/errors.ts";
import type { Resolution } from "../../document/resolution.ts";
import type { DocumentDefinitions } from "../../formats/definitions.ts";

/** A document as it is held against another. Its text need not be read. */
export interface Side {
  resolution: Resolution;
  definitions: DocumentDefinitions;
  /** By `keyOf`. Of two with one name, the first. */
  styles: ReadonlyMap<string, Style>;
}

export function sideOf(resolution: Resolution): Promise<Side> {
  return resolution.memo(sideOf, async () => {
    const definitions = await resolution.document.model.definitions?.(resolution.overlay);
    if (!definitions) throw new Refusal("Only documents with named styles can be compared. Give IDML or DOCX files.");
    const styles = new Map<string, Style>();
    for (const style of resolution.cascade.graph.styles) {
      const key = definitions.keyOf(style);
      if (!styles.has(key)) styles.set(key, style);
    }
    return { resolution, definitions, styles };
  });
}

export const namesakeIn = (side: Side, style: Style): Style | undefined =>
  side.styles.get(side.definitions.keyOf(style));

export function checkSameFormat(a: Resolution, b: Resolution): void {
  const [first, second] = [a, b].map(({ document }) => document.format.id.toUpperCase());
  if (first !== second)
    throw new Refusal(`One document is ${first} and the other ${second}. Compare two of the same format.`);
}

/** Pairs the items that have a key which no other on their side has. */
export function uniquePairs<T>(
  older: T[],
  newer: T[],
  keyOf: (item: T, isNewer: boolean) => string | undefined,
): [T, T][] {
  const unique = (items: T[], isNewer: boolean): Map<string | undefined, T | undefined> => {
    const byKey = new Map<string | undefined, T | undefined>();
    for (const item of items) {
      const key = keyOf(item, isNewer);
      if (key !== undefined) byKey.set(key, byKey.has(key) ? undefined : item);
    }
    return byKey;
  };
  const theirs = unique(newer, true);
  return [...unique(older, false)].flatMap(([key, item]): [T, T][] => {
    const twin = theirs.get(key);
    return item && twin ? [[item, twin]] : [];
  });
}
