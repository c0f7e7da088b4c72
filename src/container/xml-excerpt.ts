import type { Part } from "./part.ts";
import { streamXml } from "./xml.ts";
import { copyOf, isElement, type NewElement } from "./xml-node.ts";
import { TreeBuilder, type XmlElement } from "./xml-tree.ts";

const ENTITIES: Record<string, string> = { "&": "amp", "<": "lt", ">": "gt", '"': "quot", "\t": "#9", "\n": "#10" };
const ATTRIBUTES_ON_ONE_LINE = 3;

export function escapeXml(text: string): string {
  return text.replace(/[&<>"\t\n]/g, (character) => `&${ENTITIES[character]};`);
}

/** Indented for reading on screen. Files are written by xml-writer.ts. */
export function printXml(shown: XmlElement | NewElement, indent = ""): string {
  const { name, attributes, children: nodes } = "at" in shown ? copyOf(shown) : shown;
  const children = nodes.filter(isElement);
  const text = nodes.filter((node) => typeof node === "string").join("");
  const pairs = Object.entries(attributes).map(([key, value]) => `${key}="${escapeXml(value)}"`);
  const start = `${indent}<${[name, ...pairs].join(pairs.length > ATTRIBUTES_ON_ONE_LINE ? `\n${indent}    ` : " ")}`;
  if (children.length === 0) return text === "" ? `${start}/>` : `${start}>${escapeXml(text)}</${name}>`;
  return [`${start}>`, ...children.map((child) => printXml(child, `${indent}  `)), `${indent}</${name}>`].join("\n");
}

/** Reads a part again for the element at `at`, leaving out each descendant that `keep` turns down. */
export function elementAt(
  part: Part,
  at: number,
  keep: (name: string, depth: number) => boolean,
): XmlElement | undefined {
  const builder = new TreeBuilder();
  let depth = 0;
  let skippedAt = 0;
  const steps = streamXml(part, {
    open(name, attributes, position) {
      if (depth === 0 && position !== at) return;
      if (depth > 0 && skippedAt === 0 && !keep(name, depth)) skippedAt = depth;
      depth += 1;
      if (skippedAt === 0) builder.open(name, attributes, position);
    },
    close() {
      if (depth === 0) return;
      depth -= 1;
      if (skippedAt === 0) builder.close();
      else if (skippedAt === depth) skippedAt = 0;
    },
    text(text) {
      if (depth > 0 && skippedAt === 0) builder.text(text);
    },
  });
  while (!builder.root && !steps.next().done);
  return builder.root;
}
