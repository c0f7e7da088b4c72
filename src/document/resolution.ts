import type { Content, Item, Paragraph } from "../cascade/content.ts";
import { type Formatting, type Markup, perMarkup } from "../cascade/markup.ts";
import { type Edit, Overlay } from "../cascade/overlay.ts";
import type { Stack } from "../cascade/stack.ts";
import { declaredOf } from "../cascade/stack.ts";
import type { Style } from "../cascade/style.ts";
import type { Context } from "../cascade/used.ts";
import type { Vocabulary } from "../cascade/vocabulary.ts";
import { inChosenUnits } from "../cascade/vocabulary.ts";
import { Refusal } from "../container/errors.ts";
import type { Cascade, Options, RuleMatches, RuleSet, Switches, TextRule } from "../formats/format.ts";
import type { Marker, ResolvedText, TextPiece } from "../formats/used-values.ts";
import { entryOf } from "../lib/maps.ts";
import { forEachInSlices } from "../lib/time-slices.ts";
import { listed } from "../lib/wording.ts";
import { cutRuns, NO_RULES } from "./cut-runs.ts";
import type { OpenDocument } from "./open-document.ts";
import { StackParts } from "./stack-parts.ts";

export interface Settings {
  /** A rule set's id; the document's own by default. */
  ruleSet?: string;
  options?: Options;
  edits?: readonly Edit[];
}

/** All that decides a stack. */
export interface StackInputs {
  formatting: Formatting;
  rules: readonly TextRule[];
  context: Context | undefined;
}

/** Interned, so a book's queries pay once for each. */
export interface StackKey extends StackInputs {
  stack: Stack | undefined;
  withRule: Map<string, StackKey> | undefined;
  withContext: Map<string, StackKey> | undefined;
}

/** A run, or as much of it as the same text rules match. Offsets are into its paragraph. */
export interface Piece {
  paragraph: Paragraph;
  run: number;
  start: number;
  end: number;
  stackKey: StackKey;
}

const NO_MATCHES: readonly RuleMatches[] = [];
const NO_MARKERS: readonly Marker[] = [];
const NO_CONTEXTS: readonly (Context | undefined)[] = [];

function newStackKey(formatting: Formatting, rules: readonly TextRule[], context?: Context): StackKey {
  return { formatting, rules, context, stack: undefined, withRule: undefined, withContext: undefined };
}

function ruleSetOf({ model, format }: OpenDocument, id = model.defaultRuleSet): RuleSet {
  const found = model.ruleSets.find((ruleSet) => ruleSet.id === id);
  if (found) return found;
  const known = listed(model.ruleSets.map((ruleSet) => ruleSet.id));
  throw new Refusal(`There is no rule set “${id}” for ${format.id.toUpperCase()}. Choose from: ${known}.`);
}

/** A document under one choice of rules, options and edits. */
export class Resolution implements ResolvedText {
  readonly document: OpenDocument;
  readonly settings: Settings;
  readonly content: Content;
  readonly vocabulary: Vocabulary;
  readonly ruleSet: RuleSet;
  readonly overlay: Overlay;
  readonly cascade: Cascade;
  /** Undefined where the format's stacks can't be taken apart. */
  readonly parts: StackParts | undefined;
  /** Every paragraph's text rules have been matched. */
  prepared = false;
  /** Stops its long queries. */
  superseded = false;
  private readonly stackKeys = new Map<Formatting, StackKey>();
  private readonly contextsByParagraph = new Map<Paragraph, readonly (Context | undefined)[]>();
  private readonly contextsByKey = new Map<string, Context>();
  private readonly memos = new Map<unknown, unknown>();
  private readonly isRuled = perMarkup((markup) => (this.cascade.textRules?.of(markup).length ?? 0) > 0);

  /** `switches` makes a mix of two rule sets. */
  constructor(document: OpenDocument, settings: Settings = {}, switches: Switches = {}) {
    const { model } = document;
    this.document = document;
    this.settings = settings;
    this.content = model.content;
    this.ruleSet = ruleSetOf(document, settings.ruleSet);
    this.overlay = new Overlay(model.content, settings.edits);
    this.vocabulary = inChosenUnits(model.vocabularyUnder?.(this.overlay) ?? model.vocabulary, settings.options);
    this.cascade = model.cascade({ ...this.ruleSet.switches, ...switches }, settings.options ?? {}, this.overlay);
    const { layering } = this.cascade;
    const stackOf = (formatting: Formatting, rules: readonly TextRule[]): Stack => this.buildStack(formatting, rules);
    this.parts = layering && new StackParts(stackOf, layering, model.content.markups.intern({ role: "run" }));
  }

  /** Keeps a query's answer for as long as these settings last. */
  memo<T>(key: unknown, compute: () => T): T {
    if (!this.memos.has(key)) this.memos.set(key, compute());
    return this.memos.get(key) as T;
  }

  stackKey(formatting: Formatting, rules = NO_RULES, context?: Context): StackKey {
    let key = entryOf(this.stackKeys, formatting, () => newStackKey(formatting, NO_RULES));
    for (const rule of rules) {
      const before = key.rules;
      key.withRule ??= new Map();
      key = entryOf(key.withRule, rule.key, () => newStackKey(formatting, [...before, rule]));
    }
    if (!context) return key;
    const all = key.rules;
    key.withContext ??= new Map();
    return entryOf(key.withContext, context.key, () => newStackKey(formatting, all, context));
  }

  stackKeyOf(holder: Paragraph | Item): StackKey {
    const context = holder.type === "paragraph" ? undefined : this.cascade.used?.contextOfItem?.(holder);
    return this.stackKey(this.overlay.formatting(holder), NO_RULES, context);
  }

  stackKeyOfMarker({ formatting, rules, context }: Marker): StackKey {
    return this.stackKey(formatting, rules, context);
  }

  stack(key: StackKey): Stack {
    key.stack ??= this.uncachedStack(key);
    return key.stack;
  }

  /** As `stack`, but not kept: for a pass over the whole document that must not grow with it. */
  uncachedStack({ stack, formatting, rules, context }: StackInputs & { stack?: Stack }): Stack {
    return stack ?? this.buildStack(formatting, rules, context);
  }

  stackOfStyle(style: Style): Stack {
    const { graph, used } = this.cascade;
    const own = graph.get(style.id) ?? style;
    const stack = this.cascade.styleStack(own);
    const role = used?.roleOf?.(own);
    return used && role ? { ...stack, used: { steps: used.steps, role, context: undefined } } : stack;
  }

  stackOfPiece(paragraph: Paragraph, { run, rules, context }: TextPiece): Stack {
    return this.stack(
      this.stackKey(this.overlay.runFormatting(run, this.overlay.formatting(paragraph)), rules, context),
    );
  }

  stackOfMarker(marker: Marker): Stack {
    return this.stack(this.stackKeyOfMarker(marker));
  }

  /** The cascade's results for a run, found without building its stack wherever the format allows. */
  declaredIn(markup: Markup, rules: readonly TextRule[], outer: Formatting): TextPiece["declared"] {
    const { parts } = this;
    return (name) =>
      !parts || parts.layering.combines?.(name)
        ? declaredOf(this.stack(this.stackKey(this.content.markups.join(markup, outer), rules)), name)
        : parts.strongest(name, markup, rules, outer);
  }

  /** Must be awaited for a paragraph before its `pieces`. */
  async prepare(paragraphs: readonly Paragraph[]): Promise<void> {
    if (this.prepared) return;
    await this.cascade.textRules?.prepare(paragraphs.filter((paragraph) => this.hasTextRules(paragraph)));
  }

  /** Reads what is left of the document, and prepares all of it. */
  prepareAll(): Promise<void> {
    return this.memo("prepared", async () => {
      this.document.read();
      await this.prepare(this.content.paragraphs);
      this.prepared = true;
    });
  }

  textRules(paragraph: Formatting): readonly TextRule[] {
    return this.cascade.textRules?.of(paragraph.markup) ?? NO_RULES;
  }

  hasTextRules(paragraph: Paragraph): boolean {
    return this.cascade.textRules !== undefined && this.isRuled(this.overlay.markup(paragraph));
  }

  matches(paragraph: Paragraph): readonly RuleMatches[] {
    return (this.hasTextRules(paragraph) && this.cascade.textRules?.matches(paragraph)) || NO_MATCHES;
  }

  pieces(paragraph: Paragraph): Piece[] {
    const { runs } = this.content;
    const outer = this.overlay.formatting(paragraph);
    const contexts = this.contexts(paragraph);
    const pieces: Piece[] = [];
    cutRuns(runs, paragraph, this.matches(paragraph), (run, start, end, rules) => {
      const stackKey = this.stackKey(this.overlay.runFormatting(run, outer), rules, contexts[pieces.length]);
      pieces.push({ paragraph, run, start, end, stackKey });
    });
    return pieces;
  }

  textPieces(paragraph: Paragraph): TextPiece[] {
    const pieces = this.piecesWithoutContext(paragraph);
    for (const [index, context] of this.contexts(paragraph, pieces).entries())
      (pieces[index] as TextPiece).context = context;
    return pieces;
  }

  /** By the index of the piece. Equal contexts are one object. */
  contexts(paragraph: Paragraph, pieces?: TextPiece[]): readonly (Context | undefined)[] {
    const { used } = this.cascade;
    if (!used?.contextsOf) return NO_CONTEXTS;
    let contexts = this.contextsByParagraph.get(paragraph);
    if (contexts) return contexts;
    const found = used.contextsOf(paragraph, pieces ?? this.piecesWithoutContext(paragraph));
    contexts = found?.map((each) => each && entryOf(this.contextsByKey, each.key, () => each)) ?? NO_CONTEXTS;
    // Until then, the paragraph's frame or its neighbour may not have been read.
    if (this.prepared) this.contextsByParagraph.set(paragraph, contexts);
    return contexts;
  }

  markers(paragraph: Paragraph): readonly Marker[] {
    return this.cascade.markers?.(paragraph, this) ?? NO_MARKERS;
  }

  markOf(markup: Markup): string | undefined {
    return (this.cascade.markOf ? this.cascade.markOf(markup) : markup.mark) ?? undefined;
  }

  textOf({ run, start, end }: Piece | TextPiece): string {
    return this.content.runs.slice(run, start, end);
  }

  /** A long loop that lets other queries in, and ends with `Superseded` once the settings change. */
  each<T>(items: Iterable<T>, visit: (item: T) => void): Promise<void> {
    return forEachInSlices(items, visit, () => this.superseded);
  }

  private buildStack(formatting: Formatting, rules: readonly TextRule[], context?: Context): Stack {
    const { used } = this.cascade;
    const stack = this.cascade.stack(formatting, rules);
    if (!used) return stack;
    return {
      ...stack,
      hidden: stack.hidden ?? context?.hidden,
      notes: context?.notes ? [...(stack.notes ?? []), ...context.notes] : stack.notes,
      used: { steps: used.steps, role: formatting.markup.role, context },
    };
  }

  private piecesWithoutContext(paragraph: Paragraph): TextPiece[] {
    const { overlay } = this;
    const outer = overlay.formatting(paragraph);
    const pieces: TextPiece[] = [];
    cutRuns(this.content.runs, paragraph, this.matches(paragraph), (run, start, end, rules) => {
      const markup = overlay.runMarkup(run);
      pieces.push({
        run,
        start,
        end,
        markup,
        rules,
        declared: this.declaredIn(markup, rules, outer),
        context: undefined,
      });
    });
    return pieces;
  }
}
