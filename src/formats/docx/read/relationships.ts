import type { Package } from "../../../container/package.ts";
import { baseName, folderOf, resolveReference } from "../../../container/paths.ts";
import { readXml } from "../../../container/xml-tree.ts";

export const ROOT_RELATIONSHIPS = "_rels/.rels";

export interface Relationship {
  /** The last step of its type, which Strict and Transitional share: "styles". */
  type: string;
  path: string;
}

/** What the part `from` points to within the package, whose top is the folder `root`. */
export function relationshipsOf(container: Package, root: string, from: string): Relationship[] {
  const part = container.get(`${folderOf(from)}_rels/${baseName(from)}.rels`);
  if (!part) return [];
  return readXml(part).children.flatMap(({ attributes: { Type, Target, TargetMode } }) => {
    if (!Type || !Target || TargetMode === "External") return [];
    const path = /^[\\/]/.test(Target) ? resolveReference(root, `.${Target}`) : resolveReference(from, Target);
    return [{ type: baseName(Type), path }];
  });
}
