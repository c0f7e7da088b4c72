import type { Content, Paragraph } from "../../../../cascade/content.ts";
import { type Markup, perMarkup } from "../../../../cascade/markup.ts";
import type { Overlay } from "../../../../cascade/overlay.ts";
import type { StyleGraph } from "../../../../cascade/style-graph.ts";
import { entryOf } from "../../../../lib/maps.ts";
import type { RuleMatches, TextRules } from "../../../format.ts";
import { entriesOf, GREP_STYLES } from "../../read/lists.ts";
import type { TextStacks } from "../text-stacks.ts";
import type { Visibility } from "../visibility.ts";
import { nestedOffsets } from "./nested.ts";
import type { IdmlTextRule } from "./rule-lists.ts";
import { SearchText } from "./search-text.ts";
import type { Found, Searches } from "./searches.ts";

export interface MatcherInputs {
  content: Content;
  overlay: Overlay;
  graph: StyleGraph;
  text: TextStacks;
  visibility: Visibility;
  searches: Searches;
}

/** Bounds the copies of text that are held at once. */
const PARAGRAPHS_PER_ROUND = 5000;

const newList = (): SearchText[] => [];

/** Works out which text each nested and GREP style covers. */
export class Matcher implements TextRules {
  private readonly inputs: MatcherInputs;
  private stylesCompiled: Promise<void> | undefined;
  private markupsSeen = 0;
  /** A paragraph's GREP styles, each with what its pattern has found. A later one is stronger, and comes first. */
  private readonly grepOf = perMarkup((markup) => {
    const { text, searches, visibility } = this.inputs;
    const { grep } = text.rulesOf(markup);
    return grep.toReversed().map((rule) => ({ rule, found: searches.found(rule.expression, visibility.key) }));
  });

  constructor(inputs: MatcherInputs) {
    this.inputs = inputs;
  }

  of(markup: Markup): IdmlTextRule[] {
    return this.inputs.text.rulesOf(markup).matching;
  }

  async prepare(paragraphs: readonly Paragraph[]): Promise<void> {
    await this.compileDeclared();
    for (let start = 0; start < paragraphs.length; start += PARAGRAPHS_PER_ROUND)
      await this.search(paragraphs.slice(start, start + PARAGRAPHS_PER_ROUND));
  }

  matches(paragraph: Paragraph): RuleMatches[] {
    const markup = this.inputs.overlay.markup(paragraph);
    const matches: RuleMatches[] = [];
    for (const { rule, found } of this.grepOf(markup)) {
      const offsets = found.in(paragraph);
      if (offsets !== undefined && offsets.length > 0) matches.push({ rule, offsets });
    }
    const { nested, dropCap } = this.inputs.text.rulesOf(markup);
    if (nested.length === 0) return matches;
    const searchText = this.searchTextOf(paragraph);
    const offsets = nestedOffsets(
      searchText.text,
      nested.map(({ entry }) => entry),
      dropCap,
    );
    for (const [index, rule] of nested.entries()) {
      const own = rule.style === undefined ? [] : searchText.inParagraph(offsets[index] ?? []);
      if (own.length > 0) matches.push({ rule, offsets: own });
    }
    return matches;
  }

  /** Patterns that no text uses are translated too, so that their faults are found. */
  private async compileDeclared(): Promise<void> {
    const { content, graph, searches } = this.inputs;
    const compile = (declarers: { values: ReadonlyMap<string, string> }[]): Promise<void> =>
      searches.compile(
        declarers
          .flatMap(({ values }) => entriesOf(values.get(GREP_STYLES)))
          .map(({ GrepExpression = "" }) => GrepExpression),
      );
    this.stylesCompiled ??= compile(graph.styles);
    await this.stylesCompiled;
    const seen = content.markups.all.length;
    await compile(content.markups.all.slice(this.markupsSeen));
    this.markupsSeen = seen;
  }

  private async search(paragraphs: readonly Paragraph[]): Promise<void> {
    for (const [found, texts] of this.waitingIn(paragraphs)) await this.inputs.searches.search(found, texts);
  }

  /** The texts that each pattern has yet to search. */
  private waitingIn(paragraphs: readonly Paragraph[]): Map<Found, SearchText[]> {
    const waiting = new Map<Found, SearchText[]>();
    for (const paragraph of paragraphs) {
      let text: SearchText | undefined;
      for (const { found } of this.grepOf(this.inputs.overlay.markup(paragraph))) {
        if (found.in(paragraph) || this.inputs.searches.faultOf(found.expression)) continue;
        text ??= this.searchTextOf(paragraph);
        entryOf(waiting, found, newList).push(text);
      }
    }
    return waiting;
  }

  private searchTextOf(paragraph: Paragraph): SearchText {
    return new SearchText(this.inputs.content, paragraph, this.inputs.visibility);
  }
}
