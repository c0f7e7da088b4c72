import type { Paragraph } from "../../../cascade/content.ts";
import { copyOf, element, isElement, type NewElement, type XmlNode } from "../../../container/xml-node.ts";
import type { XmlElement } from "../../../container/xml-tree.ts";
import { entryOf, groupBy } from "../../../lib/maps.ts";
import { BASIC_PARAGRAPH, CHARACTER, KIND_OF_ROLE, PARAGRAPH } from "../kinds.ts";
import type { IdmlDocument } from "../read/document.ts";
import { isFormatting, withoutPrivate } from "../read/source.ts";
import type { Declared } from "../read/style-sheet.ts";
import { descendants } from "../read/trees.ts";
import { settingOf } from "../read/values.ts";
import { referencesIn } from "../resolve/links.ts";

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

/** The styles that can affect the paragraph under either rule set, in the order of the file. */
export function stylesNeeded(
  { styles, content }: IdmlDocument,
  paragraph: Paragraph,
  preferences: XmlElement[],
): Declared[] {
  const needed = new Set<Declared | undefined>([styles.rootOf(CHARACTER), styles.rootOf(PARAGRAPH)]);
  const needReferences = (values: ReadonlyMap<string, string>): void => {
    for (const { kind, reference } of referencesIn(values)) needed.add(styles.find(kind, reference));
  };
  for (const { role, style, values } of [
    paragraph.markup,
    ...content.runsOf(paragraph).map((run) => content.markupOf(run)),
  ]) {
    const applied = style === null ? undefined : styles.find(KIND_OF_ROLE[role], style);
    needed.add(applied ?? (role === "paragraph" ? styles.find(PARAGRAPH, BASIC_PARAGRAPH) : undefined));
    needReferences(values);
  }
  for (const preference of preferences) {
    needed.add(styles.find(PARAGRAPH, settingOf(preference, "FootnoteTextStyle") ?? "n"));
    needed.add(styles.find(CHARACTER, settingOf(preference, "FootnoteMarkerStyle") ?? "n"));
  }
  for (const declared of needed) {
    if (!declared) continue;
    const { parent, values } = declared.style;
    if (parent !== null) needed.add(styles.get(parent));
    needReferences(values);
  }
  return styles.all.filter((declared) => needed.has(declared));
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
