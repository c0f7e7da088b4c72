import type { SourceRef } from "../../../cascade/chain.ts";
import type { StyleGraph } from "../../../cascade/style-graph.ts";
import { childNamed, type XmlElement } from "../../../container/xml-tree.ts";
import { childrenNamed, childValue } from "./namespaces.ts";
import { readProperties } from "./properties.ts";
import type { Theme } from "./theme.ts";

export const NUM_ID = "pPr.numPr.numId";
export const LEVEL = "pPr.numPr.ilvl";

export interface Level {
  /** What a what-if edits. Lists that share a definition share its levels. */
  id: string;
  index: number;
  /** The paragraph style that is tied to it. */
  style: string | undefined;
  values: ReadonlyMap<string, string>;
  element: XmlElement;
  origin: SourceRef;
}

type Levels = Map<number, Level>;

interface ListDefinition {
  levels: Levels;
  /** The list style whose list holds the real definition. */
  linkedStyle: string | undefined;
}

export interface Numbering {
  /** By `numId`. */
  lists: Map<number, { definition: ListDefinition | undefined; overrides: Levels }>;
  /** Ids of the styles that lists name. */
  styles: string[];
}

export function readNumbering(root: XmlElement | undefined, part: string, theme: Theme): Numbering {
  const styles: string[] = [];
  const named = (element: XmlElement | undefined, name: string): string | undefined => {
    const id = childValue(element, name);
    if (id !== undefined) styles.push(id);
    return id;
  };
  const levelsOf = (elements: XmlElement[], owner: string): Levels => {
    const levels: Levels = new Map();
    for (const element of elements) {
      const index = Number(element.attributes["w:ilvl"] ?? 0);
      let values: Level["values"] | undefined;
      named(childNamed(element, "w:rPr"), "w:rStyle");
      levels.set(index, {
        id: `${owner}/${index}`,
        index,
        style: named(element, "w:pStyle"),
        element,
        origin: { part, at: element.at },
        // Long documents carry thousands of levels that no paragraph uses.
        get values() {
          values ??= readProperties(element.children, theme);
          return values;
        },
      });
    }
    return levels;
  };
  const definitions = new Map<number, ListDefinition>();
  for (const element of childrenNamed(root, "w:abstractNum")) {
    const id = Number(element.attributes["w:abstractNumId"]);
    named(element, "w:styleLink");
    const levels = levelsOf(childrenNamed(element, "w:lvl"), `list-definition/${id}`);
    definitions.set(id, { levels, linkedStyle: named(element, "w:numStyleLink") });
  }
  const lists: Numbering["lists"] = new Map();
  for (const element of childrenNamed(root, "w:num")) {
    const id = Number(element.attributes["w:numId"]);
    const overriding = childrenNamed(element, "w:lvlOverride").flatMap((each) => childrenNamed(each, "w:lvl"));
    const definition = definitions.get(Number(childValue(element, "w:abstractNumId")));
    lists.set(id, { definition, overrides: levelsOf(overriding, `list/${id}`) });
  }
  return { lists, styles };
}

const MAX_STYLE_LINKS = 8;

/** A list's levels, with its overrides in place. Undefined if the list leads to no definition. */
export function levelsOfList({ lists }: Numbering, graph: StyleGraph, numId: string): Levels | undefined {
  const levels: Levels = new Map();
  let list = lists.get(Number(numId));
  for (let step = 0; list?.definition && step < MAX_STYLE_LINKS; step += 1) {
    const { linkedStyle, levels: own } = list.definition;
    const linked = lists.get(Number(graph.get(linkedStyle)?.values.get(NUM_ID)));
    const followsLink = linked !== undefined && linked.definition !== list.definition;
    for (const [index, level] of [...list.overrides, ...(followsLink ? [] : own)])
      if (!levels.has(index)) levels.set(index, level);
    if (!followsLink) return levels;
    list = linked;
  }
  return undefined;
}
