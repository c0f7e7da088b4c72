import type { Package } from "../../container/package.ts";
import { escapeXml } from "../../container/xml-excerpt.ts";
import { redactText } from "../../lib/redact-text.ts";
import { numberPatternMask, type Redaction, splitEnding, standInsFor } from "../../lib/redaction.ts";
import type { WordDocument } from "./document.ts";
import { childValue } from "./read/namespaces.ts";

/** As Word names them. Other programs may put anything there. */
const GENERATED_PART =
  /^word\/(document|styles|numbering|settings|fontTable|theme\/theme|theme|footnotes|endnotes|header|footer|comments)\d*\.xml$/;

/** In the source view: the id that an author gave a cell, and the references to it. */
const CELL_ID = /(?<=:tc\s+\w+:id="|:header\s+\w+:val=")[^"]*/g;

function numberPatterns({ definitions }: WordDocument): string[] {
  return [...definitions.numbering.lists.values()]
    .flatMap(({ definition, overrides }) => [...(definition?.levels.values() ?? []), ...overrides.values()])
    .flatMap(({ element }) => childValue(element, "w:lvlText") ?? []);
}

export function redactionOf(file: WordDocument, container: Package): Redaction {
  const missing = file.findings.flatMap(({ code, subjects }) => (code === "missing-part" ? subjects : []));
  const parts = [...container.parts.map(({ path }) => path), ...missing]
    .filter((path) => !GENERATED_PART.test(path))
    .map(splitEnding);
  const standIns = standInsFor(parts.map(([stem]) => stem));
  const maskPatterns = numberPatternMask(numberPatterns(file), [String, escapeXml]);
  return {
    names: parts.map(([stem, ending]) => [stem + ending, standIns.get(stem) + ending]),
    maskValues: (shown) => maskPatterns(shown).replace(CELL_ID, redactText),
  };
}
