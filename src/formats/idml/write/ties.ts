import { decodeXML } from "entities";
import type { XmlElement } from "../../../container/xml-tree.ts";
import { entryOf } from "../../../lib/maps.ts";
import type { Tie } from "../../editing.ts";
import { forEachMatch, NAMED_WITHOUT_TEXT, textlessReferences } from "../../textless-references.ts";
import { KIND_OF_ROLE, KINDS, PARAGRAPH } from "../kinds.ts";
import type { IdmlDocument } from "../read/document.ts";
import { referencesIn } from "../read/references.ts";
import { readTree } from "../read/resources.ts";
import type { Declared } from "../read/style-sheet.ts";
import { settingOf } from "../read/values.ts";

/** By the element that names the style, or the nearest such element around the one that does. */
const TIES: [element: RegExp, tie: Tie][] = [
  [/^TOCStyle/, { reason: "a table of contents is set in it" }],
  [/^TextVariable$/, { reason: "a text variable names it" }],
  [/^(CrossReferenceFormat|BuildingBlock)$/, { reason: "a cross-reference format uses it" }],
  [/^XMLExportMap$/, { reason: "its text is mapped to an XML tag", bindsText: true }],
  [/^XMLImportMap$/, { reason: "an XML tag is mapped to it" }],
  [/^(Footnote|Endnote)Option$/, { reason: "the footnote or endnote options name it" }],
  [/^Index/, { reason: "the index is set in it" }],
  [/Default$/, { reason: "it is the document’s default for new text or objects" }],
];
const IN_CONTENTS: Tie = { reason: "the table of contents lists its text", bindsText: true, bindsName: true };
const EXPORT_TAG: Tie = { reason: "it has an export tag for EPUB, HTML or PDF", bindsText: true };
const BY_NAME: Tie = { reason: "the file refers to it by its name", bindsName: true, admitsText: true };
const IN_OVERRIDE: Tie = { reason: "an override names it, such as a paragraph’s own GREP style", admitsText: true };
const RUNNING_HEAD: Tie = { reason: "a running head takes its text", bindsText: true };
const REFERENCE =
  /(AssociatedTextVariable|Applied\w+Style|MappedStyle|PageNumberStyleOverride)\s*=\s*(?:"([^"]*)"|'([^']*)')/g;
const OTHER: Tie = { reason: "a hyperlink or one of the document’s settings names it" };
const STYLE_ELEMENTS = new Set(KINDS.map(({ element }) => element));

const hasExportTag = ({ element }: Declared): boolean =>
  element?.children.some(
    ({ name, attributes: { ExportTag = "", ExportClass = "" } }) =>
      name.endsWith("ExportTagMap") && [ExportTag, ExportClass].some((each) => !/^(\$ID\/)?$/.test(each)),
  ) ?? false;

interface References {
  /** Those that are inserted. Every new document defines a running head on [Basic Paragraph], and few insert it. */
  variables: Set<string>;
  /** How often each is applied or mapped. */
  styles: Map<string, number>;
}

function referencesWritten({ container, content }: IdmlDocument): References {
  const paths = new Set(content.stories.map(({ part }) => part));
  const parts = container.parts.filter(({ path }) => paths.has(path) || /^(XML|Stories)\/.*\.xml$/.test(path));
  const [variables, styles] = [new Set<string>(), new Map<string, number>()];
  for (const part of parts)
    forEachMatch(part, REFERENCE, ([, attribute, double, single]) => {
      const raw = double ?? single ?? "";
      const value = raw.includes("&") ? decodeXML(raw) : raw;
      if (attribute === "AssociatedTextVariable") variables.add(value);
      else styles.set(value, (styles.get(value) ?? 0) + 1);
    });
  return { variables, styles };
}

/** By a style's id, what depends on its identity. */
export function tiesIn(document: IdmlDocument): Map<string, Set<Tie>> {
  const { resources, styles, content } = document;
  const written = referencesWritten(document);
  const ties = new Map<string, Set<Tie>>();
  const add = (declared: Declared | undefined, tie: Tie): void => {
    if (declared) entryOf(ties, declared.style.id, () => new Set()).add(tie);
  };
  const visit = ({ name, attributes, children, text }: XmlElement, outer: Tie): void => {
    if (STYLE_ELEMENTS.has(name)) return;
    const isInserted =
      name === "TextVariable" &&
      children.some((child) => child.name.startsWith("Match")) &&
      written.variables.has(attributes.Self ?? "");
    const tie = isInserted ? RUNNING_HEAD : (TIES.find(([pattern]) => pattern.test(name))?.[1] ?? outer);
    for (const value of [text, ...Object.values(attributes)]) add(styles.get(value), tie);
    if (name === "TOCStyleEntry") add(styles.find(PARAGRAPH, attributes.Name ?? ""), IN_CONTENTS);
    for (const child of children) visit(child, tie);
  };
  for (const { root } of [...resources.trees, ...resources.preferences]) visit(root, OTHER);
  for (const part of resources.settings) Array.from(readTree(part, ({ root }) => visit(root, OTHER)));

  const references = [...content.markups.all, ...styles.all.map(({ style }) => style)].flatMap(({ values }) =>
    referencesIn(values),
  );
  for (const { kind, reference } of [
    ...references,
    ...content.markups.all.flatMap(({ role, style }) =>
      style === null ? [] : { kind: KIND_OF_ROLE[role], reference: style },
    ),
    ...styles.all.flatMap(({ kind, element, next }) =>
      [next, element && settingOf(element, "BasedOn")].flatMap((reference) => (reference ? { kind, reference } : [])),
    ),
  ]) {
    const found = styles.find(kind, reference);
    if (found && !found.isRoot && ![reference, `${kind.element}/${reference}`].includes(found.style.id))
      add(found, BY_NAME);
  }
  for (const { kind, reference } of content.markups.all.flatMap(({ values }) => referencesIn(values)))
    add(styles.find(kind, reference), IN_OVERRIDE);
  const textless = new Set(textlessReferences(content, written.styles));
  for (const declared of styles.all) {
    if (hasExportTag(declared)) add(declared, EXPORT_TAG);
    if (styles.needed.has(declared.style.id) && !ties.has(declared.style.id)) add(declared, OTHER);
    if (textless.has(declared.style.id)) add(declared, NAMED_WITHOUT_TEXT);
  }
  return ties;
}
