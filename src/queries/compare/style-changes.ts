import type { Style } from "../../cascade/style.ts";
import type { Resolution } from "../../document/resolution.ts";
import { sortedNames } from "../explain/rows.ts";
import { sameResult, shownText } from "./values.ts";

export interface ValueChange {
  name: string;
  label: string;
  before: string;
  after: string;
}

export interface StyleChange {
  /** A style can be both re-parented and changed: it then has `parent` and `values`. */
  change: "added" | "removed" | "re-parented" | "changed";
  id: string;
  kind: string;
  name: string;
  /** Names. */
  parent?: { before: string; after: string };
  /** A removed style's former parent, for drawing it. */
  formerParent?: string;
  values: ValueChange[];
}

function changeOf(older: Resolution, newer: Resolution, was: Style, style: Style): StyleChange | undefined {
  const { id, kind, name } = style;
  const values = sortedNames(newer.vocabulary, new Set([...was.values.keys(), ...style.values.keys()]))
    .filter((key) => !sameResult(newer.vocabulary, key, was.values.get(key), style.values.get(key)))
    .map((key) => ({
      name: key,
      label: newer.vocabulary.describe(key).label,
      before: shownText(older.vocabulary, key, was.values.get(key)),
      after: shownText(newer.vocabulary, key, style.values.get(key)),
    }));
  if (was.name !== name) values.unshift({ name: "name", label: "Name", before: was.name, after: name });
  if (was.parent === style.parent) return values.length > 0 ? { change: "changed", id, kind, name, values } : undefined;
  const parentName = ({ cascade }: Resolution, { parent }: Style): string =>
    parent === null ? "nothing" : cascade.graph.nameOf(parent);
  const parent = { before: parentName(older, was), after: parentName(newer, style) };
  return { change: "re-parented", id, kind, name, parent, values };
}

/** Styles are matched by id. */
export function styleChanges(older: Resolution, newer: Resolution): StyleChange[] {
  const twinIn = ({ cascade }: Resolution, { id, kind }: Style): Style | undefined => {
    const twin = cascade.graph.get(id);
    return twin?.kind === kind ? twin : undefined;
  };
  const present = newer.cascade.graph.styles.flatMap((style): StyleChange | StyleChange[] => {
    const was = twinIn(older, style);
    const { id, kind, name } = style;
    return was ? (changeOf(older, newer, was, style) ?? []) : { change: "added", id, kind, name, values: [] };
  });
  const removed = older.cascade.graph.styles
    .filter((style) => !twinIn(newer, style))
    .map(
      ({ id, kind, name, parent }): StyleChange => ({
        change: "removed",
        id,
        kind,
        name,
        formerParent: parent ?? undefined,
        values: [],
      }),
    );
  return [...present, ...removed];
}
