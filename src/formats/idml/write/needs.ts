import type { Paragraph } from "../../../cascade/content.ts";
import type { Markup } from "../../../cascade/markup.ts";
import type { Overlay } from "../../../cascade/overlay.ts";
import { copyOf, element, isElement, type NewElement, type XmlNode } from "../../../container/xml-node.ts";
import type { XmlElement } from "../../../container/xml-tree.ts";
import { entryOf, groupBy } from "../../../lib/maps.ts";
import { BASIC_PARAGRAPH, CHARACTER, KIND_OF_ROLE, type Kind, PARAGRAPH } from "../kinds.ts";
import type { IdmlDocument } from "../read/document.ts";
import { referencesIn } from "../read/references.ts";
import { isFormatting, withoutPrivate } from "../read/source.ts";
import type { Declared } from "../read/style-sheet.ts";
import { descendants } from "../read/trees.ts";
import { settingOf } from "../read/values.ts";

/** What a style or range may refer to by id, other than styles. */
const RESOURCE = /^(Color|Tint|Gradient|Swatch|MixedInk|Ink|\w*StrokeStyle|NumberingList|KinsokuTable|MojikumiTable)$/;
const ALWAYS_THERE = ["Color/Black", "Color/Paper", "Swatch/None"];
/** These refer to things that are not copied, or tell where the document came from. Only old versions write the last. */
const NOT_COPIED = new Set([
  "NextStyle",
  "StyleUniqueId",
  "SwatchColorGroupReference",
  "SwatchCreatorID",
  "StrokeStyleType",
]);

/**
 * The styles that can affect the paragraph under either rule set, with and without the what-if, in the order of the
 * file. `values` are all that it and those styles then have, which may name swatches and fonts.
 */
export function stylesNeeded(
  { styles, content }: IdmlDocument,
  paragraph: Paragraph,
  preferences: XmlElement[],
  whatIf: Overlay,
): { styles: Declared[]; values: Markup["values"][] } {
  const edited = new Map(whatIf.styles(styles.all.map(({ style }) => style)).map((style) => [style.id, style]));
  const needed = new Set<string | null | undefined>([CHARACTER, PARAGRAPH].map((kind) => styles.rootOf(kind).style.id));
  const idOf = (kind: Kind, reference: string): string | undefined =>
    styles.find(kind, reference)?.style.id ?? whatIf.created.find(({ id }) => id === reference)?.id;
  const needReferences = (values: Markup["values"]): void => {
    for (const { kind, reference } of referencesIn(values)) needed.add(idOf(kind, reference));
  };
  const runs = content.runsOf(paragraph);
  const markups = [whatIf.markup(paragraph), ...runs.map((run) => whatIf.runMarkup(run))];
  for (const { role, style, values } of [paragraph.markup, ...runs.map((run) => content.markupOf(run)), ...markups]) {
    const applied = style === null ? undefined : idOf(KIND_OF_ROLE[role], style);
    needed.add(applied ?? (role === "paragraph" ? idOf(PARAGRAPH, BASIC_PARAGRAPH) : undefined));
    needReferences(values);
  }
  for (const preference of preferences) {
    needed.add(idOf(PARAGRAPH, settingOf(preference, "FootnoteTextStyle") ?? "n"));
    needed.add(idOf(CHARACTER, settingOf(preference, "FootnoteMarkerStyle") ?? "n"));
  }
  for (const id of needed)
    for (const style of id ? [styles.get(id)?.style, edited.get(id)] : []) {
      needed.add(style?.parent);
      if (style) needReferences(style.values);
    }
  const holders =
    whatIf.edits.length > 0 ? [...markups, ...[...edited.values()].filter(({ id }) => needed.has(id))] : [];
  return {
    styles: styles.all.filter(({ style }) => needed.has(style.id)),
    values: holders.map(({ values }) => values),
  };
}

function portableCopy(original: XmlElement): NewElement {
  const attributes = Object.entries(original.attributes).filter(([name]) => !NOT_COPIED.has(name));
  return { ...copyOf(original), attributes: Object.fromEntries(attributes) };
}

/** A root group for each kind, with every style inside the groups that its name gives. */
export function styleGroups(needed: Declared[]): NewElement[] {
  return [...groupBy(needed, ({ kind }) => kind)].map(([kind, members]) => {
    const root = element(`Root${kind.element}Group`, { Self: `${kind.id}Styles` });
    const groups = new Map<string, NewElement>();
    for (const { element: style } of members) {
      if (!style) continue;
      const steps = (style.attributes.Name ?? "").split(/(?<!\\):/).slice(0, -1);
      let holder = root;
      let path = "";
      for (const step of steps) {
        const outer = holder;
        path += path === "" ? step : `:${step}`;
        holder = entryOf(groups, path, () => {
          const group = element(`${kind.element}Group`, {
            Self: `${kind.element}Group/$ID/${path.replaceAll(":", "%3a")}`,
            Name: `$ID/${path}`,
          });
          outer.children.push(group);
          return group;
        });
      }
      holder.children.push(
        portableCopy(
          withoutPrivate({ ...style, children: style.children.filter(({ name }) => isFormatting(name, 1)) }),
        ),
      );
    }
    return root;
  });
}

/** The swatches, strokes and lists that these elements refer to, and that those refer to in turn. */
export function resourcesNeeded({ resources }: IdmlDocument, referrers: NewElement[]): NewElement[] {
  const byId = new Map<string | undefined, XmlElement>();
  for (const { root } of resources.trees)
    for (const each of descendants(root)) if (RESOURCE.test(each.name)) byId.set(each.attributes.Self, each);
  const needed = new Map<string | undefined, NewElement>();
  const pending: XmlNode[] = [...ALWAYS_THERE, ...referrers];
  for (const next of pending) {
    if (typeof next !== "string") {
      if (isElement(next) && next.name !== "Content")
        for (const part of [...Object.values(next.attributes), ...next.children]) pending.push(part);
      continue;
    }
    const resource = needed.has(next) ? undefined : byId.get(next);
    if (!resource) continue;
    const written = portableCopy(resource);
    needed.set(next, written);
    pending.push(written);
  }
  return [...byId.keys()].flatMap((id) => needed.get(id) ?? []);
}
