import type { BulkEdit, Holder, SingleEdit, StyleOwner } from "../../cascade/edit.ts";
import { type Markup, perMarkup } from "../../cascade/markup.ts";
import { fold } from "../../cascade/stack.ts";
import type { Style } from "../../cascade/style.ts";
import { Resolution } from "../../document/resolution.ts";
import type { Editing } from "../../formats/editing.ts";
import { entryOf } from "../../lib/maps.ts";
import { differingNames } from "../compare/values.ts";

export const ownerOf = ({ id }: Style): StyleOwner => ({ type: "style", id });

type Holders = Record<Holder["type"], number[]>;

/** The runs, paragraphs and items of the whole document, by what `keyOf` makes of their markup. */
export function holdersBy<Key>(
  { content, overlay }: Resolution,
  keyOf: (markup: Markup) => Key | undefined,
): Map<Key, Holders> {
  const groups = new Map<Key, Holders>();
  const groupOf = perMarkup((markup) => {
    const key = keyOf(markup);
    return key === undefined ? undefined : entryOf(groups, key, (): Holders => ({ run: [], paragraph: [], item: [] }));
  });
  for (let run = 0; run < content.runs.count; run += 1) groupOf(overlay.runMarkup(run))?.run.push(run);
  for (const paragraph of content.paragraphs) groupOf(overlay.markup(paragraph))?.paragraph.push(paragraph.index);
  for (const item of content.items) groupOf(overlay.markup(item))?.item.push(item.index);
  return groups;
}

export function applying(style: Style | undefined, holders: Holders | undefined): BulkEdit[] {
  return Object.entries(holders ?? {}).flatMap(([type, indexes]): BulkEdit[] =>
    indexes.length > 0
      ? [{ op: "format", type: type as Holder["type"], indexes, style: style?.id ?? null, values: {} }]
      : [],
  );
}

/** Gives each style its new parent, and sets in it whatever it would otherwise lose or gain. By style. */
export function rebased(
  resolution: Resolution,
  parents: ReadonlyMap<Style, Style | undefined>,
): Map<Style, SingleEdit[]> {
  const { document, settings, cascade, vocabulary } = resolution;
  const moveOf = (style: Style): SingleEdit => ({
    op: "parent",
    owner: ownerOf(style),
    parent: parents.get(style)?.id ?? null,
  });
  const styles = [...parents.keys()];
  const moved =
    styles.length > 0
      ? new Resolution(document, { ...settings, edits: [...(settings.edits ?? []), ...styles.map(moveOf)] })
      : resolution;
  return new Map(
    styles.map((style) => {
      const before = cascade.styleStack(style);
      const after = moved.cascade.styleStack(moved.cascade.graph.get(style.id) ?? style);
      const kept = differingNames(vocabulary, before, after).flatMap((name): SingleEdit[] => {
        const { winner } = fold(before, name);
        return winner ? [{ op: "set", owner: ownerOf(style), name, value: winner.value }] : [];
      });
      return [style, [moveOf(style), ...kept]];
    }),
  );
}

/** The styles that refer to each style otherwise than as their parent. */
function referrersOf(resolution: Resolution): Map<string, { style: Style; label: string }[]> {
  return resolution.memo(referrersOf, () => {
    const referrers = new Map<string, { style: Style; label: string }[]>();
    for (const style of resolution.cascade.graph.styles)
      for (const { to, label } of style.links)
        if (to !== style.id) entryOf(referrers, to, () => []).push({ style, label });
    return referrers;
  });
}

/** A clause on why the style has to stay, if it does. `leaving` are the styles that go with it. */
export function whyItStays(
  resolution: Resolution,
  editing: Editing,
  style: Style,
  leaving: ReadonlySet<Style> = new Set(),
): string | undefined {
  if (style.reserved) return "it is built in";
  const [tie] = editing.tiesOf(style);
  if (tie) return tie.reason;
  if (style.needed) return "the document’s own settings name it";
  const referrer = referrersOf(resolution)
    .get(style.id)
    ?.find((each) => !leaving.has(each.style));
  return referrer && `the ${referrer.style.kind} style ${referrer.style.name} names it as its ${referrer.label}`;
}

/** By style: its text takes the other style, and the styles that were based on it keep their look. */
export function replacing(
  resolution: Resolution,
  replacements: ReadonlyMap<Style, Style | undefined>,
): Map<Style, SingleEdit[]> {
  if (replacements.size === 0) return new Map();
  const { cascade } = resolution;
  const { graph } = cascade;
  const holders = holdersBy(resolution, (markup) =>
    cascade.applied(markup).missing ? undefined : cascade.applied(markup).style,
  );
  const staying = (start: Style | undefined): Style | undefined => {
    const passed = new Set<Style>();
    let style = start;
    for (; style && replacements.has(style) && !passed.has(style); style = replacements.get(style)) passed.add(style);
    return style && replacements.has(style) ? undefined : style;
  };
  const parents = new Map<Style, Style | undefined>();
  for (const style of replacements.keys()) {
    const heir = staying(style);
    const above = heir && graph.withDescendants([style]).has(heir) ? graph.parentOf(style) : heir;
    // A style that stays must not come to be based on itself, or on one of its own descendants.
    for (const child of graph.childrenOf(style)) parents.set(child, above === style ? undefined : above);
  }
  const moves = rebased(resolution, parents);
  return new Map(
    [...replacements.keys()].map((style) => [
      style,
      [
        ...applying(staying(style), holders.get(style)),
        ...graph.childrenOf(style).flatMap((child) => moves.get(child) ?? []),
        { op: "delete", owner: ownerOf(style) },
      ],
    ]),
  );
}
