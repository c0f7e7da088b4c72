import type { Finding } from "../../../cascade/finding.ts";
import { DamagedPart, Refusal } from "../../../container/errors.ts";
import { checkSize, type Package } from "../../../container/package.ts";
import type { Part } from "../../../container/part.ts";
import { folderOf } from "../../../container/paths.ts";
import { streamXml } from "../../../container/xml.ts";
import type { XmlElement } from "../../../container/xml-tree.ts";
import { shortened } from "../../../lib/wording.ts";
import { missingPart } from "../../findings/missing-part.ts";
import { readParts } from "../../read-parts.ts";
import { PrunedTree } from "./trees.ts";

export interface Tree {
  part: string;
  root: XmlElement;
}

/** All of a document but its text and pages, and the parts that hold those. */
export interface Resources {
  /** The design map, then the styles and swatches. A single file is its own map. */
  trees: [Tree, ...Tree[]];
  stories: Part[];
  spreads: Part[];
  preferences: Tree[];
  fonts: Part[];
  /** Tag mappings, which only tell what styles are needed. */
  settings: Part[];
  /** Parts that are missing or damaged. Grows while the content is read. */
  faults: Finding[];
}

const CONTENT = new Set(["Story", "XmlStory", "Spread", "MasterSpread"]);
/** A longer single file is read only up to its text, so that it opens as fast as a package. */
const READ_WHOLE_BELOW = 2 ** 22;

function readMap(entry: Part): { root: XmlElement; holdsContent: boolean } {
  let holdsContent = false;
  let holdsStyles = false;
  const tree = new PrunedTree((name) => {
    holdsStyles ||= name === "ParagraphStyle";
    holdsContent ||= CONTENT.has(name);
    return CONTENT.has(name);
  });
  try {
    for (const _ of streamXml(entry, tree)) if (holdsContent && holdsStyles && entry.size > READ_WHOLE_BELOW) break;
  } catch (error) {
    // Damage past the styles is reported when the text is read.
    if (!(error instanceof DamagedPart && holdsContent)) throw error;
  }
  while (!tree.root) tree.close();
  return { root: tree.root, holdsContent };
}

/** Reads a part into a tree, pausing as `streamXml` does. */
export function* readTree(part: Part, use: (tree: Tree) => void): Generator<number> {
  const tree = new PrunedTree();
  yield* streamXml(part, tree);
  use({ part: part.path, root: tree.root as XmlElement });
}

export function readResources(container: Package, entry: Part): Resources {
  checkSize([entry]);
  const { root, holdsContent } = readMap(entry);
  if (root.name !== "Document")
    throw new Refusal(
      `${entry.path} is not an InDesign document: its root element is <${shortened(root.name, 40)}>, and must be <Document>. Mend whatever wrote it, or export the document from InDesign as IDML.`,
    );
  const faults: Finding[] = [];
  const sourcesOf = (type: string): string[] =>
    root.children.flatMap(({ name, attributes: { src } }) => (src && name.endsWith(`:${type}`) ? [src] : []));
  const listed = (...types: string[]): Part[] => {
    const parts = new Set<Part>();
    for (const source of new Set(types.flatMap(sourcesOf))) {
      const part = container.get(folderOf(entry.path) + source);
      if (part) parts.add(part);
      else faults.push(missingPart(source));
    }
    return [...parts];
  };

  const styles = listed("Styles");
  if (faults.length > 0)
    throw new Refusal(
      `The part ${faults[0]?.subjects[0]}, which holds the styles, is missing. Open the whole package, or export it again.`,
    );
  const graphics = listed("Graphic");
  const stories = [...(holdsContent ? [entry] : []), ...listed("Story", "BackingStory")];
  const spreads = listed("Spread", "MasterSpread");
  const preferenceParts = listed("Preferences");
  const settings = listed("Mapping");
  // A package without its list of fonts loses nothing that is shown, so that is no fault.
  const fonts = sourcesOf("Fonts").flatMap((source) => container.get(folderOf(entry.path) + source) ?? []);
  checkSize([...styles, ...graphics, ...stories, ...spreads, ...preferenceParts, ...settings, ...fonts]);

  const trees: Resources["trees"] = [{ part: entry.path, root }];
  const keep = (part: Part): Generator<number> => readTree(part, (tree) => trees.push(tree));
  for (const part of styles) Array.from(keep(part));
  Array.from(readParts(graphics, keep, faults));
  const preferences: Tree[] = [];
  Array.from(readParts(preferenceParts, (part) => readTree(part, (tree) => preferences.push(tree)), faults));
  return { trees, stories, spreads, preferences, fonts, settings, faults };
}
