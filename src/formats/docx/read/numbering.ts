import type { SourceRef } from "../../../cascade/chain.ts";
import type { StyleGraph } from "../../../cascade/style-graph.ts";
import { childNamed, type XmlElement } from "../../../container/xml-tree.ts";
import { memoised } from "../../../lib/maps.ts";
import { childrenNamed, childValue, isSwitchedOn } from "./namespaces.ts";
import { PropertyReader } from "./properties.ts";
import { wholeNumber } from "./sections.ts";
import type { Theme } from "./theme.ts";

export const NUM_ID = "pPr.numPr.numId";
export const LEVEL = "pPr.numPr.ilvl";

export interface Level {
  /** What a what-if edits. Lists that share a definition share its levels. */
  id: string;
  index: number;
  /** The paragraph style that is tied to it. */
  style: string | undefined;
  /** The character style of its number. */
  numberStyle: string | undefined;
  values: ReadonlyMap<string, string>;
  element: XmlElement;
  origin: SourceRef;
}

type Levels = ReadonlyMap<number, Level>;

const NONE: ReadonlyMap<number, never> = new Map<number, never>();

export class ListDefinition {
  /** The list style whose list holds the real definition. */
  readonly linkedStyle: string | undefined;
  private source: Levels | (() => Levels);

  constructor(readLevels: () => Levels, linkedStyle: string | undefined) {
    this.source = readLevels;
    this.linkedStyle = linkedStyle;
  }

  /** Made when first asked for: a document can carry thousands of lists. */
  get levels(): Levels {
    if (typeof this.source === "function") this.source = this.source();
    return this.source;
  }
}

export interface Numbering {
  /** By `numId`. `starts` has the number at which the list restarts a level. */
  lists: Map<
    number,
    { definition: ListDefinition | undefined; overrides: Levels; starts: ReadonlyMap<number, number> }
  >;
  /** Ids of the styles that lists name. */
  styles: string[];
  /** Every attribute that a level sets. */
  attributes: Set<string>;
}

export function readNumbering(root: XmlElement | undefined, part: string, theme: Theme): Numbering {
  const reader = new PropertyReader(theme);
  const styles: string[] = [];
  const attributes = new Set<string>();
  const named = (element: XmlElement | undefined, name: string): string | undefined => {
    const id = childValue(element, name);
    if (id !== undefined) styles.push(id);
    return id;
  };
  const contentOf = memoised((children: XmlElement[]) => {
    const level = { name: "w:lvl", attributes: {}, children, text: "", at: 0 };
    const numberStyle = named(childNamed(level, "w:rPr"), "w:rStyle");
    const values = reader.valuesOf(children);
    for (const name of values.keys()) attributes.add(name);
    return { style: named(level, "w:pStyle"), numberStyle, values };
  });
  const levelsOf = (elements: XmlElement[], owner: string): Levels => {
    const levels = new Map<number, Level>();
    for (const element of elements) {
      const index = Number(element.attributes["w:ilvl"] ?? 0);
      const { style, numberStyle, values } = contentOf(element.children);
      const origin = { part, at: element.at };
      levels.set(index, { id: `${owner}/${index}`, index, style, numberStyle, values, element, origin });
    }
    return levels;
  };
  const definitions = new Map<number, ListDefinition>();
  const lists: Numbering["lists"] = new Map();
  const addDefinition = (element: XmlElement): void => {
    const id = Number(element.attributes["w:abstractNumId"]);
    named(element, "w:styleLink");
    for (const { name, children } of element.children) if (name === "w:lvl") contentOf(children);
    const levels = (): Levels => levelsOf(childrenNamed(element, "w:lvl"), `list-definition/${id}`);
    definitions.set(id, new ListDefinition(levels, named(element, "w:numStyleLink")));
  };
  const addList = (element: XmlElement): void => {
    const id = Number(element.attributes["w:numId"]);
    const definition = definitions.get(Number(childValue(element, "w:abstractNumId")));
    if (!childNamed(element, "w:lvlOverride")) {
      lists.set(id, { definition, overrides: NONE, starts: NONE });
      return;
    }
    const overriding = childrenNamed(element, "w:lvlOverride");
    const starts = new Map<number, number>();
    for (const override of overriding) {
      const start = wholeNumber(childValue(override, "w:startOverride"));
      if (start !== undefined) starts.set(Number(override.attributes["w:ilvl"] ?? 0), start);
    }
    const levels = overriding.flatMap((each) => childrenNamed(each, "w:lvl"));
    lists.set(id, { definition, overrides: levelsOf(levels, `list/${id}`), starts });
  };
  childrenNamed(root, "w:abstractNum").forEach(addDefinition);
  childrenNamed(root, "w:num").forEach(addList);
  return { lists, styles, attributes };
}

const MAX_STYLE_LINKS = 8;

export interface List {
  /** With the list's overrides in place. */
  levels: Levels;
  /** Lists that share it count on from each other. */
  definition: ListDefinition;
  /** By level, the number at which this list restarts it. */
  starts: ReadonlyMap<number, number>;
}

/** As `listWithId`, but a list that links to no style needs none of its levels for it. */
export function hasDefinition(numbering: Numbering, graph: StyleGraph, numId: string): boolean {
  const definition = numbering.lists.get(Number(numId))?.definition;
  return definition !== undefined && (!definition.linkedStyle || listWithId(numbering, graph, numId) !== undefined);
}

/** Undefined if the list leads to no definition. */
export function listWithId({ lists }: Numbering, graph: StyleGraph, numId: string): List | undefined {
  const levels = new Map<number, Level>();
  let list = lists.get(Number(numId));
  const starts = list?.starts ?? NONE;
  for (let step = 0; list?.definition && step < MAX_STYLE_LINKS; step += 1) {
    const { definition } = list;
    const linked = lists.get(Number(graph.get(definition.linkedStyle)?.values.get(NUM_ID)));
    const followsLink = linked !== undefined && linked.definition !== definition;
    if (!followsLink && levels.size + list.overrides.size === 0)
      return { levels: definition.levels, definition, starts };
    for (const [index, level] of [...list.overrides, ...(followsLink ? [] : definition.levels)])
      if (!levels.has(index)) levels.set(index, level);
    if (!followsLink) return { levels, definition, starts };
    list = linked;
  }
  return undefined;
}

/** How a level writes its number. */
export interface LevelNumbering {
  /** `decimal`, `bullet` and so on; for a custom format, its sample: "001, 002, 003, ...". */
  format: string;
  /** "%1.%2". */
  pattern: string;
  start: number;
  /** It restarts after any of this many top levels; undefined for all that are above it. */
  restartsAfter: number | undefined;
  /** Every level in its number is written in figures. */
  isLegal: boolean;
  suffix: string;
  isPicture: boolean;
}

const SUFFIXES = new Map(Object.entries({ space: " ", nothing: "" }));

export function numberingOf({ element }: Level): LevelNumbering {
  const choice = childNamed(childNamed(element, "mc:AlternateContent"), "mc:Choice");
  const format = (childNamed(choice, "w:numFmt") ?? childNamed(element, "w:numFmt"))?.attributes;
  return {
    format: (format?.["w:val"] === "custom" ? format["w:format"] : format?.["w:val"]) ?? "decimal",
    pattern: childValue(element, "w:lvlText") ?? "",
    start: wholeNumber(childValue(element, "w:start")) ?? 0,
    restartsAfter: wholeNumber(childValue(element, "w:lvlRestart")),
    isLegal: isSwitchedOn(childNamed(element, "w:isLgl")),
    suffix: SUFFIXES.get(childValue(element, "w:suff") ?? "") ?? "\t",
    isPicture: childNamed(element, "w:lvlPicBulletId") !== undefined,
  };
}
