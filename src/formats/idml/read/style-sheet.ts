import { findSetter } from "../../../cascade/chain.ts";
import type { Style } from "../../../cascade/style.ts";
import { StyleGraph } from "../../../cascade/style-graph.ts";
import type { XmlElement } from "../../../container/xml-tree.ts";
import { KINDS, type Kind, NOTHING, PARAGRAPH } from "../kinds.ts";
import { EMPTY_LIST, RULE_LISTS } from "./lists.ts";
import { isBuiltInName, isReservedName, isRootName, nameInReference, splitName, withoutKey } from "./names.ts";
import type { Tree } from "./resources.ts";
import { descendants } from "./trees.ts";
import { propertyNamed, settingOf, valuesOf } from "./values.ts";

/** A style as the file declares it. */
export interface Declared {
  kind: Kind;
  /** Its parent is the one that `BasedOn` names in either form. */
  style: Style & { values: Map<string, string> };
  isRoot: boolean;
  /** `BasedOn` is written as an XML attribute only, which InDesign never does. */
  parentInAttribute: boolean;
  next?: string;
  /** None on a root that the file leaves undeclared. */
  element?: XmlElement;
}

const KIND_OF_ELEMENT = new Map(KINDS.map((kind) => [kind.element, kind]));

/** The styles of all kinds, and how a reference finds one. */
export class StyleSheet {
  readonly all: Declared[] = [];
  /** Ids of the styles that the document itself refers to. Grows while the content is read. */
  readonly needed = new Set<string>();
  private readonly byId = new Map<string, Declared>();
  private readonly byName = new Map<string, Declared>();
  private readonly roots = new Map<Kind, Declared>();

  constructor(trees: Tree[]) {
    for (const { part, root } of trees) {
      for (const element of descendants(root)) {
        const kind = KIND_OF_ELEMENT.get(element.name);
        if (kind) this.declare(kind, element, part);
      }
    }
    for (const kind of KINDS) if (!this.roots.has(kind)) this.declareEmptyRoot(kind);
    for (const declared of this.all) this.readParent(declared);
    this.readClearedLists();
    for (const { root } of trees) this.noteReferences(root);
  }

  get(id: string): Declared | undefined {
    return this.byId.get(id);
  }

  rootOf(kind: Kind): Declared {
    return this.roots.get(kind) as Declared;
  }

  find(kind: Kind, reference: string): Declared | undefined {
    const exact = this.byId.get(reference);
    const found = exact?.kind === kind ? exact : this.byId.get(`${kind.element}/${reference}`);
    if (found?.kind === kind) return found;
    // A reference that names another kind must not find a namesake in this one.
    if (KINDS.some((other) => other !== kind && reference.startsWith(`${other.element}/`))) return undefined;
    const name = nameInReference(reference);
    const named = this.byName.get(`${kind.id}/${reference}`) ?? this.byName.get(`${kind.id}/${name}`);
    return named ?? (isRootName(kind, name) ? this.rootOf(kind) : undefined);
  }

  nameOf(reference: string): string {
    return this.byId.get(reference)?.style.name ?? splitName(nameInReference(reference)).name;
  }

  need(kind: Kind, reference: string | undefined): void {
    const found = reference === undefined ? undefined : this.find(kind, reference);
    if (found) this.needed.add(found.style.id);
  }

  /** Marks as needed whatever the settings under `root` name: footnotes, contents, variables, defaults. */
  noteReferences(root: XmlElement): void {
    const pending = [root];
    for (const { name, attributes, children, text } of pending) {
      if (KIND_OF_ELEMENT.has(name)) continue;
      for (const value of [text, ...Object.values(attributes)]) if (this.byId.has(value)) this.needed.add(value);
      if (name === "TOCStyleEntry") this.need(PARAGRAPH, attributes.Name);
      for (const child of children) pending.push(child);
    }
  }

  private declare(kind: Kind, element: XmlElement, part: string): void {
    const { Self, Name = nameInReference(Self ?? "") } = element.attributes;
    const isRoot = isRootName(kind, Name) || isRootName(kind, nameInReference(Self ?? ""));
    const style: Declared["style"] = {
      id: Self ?? `${kind.element}/${Name}`,
      kind: kind.id,
      ...splitName(Name),
      parent: null,
      values: valuesOf(element),
      links: [],
      reserved: isRoot || isReservedName(Name) || isReservedName(nameInReference(Self ?? "")),
      baseline: isRoot,
      origin: { part, at: element.at },
    };
    this.add(Name, { kind, style, isRoot, parentInAttribute: false, next: settingOf(element, "NextStyle"), element });
  }

  private declareEmptyRoot(kind: Kind): void {
    const key = `$ID/${kind.roots[0]}`;
    let id = `${kind.element}/${key}`;
    // A style of another kind may have taken the usual id.
    while (this.byId.has(id)) id += "*";
    const fields = { id, kind: kind.id, name: withoutKey(key), parent: null };
    const style = { ...fields, values: new Map(), links: [], reserved: true, baseline: true };
    this.add(key, { kind, style, isRoot: true, parentInAttribute: false });
  }

  private add(name: string, declared: Declared): void {
    const { kind, style, isRoot } = declared;
    this.all.push(declared);
    if (this.byId.has(style.id)) return;
    this.byId.set(style.id, declared);
    if (!this.byName.has(`${kind.id}/${name}`)) this.byName.set(`${kind.id}/${name}`, declared);
    if (isRoot && !this.roots.has(kind)) this.roots.set(kind, declared);
  }

  private readParent(declared: Declared): void {
    const { kind, element, isRoot, style } = declared;
    if (!element || isRoot) return;
    const property = propertyNamed(element, "BasedOn");
    const reference = property ? property.text : element.attributes.BasedOn;
    if (!reference?.trim() || reference === NOTHING) return;
    declared.parentInAttribute = !property;
    const parent = this.find(kind, reference) ?? this.find(kind, reference.trim());
    const implied = !parent && !this.byId.has(reference) && isBuiltInName(nameInReference(reference));
    style.parent = (implied ? this.rootOf(kind) : parent)?.style.id ?? reference;
  }

  /** InDesign sets `Empty…Styles` on every style without such rules. It clears a list only where one is inherited. */
  private readClearedLists(): void {
    if (!this.all.some(({ style }) => RULE_LISTS.some(({ name }) => style.values.has(name)))) return;
    const graph = new StyleGraph(this.all.map(({ style }) => style));
    const cleared = this.all.flatMap(({ style, element }) => {
      const flagged = RULE_LISTS.filter(
        ({ name, flag }) => element?.attributes[flag] === "true" && !style.values.has(name),
      );
      return flagged.filter(({ name }) => findSetter(graph.chainOf(style), name)).map(({ name }) => ({ style, name }));
    });
    for (const { style, name } of cleared) style.values.set(name, EMPTY_LIST);
  }
}
