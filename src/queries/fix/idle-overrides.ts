import type { Paragraph } from "../../cascade/content.ts";
import type { BulkEdit } from "../../cascade/edit.ts";
import { declaredOf } from "../../cascade/stack.ts";
import type { Resolution, StackKey } from "../../document/resolution.ts";
import { entryOf, groupBy, memoised } from "../../lib/maps.ts";
import { counted, listed } from "../../lib/wording.ts";
import { sameResult } from "../compare/values.ts";
import { Redundancy } from "../findings/overrides/redundancy.ts";
import type { Fixer } from "./fixer.ts";

interface Clearing {
  type: "run" | "paragraph";
  index: number;
  paragraph: Paragraph;
  names: readonly string[];
}

/** The idle overrides of a stack, each with the values that the program wrote along with it. */
function clearable(resolution: Resolution, redundancy: Redundancy, key: StackKey): string[] {
  const { cascade, content, vocabulary } = resolution;
  const { markup, outer } = key.formatting;
  const familyOf = cascade.layering?.familyOf;
  const idle = redundancy.in(key);
  if (!familyOf) return [...idle];
  const stack = resolution.stack(key);
  const cleared = new Set<string>();
  for (const name of idle) {
    const family = [...markup.values.keys()].filter((other) => familyOf(other) === familyOf(name));
    const alike = family.filter((other) => markup.values.get(other) === markup.values.get(name));
    const isSafe = (names: string[]): boolean => {
      // An element's attributes can't stay behind without the element.
      if (family.some((other) => !names.includes(other) && names.some((each) => other.startsWith(`${each}.`))))
        return false;
      const values = new Map([...markup.values].filter(([other]) => !names.includes(other) && !cleared.has(other)));
      const without = cascade.stack({ markup: content.markups.intern({ ...markup, values }), outer }, key.rules);
      return family.every((other) =>
        sameResult(vocabulary, other, declaredOf(stack, other), declaredOf(without, other)),
      );
    };
    for (const each of [family, alike, [name]].find(isSafe) ?? []) cleared.add(each);
  }
  return [...cleared];
}

async function findClearings(resolution: Resolution, runs: ReadonlySet<number> | undefined): Promise<Clearing[]> {
  const { content, overlay } = resolution;
  const redundancy = new Redundancy(resolution);
  const clearableIn = memoised((key: StackKey) => clearable(resolution, redundancy, key));
  const clearings: Clearing[] = [];
  await resolution.prepareAll();
  await resolution.each(content.paragraphs, (paragraph) => {
    const outer = overlay.formatting(paragraph);
    const wanted = content.runsOf(paragraph).filter((run) => runs?.has(run) ?? true);
    const add = (type: Clearing["type"], index: number, names: readonly string[]): unknown =>
      names.length > 0 && clearings.push({ type, index, paragraph, names });
    if (wanted.length > 0 && outer.markup.values.size > 0)
      add("paragraph", paragraph.index, clearableIn(resolution.stackKey(outer)));
    const pieces = resolution.hasTextRules(paragraph)
      ? groupBy(resolution.pieces(paragraph), ({ run }) => run)
      : undefined;
    for (const run of wanted) {
      const markup = overlay.runMarkup(run);
      if (markup.values.size === 0 || (!pieces && redundancy.inRun(markup, outer).length === 0)) continue;
      const keys = pieces?.get(run)?.map(({ stackKey }) => stackKey) ?? [
        resolution.stackKey(overlay.runFormatting(run, outer)),
      ];
      const [first = [], ...others] = keys.map(clearableIn);
      add(
        "run",
        run,
        first.filter((name) => others.every((names) => names.includes(name))),
      );
    }
  });
  return clearings;
}

export const clearIdleOverrides: Fixer = async (draft, { runs }) => {
  const { vocabulary } = draft.resolution;
  const code = "redundant-override";
  const all = await findClearings(draft.resolution, runs);
  await draft.addOnText(code, code, "Idle overrides", (isFree) => {
    const clearings = all.filter(({ paragraph }) => isFree(paragraph));
    if (clearings.length === 0) return [];
    const edits = new Map<string, BulkEdit>();
    const counts = new Map<string, number>();
    for (const { type, index, names } of clearings) {
      const values = (): BulkEdit["values"] => Object.fromEntries(names.map((name) => [name, null]));
      entryOf(
        edits,
        `${type} ${names}`,
        (): BulkEdit => ({ op: "format", type, indexes: [], values: values() }),
      ).indexes.push(index);
      for (const name of names) counts.set(name, (counts.get(name) ?? 0) + 1);
    }
    const labels = [...counts].sort((a, b) => b[1] - a[1]).map(([name]) => vocabulary.describe(name).label);
    const label = `Clear the overrides that change nothing in ${counted(clearings.length, "place")}: ${listed([...new Set(labels)], 3)}`;
    return [{ key: code, code, label, edits: [...edits.values()] }];
  });
};
