import { standsAt } from "../../../container/known-tags.ts";
import { SharingTreeBuilder } from "../../../container/shared-tree.ts";
import type { Ahead, Attributes } from "../../../container/xml.ts";
import { childNamed, type XmlElement } from "../../../container/xml-tree.ts";
import { childrenNamed, childValue } from "./namespaces.ts";
import { type Level, type Levels, ListDefinition, type ListEntry, NONE, type Numbering } from "./numbering.ts";
import { PropertyReader } from "./properties.ts";
import { wholeNumber } from "./sections.ts";
import type { Theme } from "./theme.ts";

const LEVEL_ELEMENT = "w:lvl";

const DEFINITION_ELEMENT = "w:abstractNum";

type LevelContent = Omit<Level, "id" | "origin">;

/** What is inside a definition. Its levels' offsets count from the definition's own. */
interface DefinitionContent {
  levels: { content: LevelContent; offset: number }[];
  linkedStyle: string | undefined;
}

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
  /** The last definition, as written after its start tag. Programs that make documents repeat one for every list. */
  private previous: { source: string; content: DefinitionContent } | undefined;
  /** Of the definition that is open. */
  private reading: "repeated" | "plain" | "other" = "other";

  constructor(part: string, theme: Theme) {
    super(LEVEL_ELEMENT);
    this.part = part;
    this.properties = new PropertyReader(theme);
  }

  override open(name: string, attributes: Attributes, at: number, ahead?: Ahead): void {
    super.open(name, attributes, at, ahead);
    if (name !== DEFINITION_ELEMENT || this.path.length !== 2) return;
    const source = this.previous?.source;
    this.reading = ahead ? "plain" : "other";
    if (!ahead || source === undefined || !standsAt(ahead.chunk, ahead.i, source)) return;
    this.reading = "repeated";
    ahead.i += source.lastIndexOf("<");
  }

  override close(name?: string, ahead?: Ahead): void {
    super.close(name, ahead);
    const element = this.path.length === 1 ? this.path[0]?.children.pop() : undefined;
    if (element?.name === DEFINITION_ELEMENT) this.addDefinition(element, ahead);
    else if (element?.name === "w:num") this.addList(element);
  }

  /** A list may stand before its definition. */
  finish(): Numbering {
    const { lists, styles, attributes } = this;
    for (const list of lists.values()) list.definition = this.definitions.get(list.definitionId);
    return { lists, styles, attributes };
  }

  private addDefinition(element: XmlElement, ahead: Ahead | undefined): void {
    const { at } = element;
    const id = Number(element.attributes["w:abstractNumId"]);
    const { levels, linkedStyle } =
      this.reading === "repeated" && this.previous ? this.previous.content : this.readDefinition(element, ahead);
    this.definitions.set(id, new ListDefinition(() => this.placed(levels, at, `list-definition/${id}`), linkedStyle));
  }

  private readDefinition(element: XmlElement, ahead: Ahead | undefined): DefinitionContent {
    this.styleNamedIn(element, "w:styleLink");
    const levels = this.levelsAmong(element.children, element.at);
    const content = { levels, linkedStyle: this.styleNamedIn(element, "w:numStyleLink") };
    const length = ahead && this.reading === "plain" ? ahead.position - element.at : 0;
    if (ahead && length > 0 && length <= ahead.i)
      this.previous = { source: ahead.chunk.slice(ahead.i - length, ahead.i), content };
    return content;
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
    list.overrides = this.placed(this.levelsAmong(within, 0), 0, `list/${id}`);
    list.starts = startsOf(overriding);
  }

  private levelsAmong(elements: XmlElement[], from: number): DefinitionContent["levels"] {
    return elements
      .filter(({ name }) => name === LEVEL_ELEMENT)
      .map((each) => ({ content: this.contents.get(each.children) ?? this.readLevel(each), offset: each.at - from }));
  }

  private placed(levels: DefinitionContent["levels"], from: number, owner: string): Levels {
    return new Map(
      levels.map(({ content, offset }): [number, Level] => [
        content.index,
        { ...content, id: `${owner}/${content.index}`, origin: { part: this.part, at: from + offset } },
      ]),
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
