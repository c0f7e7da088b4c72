import type { SourceRef } from "../../../cascade/chain.ts";
import type { Style, StyleKind, StyleLink } from "../../../cascade/style.ts";
import { childNamed, type XmlElement } from "../../../container/xml-tree.ts";
import { isBuiltIn, isSuppliedByLibreOffice, isSuppliedByWord, shownName } from "./built-in-styles.ts";
import { namesakesIn, redirectParents, replacementsOf, withoutRedeclared } from "./namesakes.ts";
import { childrenNamed, childValue, isOn } from "./namespaces.ts";
import { PropertyReader } from "./properties.ts";
import type { Theme } from "./theme.ts";

export const KINDS: StyleKind[] = [
  { id: "paragraph", label: "Paragraph", noun: "paragraph style", unit: "run" },
  { id: "character", label: "Character", noun: "character style", unit: "run" },
  { id: "table", label: "Table", noun: "table style", unit: "table" },
  { id: "numbering", label: "List", noun: "list style", unit: "list" },
];

const LINKED = "linked style";

export interface StyleSheet {
  /** False where the package has no styles part. */
  exists: boolean;
  styles: Style[];
  /** Each group of styles with one name. Word uses the last of them. */
  namesakes: Style[][];
  /** By id, the id of the namesake that Word uses in a style's place. */
  replacements: Map<string, string>;
  /** By kind, the id of the style that applies where none is named. */
  defaults: Map<string, string>;
  /** By id, the names that the file has, where Word shows another. */
  writtenNames: Map<string, string>;
  documentDefaults: { values: ReadonlyMap<string, string>; origin: SourceRef | undefined };
}

function linksOf(element: XmlElement, id: string): StyleLink[] {
  return Object.entries({ "w:link": LINKED, "w:next": "next style" }).flatMap(([name, label]) => {
    const to = childValue(element, name);
    return to && to !== id ? [{ label, to }] : [];
  });
}

/** Word makes a hidden character twin for each linked style. It is used or unused with its paragraph style. */
function reserveTwins(styles: Style[]): void {
  const paragraphStyles = new Set(styles.filter(({ kind }) => kind === "paragraph").map(({ id }) => id));
  const linked = (style: Style): string[] => style.links.filter(({ label }) => label === LINKED).map(({ to }) => to);
  const twins = new Set(styles.filter(({ kind }) => kind === "paragraph").flatMap(linked));
  for (const style of styles)
    if (style.kind === "character" && (twins.has(style.id) || linked(style).some((id) => paragraphStyles.has(id))))
      style.reserved = true;
}

export function readStyleSheet(
  root: XmlElement | undefined,
  part: string,
  theme: Theme,
  needed: ReadonlySet<string>,
): StyleSheet {
  const reader = new PropertyReader(theme);
  const defaults = new Map<string, string>();
  const writtenNames = new Map<string, string>();
  const latent = new Set(childNamed(root, "w:latentStyles")?.children.map(({ attributes }) => attributes["w:name"]));
  const declared = childrenNamed(root, "w:style").map((element, index): Style => {
    const { attributes } = element;
    const written = childValue(element, "w:name") || attributes["w:styleId"] || `Style ${index + 1}`;
    const id = attributes["w:styleId"] || written;
    const kind = KINDS.find((each) => each.id === attributes["w:type"])?.id ?? "paragraph";
    const isDefault = isOn(attributes["w:default"]);
    const name = shownName(written);
    if (isDefault || (kind === "paragraph" && name === "Normal" && !defaults.has(kind))) defaults.set(kind, id);
    if (name !== written) writtenNames.set(id, written);
    return {
      id,
      kind,
      name,
      parent: childValue(element, "w:basedOn") || null,
      values: reader.valuesOf(element.children),
      links: linksOf(element, id),
      reserved: isDefault || isBuiltIn(written) || latent.has(written) || isSuppliedByLibreOffice(written),
      needed: needed.has(id),
      origin: { part, at: element.at },
    };
  });
  const namesakes = namesakesIn(declared);
  const replacements = replacementsOf(namesakes);
  const styles = withoutRedeclared(declared, namesakes);
  redirectParents(styles, replacements);
  for (const [kind, id] of defaults) defaults.set(kind, replacements.get(id) ?? id);
  // Text may still name it, and it has a finding of its own.
  for (const style of styles) if (replacements.has(style.id)) style.reserved = true;
  reserveTwins(styles);
  const ids = new Set(styles.map(({ id }) => id));
  for (const style of styles)
    if (style.parent !== null && !ids.has(style.parent) && isSuppliedByWord(style.parent, style.kind, defaults))
      style.parent = null;
  const element = childNamed(root, "w:docDefaults");
  const values = reader.valuesOf(element?.children.flatMap(({ children }) => children) ?? []);
  const documentDefaults = { values, origin: element && { part, at: element.at } };
  return { exists: root !== undefined, styles, namesakes, replacements, defaults, writtenNames, documentDefaults };
}

/** Programs that write Word files often put “Heading 1” where the id “Heading1” belongs. */
export function nameInPlaceOfId(
  { styles, writtenNames }: StyleSheet,
  reference: string,
): { fault: string; remedy: string } | undefined {
  if (styles.some(({ id }) => id === reference)) return undefined;
  const wanted = reference.toLowerCase();
  const style = styles.findLast(({ id, name }) =>
    [name, writtenNames.get(id)].some((each) => each?.toLowerCase() === wanted),
  );
  if (!style) return undefined;
  return {
    fault: `That is the name of a style, where the file must give its id, “${style.id}”.`,
    remedy: `Write “${style.id}” in whatever wrote this file.`,
  };
}
