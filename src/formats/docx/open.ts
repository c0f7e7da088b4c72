import { Content, type Paragraph } from "../../cascade/content.ts";
import { perMarkup } from "../../cascade/markup.ts";
import { Overlay } from "../../cascade/overlay.ts";
import { declaredOf, type Stack } from "../../cascade/stack.ts";
import type { Style } from "../../cascade/style.ts";
import type { Package } from "../../container/package.ts";
import type { Part } from "../../container/part.ts";
import { streamXml } from "../../container/xml.ts";
import { memoised } from "../../lib/maps.ts";
import type { Model, RuleSet } from "../format.ts";
import { readParts } from "../read-parts.ts";
import type { WordDocument } from "./document.ts";
import type { ReadContext } from "./read/flow.ts";
import { canonical } from "./read/namespaces.ts";
import { readDocumentParts } from "./read/parts.ts";
import { PropertyCollector } from "./read/property-collector.ts";
import { TextRecords } from "./read/records.ts";
import { sourceListing } from "./read/source.ts";
import { StoryReader } from "./read/story-reader.ts";
import { KINDS } from "./read/styles.ts";
import { hasWideBands } from "./read/table-reader.ts";
import { redactionOf } from "./redaction.ts";
import { WordCascade } from "./resolve/cascade.ts";
import { addFootnotePages, addPages } from "./resolve/pages.ts";
import { createVocabulary } from "./vocabulary/vocabulary.ts";

const WORD: RuleSet = { id: "word", label: "Word", description: "As Microsoft Word resolves styles.", switches: {} };
const BREAK_BEFORE = "pPr.pageBreakBefore";

/** Pages are those of the file as it was saved, so no what-if moves them. */
function pageBreaksBefore(file: WordDocument): (paragraph: Paragraph) => boolean {
  const cascade = new WordCascade(file, new Overlay(file.content));
  const { paragraphs } = cascade;
  const breaks = (stack: Stack): boolean => declaredOf(stack, BREAK_BEFORE) === "true";
  const byStyle = memoised((style: Style | undefined) => breaks(paragraphs.build(style)));
  // Unless it or a list can set one, a paragraph goes by its style alone.
  const isByList = file.definitions.numbering.attributes.has(BREAK_BEFORE);
  const byMarkup = perMarkup((markup) =>
    isByList || markup.values.has(BREAK_BEFORE)
      ? breaks(paragraphs.of(markup))
      : byStyle(cascade.applied(markup).style),
  );
  return ({ markup }) => byMarkup(markup);
}

export function open(container: Package, entry: Part): Model {
  const { definitions, stories, findings } = readDocumentParts(container, entry);
  const content = new Content();
  const records = new TextRecords();
  const file: WordDocument = { definitions, content, records, findings, embeddedFiles: new Map() };
  const { styles } = definitions.sheet;
  const context: ReadContext = {
    content,
    records,
    theme: definitions.theme,
    collector: new PropertyCollector(definitions.theme),
    wideBands: styles.some(({ values }) => hasWideBands(values)),
  };

  function* readStory(part: Part): Generator<number> {
    const reader = new StoryReader(context, part.path, stories.get(part) as string, part === entry);
    try {
      yield* streamXml(part, canonical(reader));
    } finally {
      reader.finish();
    }
    if (reader.embeddedFiles > 0) file.embeddedFiles.set(part.path, reader.embeddedFiles);
    const story = content.storyWithId(part.path);
    if (story && part === entry) addPages(file, story, pageBreaksBefore(file));
    else if (story) addFootnotePages(file, story);
  }

  return {
    kinds: KINDS,
    ruleSets: [WORD],
    defaultRuleSet: WORD.id,
    switchNotes: {},
    redaction: () => redactionOf(file, container),
    vocabulary: createVocabulary(definitions),
    content,
    read: () => readParts([...stories.keys()], readStory, findings),
    cascade: (_rules, _options, overlay) => new WordCascade(file, overlay),
    source({ part: path, at }) {
      const part = container.get(path) as Part;
      return sourceListing(part, at, stories.has(part));
    },
    printLooks: async () => (await import("./vocabulary/look-in-print.ts")).PRINT_LOOKS,
    async definitions(overlay) {
      const { definitionsOf } = await import("./definitions.ts");
      return definitionsOf(definitions, overlay);
    },
    async editing() {
      const { editingOf } = await import("./write/editing.ts");
      return editingOf(file, container);
    },
    async reproduce(run, { redact, whatIf }) {
      const { reproduce } = await import("./write/reproduce.ts");
      return { bytes: reproduce(file, run, redact, whatIf), extension: "docx" };
    },
  };
}
