import { DamagedPart } from "../../../container/errors.ts";
import type { Package } from "../../../container/package.ts";
import { readXml } from "../../../container/xml-tree.ts";
import { relationshipsOf } from "./relationships.ts";
import { wholeNumber } from "./sections.ts";

/** How many pages the document had when it was saved, by its properties. They only serve as a check, so damage is passed over. */
export function readPageCount(container: Package, root: string): number | undefined {
  try {
    const properties = relationshipsOf(container, root, root).find(({ type }) => /^extended-?properties$/i.test(type));
    const part = properties && container.get(properties.path);
    return wholeNumber(part && readXml(part).children.find(({ name }) => /(^|:)Pages$/.test(name))?.text);
  } catch (error) {
    if (error instanceof DamagedPart) return undefined;
    throw error;
  }
}
