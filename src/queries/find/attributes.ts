import type { Resolution } from "../../document/resolution.ts";
import { entryOf } from "../../lib/maps.ts";
import { spellingKey } from "../../lib/spelling.ts";

export interface AttributeName {
  name: string;
  label: string;
  group: string;
  headline?: boolean;
}

function namesInDocument(resolution: Resolution): Set<string> {
  const { cascade, content } = resolution;
  const collect = (): Set<string> => {
    const names = new Set<string>();
    for (const holders of [cascade.graph.styles, content.markups.all])
      for (const { values } of holders) for (const name of values.keys()) names.add(name);
    return names;
  };
  return resolution.document.complete ? resolution.memo(namesInDocument, collect) : collect();
}

/** Every attribute that a style or the text names, and those in `more`. */
export function attributesIn(resolution: Resolution, more: Iterable<string>): AttributeName[] {
  return [...new Set([...more, ...namesInDocument(resolution)])].map((name) => {
    const { label, group, headline } = resolution.vocabulary.describe(name);
    return { name, label, group, headline };
  });
}

/** By what may be typed, in the order in which they are tried: "Size" is the text's before it is anything else's. */
function nameTables(resolution: Resolution): Map<string, string[]>[] {
  const { vocabulary } = resolution;
  const tables = Array.from({ length: 5 }, () => new Map<string, string[]>());
  for (const name of new Set([...namesInDocument(resolution), ...(vocabulary.names?.() ?? [])])) {
    const { label, aliases = [], headline } = vocabulary.describe(name);
    const words = [
      headline ? [label, ...aliases] : [],
      [label],
      aliases,
      [name],
      headline ? label.split(/[ -]/).slice(-1) : [],
    ];
    for (const [rank, table] of tables.entries())
      for (const key of new Set(words[rank]?.map(spellingKey))) entryOf(table, key, () => []).push(name);
  }
  return tables;
}

/** The attributes that a label, an alias or a name in the file stands for. Several may share a label. */
export function namesCalled(resolution: Resolution, typed: string): readonly string[] {
  const { vocabulary } = resolution;
  const key = spellingKey(typed);
  // The key has no hyphens, and they are all that tells the CSS variable `--size` from a size.
  const tables = typed.startsWith("-") ? [] : resolution.memo(nameTables, () => nameTables(resolution));
  const names = tables.find((table) => table.has(key))?.get(key) ?? [vocabulary.unlistedName?.(typed) ?? []].flat();
  return names.flatMap((name) => vocabulary.partsOf?.(name) ?? name);
}
