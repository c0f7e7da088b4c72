import { SharingTreeBuilder } from "../../../container/shared-tree.ts";
import type { Ahead } from "../../../container/xml.ts";
import { childNamed, type XmlElement } from "../../../container/xml-tree.ts";
import { memoised } from "../../../lib/maps.ts";
import { childrenNamed, childValue } from "./namespaces.ts";
import { type Level, type Levels, ListDefinition, type ListEntry, NONE, type Numbering } from "./numbering.ts";
import { PropertyReader } from "./properties.ts";
import { wholeNumber } from "./sections.ts";
import type { Theme } from "./theme.ts";

const LEVEL_ELEMENT = "w:lvl";

/** Word writes nine levels for each of what may be thousands of lists. So like levels are shared, and no tree is kept. */
export class NumberingReader extends SharingTreeBuilder {
  private readonly part: string;
  private readonly properties: PropertyReader;
  private readonly definitions = new Map<number, ListDefinition>();
  private readonly lists = new Map<number, ListEntry & { definitionId: number }>();
  private readonly styles: string[] = [];
  private readonly attributes = new Set<string>();

  private readonly contentOf = memoised((children: XmlElement[]) => {
    const level = { name: LEVEL_ELEMENT, attributes: {}, children, text: "", at: 0 };
    const numberStyle = this.styleNamedIn(childNamed(level, "w:rPr"), "w:rStyle");
    const values = this.properties.valuesOf(children);
    for (const name of values.keys()) this.attributes.add(name);
    return { style: this.styleNamedIn(level, "w:pStyle"), numberStyle, values };
  });

  constructor(part: string, theme: Theme) {
    super(LEVEL_ELEMENT);
    this.part = part;
    this.properties = new PropertyReader(theme);
  }

  override close(name?: string, ahead?: Ahead): void {
    super.close(name, ahead);
    const element = this.path.length === 1 ? this.path[0]?.children.pop() : undefined;
    if (element?.name === "w:abstractNum") this.addDefinition(element);
    else if (element?.name === "w:num") this.addList(element);
  }

  /** A list may stand before its definition. */
  finish(): Numbering {
    const { lists, styles, attributes } = this;
    for (const list of lists.values()) list.definition = this.definitions.get(list.definitionId);
    return { lists, styles, attributes };
  }

  private addDefinition(element: XmlElement): void {
    const id = Number(element.attributes["w:abstractNumId"]);
    this.styleNamedIn(element, "w:styleLink");
    const elements = childrenNamed(element, LEVEL_ELEMENT);
    for (const { children } of elements) this.contentOf(children);
    const levels = (): Levels => this.levelsOf(elements, `list-definition/${id}`);
    this.definitions.set(id, new ListDefinition(levels, this.styleNamedIn(element, "w:numStyleLink")));
  }

  private addList(element: XmlElement): void {
    const id = Number(element.attributes["w:numId"]);
    const definitionId = Number(childValue(element, "w:abstractNumId"));
    const overriding = childrenNamed(element, "w:lvlOverride");
    const levels = overriding.flatMap((each) => childrenNamed(each, LEVEL_ELEMENT));
    const overrides = levels.length > 0 ? this.levelsOf(levels, `list/${id}`) : NONE;
    const starts = overriding.length > 0 ? startsOf(overriding) : NONE;
    this.lists.set(id, { definition: undefined, definitionId, overrides, starts });
  }

  private levelsOf(elements: XmlElement[], owner: string): Levels {
    const levels = new Map<number, Level>();
    for (const element of elements) {
      const index = indexOf(element);
      const { style, numberStyle, values } = this.contentOf(element.children);
      const origin = { part: this.part, at: element.at };
      levels.set(index, { id: `${owner}/${index}`, index, style, numberStyle, values, element, origin });
    }
    return levels;
  }

  private styleNamedIn(element: XmlElement | undefined, name: string): string | undefined {
    const id = childValue(element, name);
    if (id !== undefined) this.styles.push(id);
    return id;
  }
}

const indexOf = ({ attributes }: XmlElement): number => Number(attributes["w:ilvl"] ?? 0);

function startsOf(overrides: XmlElement[]): Map<number, number> {
  const starts = new Map<number, number>();
  for (const override of overrides) {
    const start = wholeNumber(childValue(override, "w:startOverride"));
    if (start !== undefined) starts.set(indexOf(override), start);
  }
  return starts;
}
