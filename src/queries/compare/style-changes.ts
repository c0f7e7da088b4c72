import type { Style } from "../../cascade/style.ts";
import type { Resolution } from "../../document/resolution.ts";
import { sortedNames } from "../explain/rows.ts";
import type { Side } from "./namesakes.ts";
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
  /** Its former name, with its group if that was another. `values` then starts with the name. */
  renamedFrom?: string;
  /** Names. */
  parent?: { before: string; after: string };
  /** A removed style's former parent, for drawing it. */
  formerParent?: string;
  values: ValueChange[];
}

/** Two versions of a document. */
export interface Versions {
  older: Side;
  newer: Side;
  /** For the id of a style or swatch in the older one, its id in the newer. */
  newerId(id: string): string;
  olderId(id: string): string;
}

/** A value that only follows a rename has not changed. */
export function sameInBoth({ older, newer, newerId }: Versions, name: string, was?: string, now?: string): boolean {
  if (was === undefined || now === undefined) return was === now;
  const { definitions, resolution } = newer;
  return (
    sameResult(resolution.vocabulary, name, definitions.withIds(was, newerId), now) ||
    older.definitions.portable(name, was) === definitions.portable(name, now)
  );
}

export const fullName = ({ group, name }: Style): string => (group ? `${group} › ${name}` : name);

function changeOf(versions: Versions, was: Style, style: Style): StyleChange | undefined {
  const [older, newer] = [versions.older.resolution, versions.newer.resolution];
  const { id, kind, name } = style;
  const values = sortedNames(newer.vocabulary, new Set([...was.values.keys(), ...style.values.keys()]))
    .filter((key) => !sameInBoth(versions, key, was.values.get(key), style.values.get(key)))
    .map((key) => ({
      name: key,
      label: newer.vocabulary.describe(key).label,
      before: shownText(older.vocabulary, key, was.values.get(key)),
      after: shownText(newer.vocabulary, key, style.values.get(key)),
    }));
  const [before, after] = was.group === style.group ? [was.name, name] : [fullName(was), fullName(style)];
  const renamedFrom = before === after ? undefined : before;
  if (renamedFrom) values.unshift({ name: "name", label: "Name", before, after });
  if ((was.parent && versions.newerId(was.parent)) === style.parent)
    return values.length > 0 ? { change: "changed", id, kind, name, renamedFrom, values } : undefined;
  const parentName = ({ cascade }: Resolution, { parent }: Style): string =>
    parent === null ? "nothing" : cascade.graph.nameOf(parent);
  const parent = { before: parentName(older, was), after: parentName(newer, style) };
  return { change: "re-parented", id, kind, name, renamedFrom, parent, values };
}

export function styleChanges(versions: Versions): StyleChange[] {
  const [older, newer] = [versions.older.resolution, versions.newer.resolution];
  const twinIn = ({ cascade }: Resolution, id: string, kind: string): Style | undefined => {
    const twin = cascade.graph.get(id);
    return twin?.kind === kind ? twin : undefined;
  };
  const present = newer.cascade.graph.styles.flatMap((style): StyleChange | StyleChange[] => {
    const { id, kind, name } = style;
    const was = twinIn(older, versions.olderId(id), kind);
    return was ? (changeOf(versions, was, style) ?? []) : { change: "added", id, kind, name, values: [] };
  });
  const removed = older.cascade.graph.styles
    .filter(({ id, kind }) => !twinIn(newer, versions.newerId(id), kind))
    .map(
      ({ id, kind, name, parent }): StyleChange => ({
        change: "removed",
        id,
        kind,
        name,
        formerParent: parent === null ? undefined : versions.newerId(parent),
        values: [],
      }),
    );
  return [...present, ...removed];
}
