import type { Resolution, StackKey } from "../../document/resolution.ts";
import { entryOf } from "../../lib/maps.ts";
import { overridesOf } from "../usage/overrides.ts";

/** What decides the look of a run, paragraph or item, for marking it. */
export interface Attribution {
  /** Labels of the attributes set by hand. */
  overrides: string[];
  /** The applied style, unless it is an empty root. */
  style?: { id: string; name: string };
  /** The applied style is missing, or its chain is broken. */
  faulty: boolean;
  rules: { label: string; style?: string }[];
  mark?: string;
  hidden?: string;
}

export function attributionOf(resolution: Resolution, stackKey: StackKey): Attribution {
  const known = resolution.memo(attributionOf, () => new Map<StackKey, Attribution>());
  return entryOf(known, stackKey, () => {
    const { cascade, vocabulary } = resolution;
    const { markup } = stackKey.formatting;
    const { style, missing } = cascade.applied(markup);
    const isCharacters = markup.role === "run" || markup.role === "marker";
    const emptyRoot = isCharacters && style?.reserved && style.parent === null && style.values.size === 0;
    const shown = style && !emptyRoot ? { id: style.id, name: style.name } : undefined;
    return {
      overrides: overridesOf(resolution, stackKey).map((name) => vocabulary.describe(name).label),
      style: missing ? { id: style?.id ?? "", name: missing.name } : shown,
      faulty: missing !== undefined || (style !== undefined && cascade.graph.lineageOf(style).end !== "root"),
      rules: stackKey.rules.map(({ label, style }) => ({ label, style })),
      mark: resolution.markOf(markup) ?? undefined,
      hidden: resolution.stack(stackKey).hidden,
    };
  });
}
