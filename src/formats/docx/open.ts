import { Content } from "../../cascade/content.ts";
import type { Package } from "../../container/package.ts";
import type { Part } from "../../container/part.ts";
import { streamXml } from "../../container/xml.ts";
import type { Model, RuleSet } from "../format.ts";
import { readParts } from "../read-parts.ts";
import type { WordDocument } from "./document.ts";
import type { ReadContext } from "./read/flow.ts";
import { canonical } from "./read/namespaces.ts";
import { readDocumentParts } from "./read/parts.ts";
import { PropertyCollector } from "./read/property-collector.ts";
import { sourceListing } from "./read/source.ts";
import { StoryReader } from "./read/story-reader.ts";
import { KINDS } from "./read/styles.ts";
import { hasWideBands } from "./read/table-reader.ts";
import { redactionOf } from "./redaction.ts";
import { WordCascade } from "./resolve/cascade.ts";
import { createVocabulary } from "./vocabulary/vocabulary.ts";

const WORD: RuleSet = { id: "word", label: "Word", description: "As Microsoft Word resolves styles.", switches: {} };

export function open(container: Package, entry: Part): Model {
  const { definitions, stories, findings } = readDocumentParts(container, entry);
  const content = new Content();
  const file: WordDocument = { definitions, content, findings, embeddedFiles: new Map() };
  const { styles } = definitions.sheet;
  const context: ReadContext = {
    content,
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
    async reproduce(run, { redact }) {
      const { reproduce } = await import("./write/reproduce.ts");
      return { bytes: reproduce(file, run, redact), extension: "docx" };
    },
  };
}
