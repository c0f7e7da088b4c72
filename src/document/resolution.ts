import type { Content, Item, Paragraph } from "../cascade/content.ts";
import type { Formatting } from "../cascade/markup.ts";
import { type Edit, Overlay } from "../cascade/overlay.ts";
import type { Stack } from "../cascade/stack.ts";
import type { Vocabulary } from "../cascade/vocabulary.ts";
import { Refusal } from "../container/errors.ts";
import type { Cascade, Options, RuleMatch, RuleSet, Switches, TextRule } from "../formats/format.ts";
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

/** All that decides a stack. Interned, so a book's queries pay once for each. */
export interface StackKey {
  formatting: Formatting;
  rules: readonly TextRule[];
  stack: Stack | undefined;
  withRule: Map<string, StackKey> | undefined;
}

/** A run, or as much of it as the same text rules match. Offsets are into its paragraph. */
export interface Piece {
  paragraph: Paragraph;
  run: number;
  runStart: number;
  start: number;
  end: number;
  stackKey: StackKey;
}

const NO_MATCHES: readonly RuleMatch[] = [];

function ruleSetOf({ model, format }: OpenDocument, id = model.defaultRuleSet): RuleSet {
  const found = model.ruleSets.find((ruleSet) => ruleSet.id === id);
  if (found) return found;
  const known = listed(model.ruleSets.map((ruleSet) => ruleSet.id));
  throw new Refusal(`There is no rule set “${id}” for ${format.id.toUpperCase()}. Choose from: ${known}.`);
}

/** A document under one choice of rules, options and edits. */
export class Resolution {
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
  private readonly memos = new Map<unknown, unknown>();

  /** `switches` makes a mix of two rule sets. */
  constructor(document: OpenDocument, settings: Settings = {}, switches: Switches = {}) {
    const { model } = document;
    this.document = document;
    this.settings = settings;
    this.content = model.content;
    this.vocabulary = model.vocabulary;
    this.ruleSet = ruleSetOf(document, settings.ruleSet);
    this.overlay = new Overlay(model.content, settings.edits);
    this.cascade = model.cascade({ ...this.ruleSet.switches, ...switches }, settings.options ?? {}, this.overlay);
    const { layering } = this.cascade;
    this.parts = layering && new StackParts(this.cascade, layering, model.content.markups.intern({ role: "run" }));
  }

  /** Keeps a query's answer for as long as these settings last. */
  memo<T>(key: unknown, compute: () => T): T {
    if (!this.memos.has(key)) this.memos.set(key, compute());
    return this.memos.get(key) as T;
  }

  stackKey(formatting: Formatting, rules = NO_RULES): StackKey {
    let stackKey = this.stackKeys.get(formatting);
    if (!stackKey) {
      stackKey = { formatting, rules: NO_RULES, stack: undefined, withRule: undefined };
      this.stackKeys.set(formatting, stackKey);
    }
    for (const rule of rules) {
      stackKey.withRule ??= new Map();
      let next: StackKey | undefined = stackKey.withRule.get(rule.key);
      if (!next) {
        next = { formatting, rules: [...stackKey.rules, rule], stack: undefined, withRule: undefined };
        stackKey.withRule.set(rule.key, next);
      }
      stackKey = next;
    }
    return stackKey;
  }

  stackKeyOf(holder: Paragraph | Item): StackKey {
    return this.stackKey(this.overlay.formatting(holder));
  }

  stack(stackKey: StackKey): Stack {
    stackKey.stack ??= this.cascade.stack(stackKey.formatting, stackKey.rules);
    return stackKey.stack;
  }

  /** As `stack`, but not kept: for a pass over the whole document that must not grow with it. */
  uncachedStack({ stack, formatting, rules }: StackKey): Stack {
    return stack ?? this.cascade.stack(formatting, rules);
  }

  /** Must be awaited for a paragraph before its `pieces`. */
  async prepare(paragraphs: readonly Paragraph[]): Promise<void> {
    const { textRules } = this.cascade;
    if (!textRules || this.prepared) return;
    await textRules.prepare(
      paragraphs.filter((paragraph) => this.textRules(this.overlay.formatting(paragraph)).length > 0),
    );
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
    return this.cascade.textRules?.of(paragraph) ?? NO_RULES;
  }

  matches(paragraph: Paragraph, formatting = this.overlay.formatting(paragraph)): readonly RuleMatch[] {
    const { textRules } = this.cascade;
    return textRules && textRules.of(formatting).length > 0 ? textRules.matches(paragraph) : NO_MATCHES;
  }

  pieces(paragraph: Paragraph): Piece[] {
    const { runs } = this.content;
    const outer = this.overlay.formatting(paragraph);
    const pieces: Piece[] = [];
    cutRuns(runs, paragraph, this.matches(paragraph, outer), (run, start, end, rules) => {
      const stackKey = this.stackKey(this.overlay.runFormatting(run, outer), rules);
      pieces.push({ paragraph, run, runStart: runs.start(run), start, end, stackKey });
    });
    return pieces;
  }

  textOf({ run, runStart, start, end }: Piece): string {
    return this.content.runs.text(run).slice(start - runStart, end - runStart);
  }

  /** A long loop that lets other queries in, and ends with `Superseded` once the settings change. */
  each<T>(items: Iterable<T>, visit: (item: T) => void): Promise<void> {
    return forEachInSlices(items, visit, () => this.superseded);
  }
}
