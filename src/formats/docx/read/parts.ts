import type { Finding } from "../../../cascade/finding.ts";
import { DamagedPart } from "../../../container/errors.ts";
import { checkSize, type Package } from "../../../container/package.ts";
import type { Part } from "../../../container/part.ts";
import { folderOf } from "../../../container/paths.ts";
import type { TreeBuilder, XmlElement } from "../../../container/xml-tree.ts";
import { damagedPart } from "../../findings/damaged-part.ts";
import { missingPart } from "../../findings/missing-part.ts";
import { readEmbeddedFonts } from "./font-table.ts";
import { readTree } from "./namespaces.ts";
import { NO_NUMBERING, type Numbering } from "./numbering.ts";
import { NumberingReader } from "./numbering-reader.ts";
import { readPageCount } from "./page-count.ts";
import { ROOT_RELATIONSHIPS, relationshipsOf } from "./relationships.ts";
import { type DocumentSettings, readSettings } from "./settings.ts";
import { readStyleSheet, type StyleSheet } from "./styles.ts";
import { Theme } from "./theme.ts";

/** All that a document defines apart from its text. */
export interface Definitions {
  sheet: StyleSheet;
  numbering: Numbering;
  settings: DocumentSettings;
  theme: Theme;
  /** In lower case. Read on first use. */
  embeddedFonts(): ReadonlySet<string>;
  savedPageCount(): number | undefined;
}

export interface DocumentParts {
  definitions: Definitions;
  /** The parts that hold text, in reading order, each with its name in the text panel. */
  stories: Map<Part, string>;
  findings: Finding[];
}

const STORY_NAMES = {
  footnotes: "Footnotes",
  endnotes: "Endnotes",
  header: "Header",
  footer: "Footer",
  comments: "Comments",
};
const DEFINITION_PARTS = ["styles", "numbering", "settings", "theme"];
const FONT_TABLE = "fontTable";

function packageRoot(container: Package, entry: Part): string {
  for (let folder = folderOf(entry.path); folder !== ""; folder = folderOf(folder.slice(0, -1)))
    if (container.get(folder + ROOT_RELATIONSHIPS) ?? container.get(`${folder}[Content_Types].xml`)) return folder;
  return "";
}

function relatedParts(container: Package, entry: Part, findings: Finding[]): Map<string, Set<Part>> {
  const byType = new Map(
    [...DEFINITION_PARTS, FONT_TABLE, ...Object.keys(STORY_NAMES)].map((type) => [type, new Set<Part>()]),
  );
  for (const { type, path } of relationshipsOf(container, packageRoot(container, entry), entry.path)) {
    const parts = byType.get(type);
    if (!parts) continue;
    const part = container.get(path);
    if (part) parts.add(part);
    else if (type !== FONT_TABLE) findings.push(missingPart(path));
  }
  return byType;
}

function storiesOf(entry: Part, related: Map<string, Set<Part>>): Map<Part, string> {
  const stories = new Map([[entry, "Body"]]);
  for (const [type, place] of Object.entries(STORY_NAMES)) {
    // Shorter paths first, so that header10 comes after header9.
    const parts = [...(related.get(type) ?? [])].sort(
      (a, b) => a.path.length - b.path.length || (a.path < b.path ? -1 : 1),
    );
    for (const [index, part] of parts.entries())
      if (!stories.has(part)) stories.set(part, parts.length > 1 ? `${place} ${index + 1}` : place);
  }
  return stories;
}

export function readDocumentParts(container: Package, entry: Part): DocumentParts {
  const findings: Finding[] = [];
  const related = relatedParts(container, entry, findings);
  checkSize([entry, ...[...related.values()].flatMap((parts) => [...parts])]);
  const [styles, numberingPart, settingsPart, themePart] = DEFINITION_PARTS.map(
    (type) => [...(related.get(type) ?? [])][0],
  );
  const readUnlessDamaged = (part: Part | undefined, builder?: TreeBuilder): XmlElement | undefined => {
    try {
      return part && readTree(part, builder);
    } catch (error) {
      if (!(error instanceof DamagedPart)) throw error;
      findings.push(damagedPart(error.part, error.detail));
      return undefined;
    }
  };
  const settings = readSettings(readUnlessDamaged(settingsPart));
  const theme = new Theme(readUnlessDamaged(themePart), settings);
  const lists = new NumberingReader(numberingPart?.path ?? "", theme);
  const numbering = readUnlessDamaged(numberingPart, lists) ? lists.finish() : NO_NUMBERING;
  const needed = new Set([...numbering.styles, ...settings.styles]);
  // Without its styles every answer would be wrong, so damage there refuses the document.
  const sheet = readStyleSheet(styles && readTree(styles), styles?.path ?? "", theme, needed);
  const savedPageCount = (): number | undefined => readPageCount(container, packageRoot(container, entry));
  let embedded: Set<string> | undefined;
  const embeddedFonts = (): Set<string> => {
    embedded ??= readEmbeddedFonts([...(related.get(FONT_TABLE) ?? [])][0]);
    return embedded;
  };
  return {
    definitions: { sheet, numbering, settings, theme, embeddedFonts, savedPageCount },
    stories: storiesOf(entry, related),
    findings,
  };
}
