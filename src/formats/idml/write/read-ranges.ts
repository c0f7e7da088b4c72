import { DamagedPart } from "../../../container/errors.ts";
import type { Part } from "../../../container/part.ts";
import { streamXml } from "../../../container/xml.ts";
import type { XmlElement } from "../../../container/xml-tree.ts";
import { isFormatting } from "../read/source.ts";
import { PrunedTree } from "../read/trees.ts";

/** The text ranges at these offsets, with their formatting and without their content, in one pass over the part. */
export function rangesAt(part: Part, offsets: number[]): Map<number, XmlElement> {
  const wanted = new Set(offsets);
  const last = offsets.reduce((a, b) => Math.max(a, b), 0);
  const ranges = new Map<number, XmlElement>();
  const path: (XmlElement | undefined)[] = [];
  let tree: PrunedTree | undefined;
  let passed = false;
  const steps = streamXml(part, {
    open(name, attributes, at) {
      if (!tree && path.at(-1) && isFormatting(name, 1)) tree = new PrunedTree();
      if (tree) {
        tree.open(name, attributes, at);
        return;
      }
      const range =
        wanted.has(at) && name.endsWith("StyleRange") ? { name, attributes, children: [], text: "", at } : undefined;
      if (range) ranges.set(at, range);
      path.push(range);
      passed = at > last;
    },
    close() {
      if (tree) tree.close();
      else path.pop();
      if (!tree?.root) return;
      path.at(-1)?.children.push(tree.root);
      tree = undefined;
    },
    text: (text) => tree?.text(text),
  });
  try {
    while (!passed && !steps.next().done);
  } catch (error) {
    // The paragraph was read once, so the damage lies after it.
    if (!(error instanceof DamagedPart)) throw error;
  }
  return ranges;
}
