import { SharingTreeBuilder } from "../../../container/shared-tree.ts";
import type { Ahead } from "../../../container/xml.ts";
import { childNamed, type XmlElement } from "../../../container/xml-tree.ts";
import { childrenNamed, childValue } from "./namespaces.ts";
import { type Level, type Levels, ListDefinition, type ListEntry, NONE, type Numbering } from "./numbering.ts";
import { PropertyReader } from "./properties.ts";
import { wholeNumber } from "./sections.ts";
import type { Theme } from "./theme.ts";

const LEVEL_ELEMENT = "w:lvl";

type LevelContent = Omit<Level, "id" | "origin">;

/** Word writes nine levels for each of what may be thousands of lists. So like levels are shared, and no tree is kept. */
export class NumberingReader extends SharingTreeBuilder {
  private readonly part: string;
  private readonly properties: PropertyReader;
  private readonly definitions = new Map<number, ListDefinition>();
  private readonly lists = new Map<number, ListEntry & { definitionId: number }>();
  private readonly styles: string[] = [];
  private readonly attributes = new Set<string>();

  /** Levels that are written alike share their children. */
  private readonly contents = new Map<XmlElement[], LevelContent>();
  /** Of all levels, in the order of the file. */
  private readonly levels: LevelContent[] = [];
  private readonly offsets: number[] = [];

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
    const levels = this.addLevels(element.children, "list-definition", id);
    this.definitions.set(id, new ListDefinition(levels, this.styleNamedIn(element, "w:numStyleLink")));
  }

  private addList(element: XmlElement): void {
    const id = Number(element.attributes["w:numId"]);
    const definitionId = Number(childValue(element, "w:abstractNumId"));
    const list = {
      definition: undefined,
      definitionId,
      overrides: NONE as Levels,
      starts: NONE as ListEntry["starts"],
    };
    this.lists.set(id, list);
    if (!childNamed(element, "w:lvlOverride")) return;
    const overriding = childrenNamed(element, "w:lvlOverride");
    const within = overriding.flatMap(({ children }) => children);
    list.overrides = this.addLevels(within, "list", id)();
    list.starts = startsOf(overriding);
  }

  /** Notes the levels among the elements. The answer makes them. */
  private addLevels(elements: XmlElement[], owner: string, id: number): () => Levels {
    const first = this.levels.length;
    for (const element of elements) {
      if (element.name !== LEVEL_ELEMENT) continue;
      this.levels.push(this.contents.get(element.children) ?? this.readLevel(element));
      this.offsets.push(element.at);
    }
    const end = this.levels.length;
    return () =>
      new Map(
        this.levels.slice(first, end).map((content, step): [number, Level] => {
          const origin = { part: this.part, at: this.offsets[first + step] as number };
          return [content.index, { ...content, id: `${owner}/${id}/${content.index}`, origin }];
        }),
      );
  }

  private readLevel(element: XmlElement): LevelContent {
    const numberStyle = this.styleNamedIn(childNamed(element, "w:rPr"), "w:rStyle");
    const values = this.properties.valuesOf(element.children);
    for (const name of values.keys()) this.attributes.add(name);
    const content = {
      index: indexOf(element),
      style: this.styleNamedIn(element, "w:pStyle"),
      numberStyle,
      values,
      element,
    };
    this.contents.set(element.children, content);
    return content;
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
