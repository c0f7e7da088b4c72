import type { Style } from "../../cascade/style.ts";
import { twinsAndAliases } from "../findings/duplicate-style.ts";
import { namesOf } from "../findings/wording.ts";
import { countUsage, usageOf } from "../usage/styles.ts";
import type { Fix } from "./draft.ts";
import type { Fixer } from "./fixer.ts";
import { ownerOf, replacing, whyItStays } from "./style-edits.ts";

const linksOf = ({ id, links }: Style): string =>
  JSON.stringify(links.map(({ label, to }) => [label, to === id || to]));

/** A style that adds nothing to its parent is often meant so, and is merged only when its own finding is fixed. */
export const mergeTwins: Fixer = async (draft, { subjects }) => {
  const { resolution, editing } = draft;
  const { graph } = resolution.cascade;
  const { twins, aliases } = twinsAndAliases(resolution);
  if (twins.length === 0 && !subjects) return;
  await countUsage(resolution);
  const { byStyle, needed } = usageOf(resolution);
  const isPinned = (style: Style): number => Number(whyItStays(resolution, editing, style) !== undefined);
  const pairs = twins.flatMap((group) => {
    const [kept, ...others] = group.toSorted(
      (a, b) => isPinned(b) - isPinned(a) || (byStyle.get(b) ?? 0) - (byStyle.get(a) ?? 0),
    );
    return others.map((style): [Style, Style] => [style, kept as Style]);
  });
  if (subjects && aliases.every(({ id }) => subjects.has(id)))
    for (const style of aliases) pairs.push([style, graph.parentOf(style) as Style]);

  const replacements = new Map<Style, Style>();
  // To merge two unused styles is to delete one, which has to be asked for.
  const idle = new Set(subjects ? [] : pairs.filter((pair) => !pair.some((style) => needed.has(style))));
  const spare = [...idle].map(([style]) => style);
  if (spare.length === 0) draft.left.delete("duplicate-style");
  else {
    const message = `${namesOf(spare)} ${spare.length === 1 ? "has a twin" : "have twins"}, but none of them is in use.`;
    draft.leave("duplicate-style", "duplicate-style", message);
  }
  for (const [style, kept] of pairs.filter((pair) => !idle.has(pair) && (subjects?.has(pair[0].id) ?? true))) {
    const reason =
      whyItStays(resolution, editing, style) ??
      editing
        .tiesOf(kept)
        .filter(({ bindsText }) => bindsText)
        .map(({ reason }) => `for ${kept.name} alone, ${reason}`)[0] ??
      (linksOf(style) === linksOf(kept) || style.links.length === 0
        ? undefined
        : "they name different styles, such as a next style");
    if (reason)
      draft.leave(
        `duplicate-style ${style.id}`,
        "duplicate-style",
        `${namesOf([style])} is not merged into ${namesOf([kept])}: ${reason}.`,
      );
    else replacements.set(style, kept);
  }
  const fixes = [...replacing(resolution, replacements)].map(
    ([style, edits]): Fix => ({
      key: `duplicate-style ${style.id}`,
      code: "duplicate-style",
      label: `Merge ${namesOf([style])} into ${namesOf([replacements.get(style) as Style])}`,
      edits,
    }),
  );
  await draft.addWhole(fixes);
};

/** A style that stays keeps its parent, and all that it names. */
export const deleteUnused: Fixer = async (draft, { subjects }) => {
  const { resolution, editing, choices } = draft;
  const { graph } = resolution.cascade;
  await countUsage(resolution);
  const { needed } = usageOf(resolution);
  const keyOf = ({ id }: Style): string => `unused-style ${id}`;
  const unused = graph.styles.filter(
    (style) => !style.reserved && !needed.has(style) && (subjects?.has(style.id) ?? true),
  );
  const leaving = new Set(unused.filter((style) => !choices.isSkipped?.({ key: keyOf(style), code: "unused-style" })));
  const staying = new Set<Style>();
  const reasons = new Map<Style, string>();
  const keep = (style: Style | undefined, reason: string | undefined): void => {
    if (!style || !reason || !leaving.delete(style)) return;
    reasons.set(style, reason);
    staying.add(style);
  };
  for (const style of graph.styles) if (!leaving.has(style)) staying.add(style);
  for (const style of unused) keep(style, editing.tiesOf(style)[0]?.reason);
  for (const style of staying) {
    keep(graph.parentOf(style), `${style.name} is based on it`);
    for (const { to, label } of style.links) keep(graph.get(to), `${style.name} names it as its ${label}`);
  }
  for (const [style, reason] of reasons)
    draft.leave(keyOf(style), "unused-style", `${style.name} is not deleted: ${reason}.`);
  const fixes = unused
    .filter((style) => !reasons.has(style))
    .map(
      (style): Fix => ({
        key: keyOf(style),
        code: "unused-style",
        label: `Delete the unused ${style.kind} style ${style.name}`,
        edits: [{ op: "delete", owner: ownerOf(style) }],
      }),
    );
  await draft.addWhole(fixes);
};
