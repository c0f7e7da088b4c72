import type { SourceRef } from "../../../cascade/chain.ts";
import type { StyleGraph } from "../../../cascade/style-graph.ts";
import { childNamed, type XmlElement } from "../../../container/xml-tree.ts";
import { childValue, isSwitchedOn } from "./namespaces.ts";
import { wholeNumber } from "./sections.ts";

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
  /** Or one that is written alike. */
  element: XmlElement;
  origin: SourceRef;
}

export type Levels = ReadonlyMap<number, Level>;

export const NONE: ReadonlyMap<number, never> = new Map<number, never>();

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

export interface ListEntry {
  definition: ListDefinition | undefined;
  overrides: Levels;
  /** By level, the number at which this list restarts it. */
  starts: ReadonlyMap<number, number>;
}

export interface Numbering {
  /** By `numId`. */
  lists: ReadonlyMap<number, ListEntry>;
  /** Ids of the styles that lists name. */
  styles: readonly string[];
  /** Every attribute that a level sets. */
  attributes: ReadonlySet<string>;
}

export const NO_NUMBERING: Numbering = { lists: NONE, styles: [], attributes: new Set() };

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
