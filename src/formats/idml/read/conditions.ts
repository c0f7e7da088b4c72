import type { XmlElement } from "../../../container/xml-tree.ts";
import { parseStructure } from "./lists.ts";
import { unescapeId } from "./names.ts";
import type { Tree } from "./resources.ts";
import { descendants } from "./trees.ts";

export interface Condition {
  name: string;
  visible: boolean;
  element: XmlElement;
}

export interface ConditionSet {
  id: string;
  name: string;
  /** By the condition's id. One that is not listed stays as it was saved. */
  visibility: Map<string, boolean>;
}

export interface Conditions {
  byId: Map<string, Condition>;
  sets: ConditionSet[];
}

/** The ids in `AppliedConditions`, unescaped as the keys of `Conditions.byId` are. */
export function conditionIds(applied: string | undefined): string[] {
  if (!applied) return [];
  const list = parseStructure(applied);
  const ids = Array.isArray(list) ? list.map(String) : applied.split(/\s+/);
  return ids.filter((id) => id !== "").map(unescapeId);
}

function visibilityIn(set: XmlElement): Map<string, boolean> {
  const visibility = new Map(conditionIds(set.attributes.Conditions).map((id) => [id, true]));
  for (const { name, attributes } of descendants(set))
    if (name === "VisibilityPair")
      visibility.set(unescapeId(attributes.Condition ?? ""), attributes.Visibility !== "false");
  return visibility;
}

export function readConditions(trees: Tree[]): Conditions {
  const conditions: Conditions = { byId: new Map(), sets: [] };
  for (const { root } of trees) {
    for (const element of descendants(root)) {
      if (element.name !== "Condition" && element.name !== "ConditionSet") continue;
      const { Self = "", Name = Self, Visible } = element.attributes;
      if (element.name === "ConditionSet")
        conditions.sets.push({ id: Self, name: Name, visibility: visibilityIn(element) });
      else conditions.byId.set(unescapeId(Self), { name: Name, visible: Visible !== "false", element });
    }
  }
  return conditions;
}

/** For one that is not in the document, the name that its id holds. */
export function nameOfCondition({ byId }: Conditions, id: string): string {
  return byId.get(id)?.name ?? id.replace(/^Condition\//, "");
}
