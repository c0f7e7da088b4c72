import type { Local, Markup } from "../../../cascade/markup.ts";
import { plainTag } from "../../../container/known-tags.ts";
import type { Ahead } from "../../../container/xml.ts";
import { detached } from "../../../lib/detached.ts";
import type { Flow, MarkupAt, WholeRun } from "./flow.ts";
import type { RangeMarkups } from "./ranges.ts";

type Kind = "Paragraph" | "Character";

const SPACE = "[\\t\\n\\r ]*";
/** Characters that stand for themselves, in an attribute and in text. */
const NAME = "[ !#-%'-;=?-\\uD7FF]*";
const TEXT = "[\\t -%'-;=-\\\\^-\\uD7FF]+";
const NO_STYLE = "$ID/[No character style]";

const startOf = (kind: Kind): string => `${kind}StyleRange Applied${kind}Style="${kind}Style/`;

/** Gives the style's name and the other attributes. */
const PARAGRAPH_START = new RegExp(`${SPACE}<${startOf("Paragraph")}(${NAME})"([^<>]*)>`, "y");
/** Gives those two, the text, a mark for a paragraph's end, and one for the end of the paragraph's range. */
const RUN = new RegExp(
  `${SPACE}<${startOf("Character")}(?:${NO_STYLE.replace(/[$[\]]/g, "\\$&")}|(${NAME}))"([^<>]*)>` +
    `${SPACE}<Content>(${TEXT})</Content>${SPACE}(?:<(B)r ?/>${SPACE})?</CharacterStyleRange>` +
    `(?:${SPACE}</(P)aragraphStyleRange>)?`,
  "y",
);

/** The markup that start tags give, by their parts: short keys are quick to look up. */
class StartTags {
  private readonly kind: Kind;
  private readonly ranges: RangeMarkups;
  private readonly byOthers = new Map<string, { local: Local; byName: Map<string, Markup> }>();

  constructor(kind: Kind, ranges: RangeMarkups) {
    this.kind = kind;
    this.ranges = ranges;
  }

  /** Undefined unless the other attributes have the plainest form. */
  markupOf(name: string, others: string): Markup | undefined {
    return this.byOthers.get(others)?.byName.get(name) ?? this.read(name, others);
  }

  private read(name: string, others: string): Markup | undefined {
    let known = this.byOthers.get(others);
    if (!known) {
      const tag = plainTag(`${startOf(this.kind)}"${others}>`);
      if (!tag || tag.isSelfClosing) return undefined;
      known = { local: this.ranges.localOf({ ...tag, children: [], text: "", at: 0 }), byName: new Map() };
      this.byOthers.set(detached(others), known);
    }
    const markup = this.ranges.pool.styled(known.local, `${this.kind}Style/${name}`);
    known.byName.set(detached(name), markup);
    return markup;
  }
}

/**
 * Reads paragraph ranges whose runs are each one piece of text, with no `Properties`, by a pattern for each run.
 * Any other range, and so every faulty one, is left whole to the parser.
 */
export class PlainParagraphs {
  private readonly paragraphTags: StartTags;
  private readonly runTags: StartTags;

  constructor(paragraphs: RangeMarkups, runs: RangeMarkups) {
    this.paragraphTags = new StartTags("Paragraph", paragraphs);
    this.runTags = new StartTags("Character", runs);
  }

  /** Moves past all such ranges that come next. */
  read(ahead: Ahead, flow: Flow): void {
    const { chunk } = ahead;
    const chunkAt = ahead.position - ahead.i;
    for (;;) {
      PARAGRAPH_START.lastIndex = ahead.i;
      const start = PARAGRAPH_START.exec(chunk);
      const markup = start && this.paragraphTags.markupOf(start[1] as string, start[2] as string);
      RUN.lastIndex = PARAGRAPH_START.lastIndex;
      const runs = markup && this.runsIn(chunk, chunkAt);
      if (!markup || !runs) return;
      const range: MarkupAt = { markup, at: chunkAt + PARAGRAPH_START.lastIndex };
      flow.addWhole(range, runs);
      ahead.i = RUN.lastIndex;
    }
  }

  /** Undefined unless all are plain, and the last ends a paragraph. */
  private runsIn(chunk: string, chunkAt: number): WholeRun[] | undefined {
    const runs: WholeRun[] = [];
    for (;;) {
      const start = RUN.lastIndex;
      const match = RUN.exec(chunk);
      const markup = match && this.runTags.markupOf(match[1] ?? NO_STYLE, match[2] as string);
      if (!match || !markup) return undefined;
      const endsParagraph = match[4] !== undefined;
      runs.push({ markup, at: chunkAt + chunk.indexOf(">", start) + 1, text: match[3] as string, endsParagraph });
      if (match[5] !== undefined) return endsParagraph ? runs : undefined;
    }
  }
}
