import type { OpenModel } from "../format.ts";
import { KINDS } from "./kinds.ts";
import { readDocument } from "./read/document.ts";
import { firstSpreads, readContent } from "./read/read-content.ts";
import { sourceListing } from "./read/source.ts";
import { withEditedSwatches } from "./read/swatch-edits.ts";
import { redactionOf } from "./redaction.ts";
import { createCascade } from "./resolve/cascade.ts";
import { type IdmlSwitches, RULE_SETS, SWITCH_NOTES } from "./resolve/rule-sets.ts";
import { createVocabulary } from "./vocabulary/vocabulary.ts";

export const open: OpenModel = (container, entry, host) => {
  const document = readDocument(container, entry, host);
  const { styles, content } = document;
  const vocabulary = createVocabulary(document);
  return {
    kinds: KINDS.map(({ id, label, noun, unit }) => ({ id, label, noun, unit })),
    ruleSets: RULE_SETS,
    // InDesign would lose such a document's parents, so it can't have been written for InDesign.
    defaultRuleSet: styles.all.some(({ parentInAttribute }) => parentInAttribute) ? "paged" : "indesign",
    switchNotes: SWITCH_NOTES,
    paths: entry.path.toLowerCase() === "designmap.xml" ? undefined : [entry.path],
    redaction: () => redactionOf(document),
    vocabulary,
    vocabularyUnder(overlay) {
      const edited = withEditedSwatches(document, overlay);
      return edited === document ? vocabulary : createVocabulary(edited);
    },
    content,
    read: () => readContent(document),
    firstParts: firstSpreads(document),
    cascade: (switches, options, overlay) =>
      createCascade(withEditedSwatches(document, overlay), switches as IdmlSwitches, options, overlay),
    source: (origin) => sourceListing(container, origin),
    async pageLooks(overlay) {
      const { createPageLooks } = await import("./vocabulary/look-on-page.ts");
      return createPageLooks(withEditedSwatches(document, overlay).swatches, document.preferences);
    },
    async printLooks() {
      const { createPrintLooks } = await import("./vocabulary/look-in-print.ts");
      return createPrintLooks(document);
    },
    async definitions(overlay) {
      const { definitionsOf } = await import("./definitions.ts");
      return definitionsOf(withEditedSwatches(document, overlay));
    },
    async editing() {
      const { editingOf } = await import("./write/editing.ts");
      return editingOf(document);
    },
    async reproduce(run, { cascade, redact, whatIf }) {
      const { reproduce } = await import("./write/reproduce.ts");
      return { bytes: reproduce(document, run, cascade, redact, whatIf), extension: "idml" };
    },
  };
};
