import type { Content, Paragraph } from "../../../../cascade/content.ts";
import type { Formatting } from "../../../../cascade/markup.ts";
import type { Overlay } from "../../../../cascade/overlay.ts";
import type { StyleGraph } from "../../../../cascade/style-graph.ts";
import { entryOf, memoised } from "../../../../lib/maps.ts";
import type { RuleMatch, TextRules } from "../../../format.ts";
import { entriesOf, GREP_STYLES } from "../../read/lists.ts";
import type { TextStacks } from "../text-stacks.ts";
import type { Visibility } from "../visibility.ts";
import { nestedOffsets } from "./nested.ts";
import type { IdmlTextRule, ParagraphRules } from "./rule-lists.ts";
import { SearchText } from "./search-text.ts";
import type { Searches } from "./searches.ts";

export interface MatcherInputs {
  content: Content;
  overlay: Overlay;
  graph: StyleGraph;
  text: TextStacks;
  visibility: Visibility;
  searches: Searches;
}

/** Bounds the copies of text that are held at once. */
const PARAGRAPHS_PER_ROUND = 20_000;

function addMatches(matches: RuleMatch[], rule: IdmlTextRule, offsets: number[] = []): void {
  for (let index = 0; index < offsets.length; index += 2)
    matches.push({ start: offsets[index] as number, end: offsets[index + 1] as number, rule });
}

/** Works out which text each nested and GREP style covers. */
export class Matcher implements TextRules {
  private readonly inputs: MatcherInputs;
  private stylesCompiled: Promise<void> | undefined;
  private markupsSeen = 0;

  constructor(inputs: MatcherInputs) {
    this.inputs = inputs;
  }

  of({ markup }: Formatting): IdmlTextRule[] {
    return this.inputs.text.rulesOf(markup).matching;
  }

  async prepare(paragraphs: readonly Paragraph[]): Promise<void> {
    await this.compileDeclared();
    for (let start = 0; start < paragraphs.length; start += PARAGRAPHS_PER_ROUND)
      await this.search(paragraphs.slice(start, start + PARAGRAPHS_PER_ROUND));
  }

  matches(paragraph: Paragraph): RuleMatch[] {
    const { searches, visibility } = this.inputs;
    const { nested, grep, dropCap } = this.rulesOf(paragraph);
    const matches: RuleMatch[] = [];
    // A later GREP style is stronger than an earlier one.
    for (const rule of grep.toReversed())
      addMatches(matches, rule, searches.found(rule.expression, visibility.key, paragraph));
    if (nested.length === 0) return matches;
    const searchText = this.searchTextOf(paragraph);
    const offsets = nestedOffsets(
      searchText.text,
      nested.map(({ entry }) => entry),
      dropCap,
    );
    for (const [index, rule] of nested.entries())
      if (rule.style !== undefined) addMatches(matches, rule, searchText.inParagraph(offsets[index] ?? []));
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
    const { searches, visibility } = this.inputs;
    const waiting = new Map<string, Paragraph[]>();
    for (const paragraph of paragraphs) {
      for (const { expression } of this.rulesOf(paragraph).grep)
        if (!searches.found(expression, visibility.key, paragraph))
          entryOf(waiting, expression, (): Paragraph[] => []).push(paragraph);
    }
    const searchTextOf = memoised((paragraph: Paragraph) => this.searchTextOf(paragraph));
    for (const [expression, each] of waiting) await searches.search(expression, visibility.key, each, searchTextOf);
  }

  private rulesOf(paragraph: Paragraph): ParagraphRules {
    return this.inputs.text.rulesOf(this.inputs.overlay.markup(paragraph));
  }

  private searchTextOf(paragraph: Paragraph): SearchText {
    return new SearchText(this.inputs.content, paragraph, this.inputs.visibility);
  }
}
