import type { Edit } from "../../cascade/edit.ts";
import { Refusal } from "../../container/errors.ts";
import type { Input } from "../../container/source.ts";
import { fileIn, type ListedDocument, listContents } from "../../document/contents/list.ts";
import { openListed } from "../../document/open.ts";
import type { OpenDocument } from "../../document/open-document.ts";
import { Resolution, type Settings } from "../../document/resolution.ts";
import type { Host } from "../../formats/host.ts";
import { type Files, inputOfFiles } from "../blob-input.ts";
import { AnswerRedactor, hasStandIn } from "../redact-answers.ts";
import type { Options } from "../views.ts";

/** What the page has set. It comes with every question, so that this worker holds no setting of its own. */
export interface BookSettings {
  /** Documents that have no such rule set keep their own. */
  ruleSet?: string;
  units?: string;
  /** The what-if of each document that has one, by its path. */
  edits: Map<string, Edit[]>;
  redact: boolean;
}

/** The template, and the document that is held against it. */
const KEPT_OPEN = 2;

/** Opens the documents of a drop as they are asked for, and lets go of all but the last few. */
export class Chapters {
  private readonly input: Input;
  private readonly host: Host;
  private listed: ListedDocument[] | undefined;
  private readonly kept = new Map<string, Promise<OpenDocument>>();

  constructor(files: Files, host: Host) {
    this.input = inputOfFiles({ ...files, document: undefined }, () => false);
    this.host = host;
  }

  file(path: string): Uint8Array {
    return fileIn(this.input, this.host, path);
  }

  /** Changes when the settings would change an answer about that document. */
  versionOf(path: string, { ruleSet, edits, redact }: BookSettings): string {
    // With Redact, what is said of a document that can't be read changes too.
    return JSON.stringify([ruleSet, redact, edits.get(path) ?? []]);
  }

  /** With its styles read. */
  async document(path: string): Promise<OpenDocument> {
    this.listed ??= listContents(this.input, this.host).documents;
    const listed = this.listed.find((each) => each.path === path);
    if (!listed) throw new Refusal("It is no longer there. Open the files again.");
    const document = this.kept.get(path) ?? openListed(listed, this.host);
    this.kept.delete(path);
    this.kept.set(path, document);
    for (const former of [...this.kept.keys()].slice(0, -KEPT_OPEN)) this.kept.delete(former);
    return document;
  }

  /** A what-if may be about text, so a document that has one is read whole. */
  settingsOf(path: string, document: OpenDocument, { ruleSet, units, edits }: BookSettings): Settings {
    const own = edits.get(path) ?? [];
    if (own.length > 0) document.read();
    const options: Options = units === undefined ? {} : { units };
    return {
      ruleSet: document.model.ruleSets.find(({ id }) => id === ruleSet)?.id,
      options,
      edits: hasStandIn(own) ? new AnswerRedactor([document]).restored(own) : own,
    };
  }

  async resolution(path: string, settings: BookSettings): Promise<Resolution> {
    const document = await this.document(path);
    return new Resolution(document, this.settingsOf(path, document, settings));
  }
}
