import type { XmlElement } from "../../../container/xml-tree.ts";
import { isNumber } from "./numbers.ts";
import type { Tree } from "./resources.ts";
import { settingOf } from "./values.ts";

/** The document's own settings: the elements of Preferences.xml, and those directly in the design map. */
export class Preferences {
  private readonly byName = new Map<string, XmlElement>();

  constructor(trees: Tree[]) {
    for (const { root } of trees)
      for (const element of root.children) if (!this.byName.has(element.name)) this.byName.set(element.name, element);
  }

  /** `get("GridPreference", "BaselineDivision")`. Generated files, stories and snippets leave most of them out. */
  get(element: string, name: string): string | undefined {
    const found = this.byName.get(element);
    return found && settingOf(found, name);
  }

  number(element: string, name: string): number | undefined {
    const value = this.get(element, name);
    return value !== undefined && isNumber(value) ? Number(value) : undefined;
  }
}
