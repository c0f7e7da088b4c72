import type { SourceRef } from "../cascade/chain.ts";
import type { Content, Item, Paragraph } from "../cascade/content.ts";
import type { Finding } from "../cascade/finding.ts";
import type { Formatting, Markup } from "../cascade/markup.ts";
import type { Overlay } from "../cascade/overlay.ts";
import type { PageLooks } from "../cascade/page-looks.ts";
import type { PrintLooks } from "../cascade/print-looks.ts";
import type { Stack } from "../cascade/stack.ts";
import type { Style, StyleKind } from "../cascade/style.ts";
import type { StyleGraph } from "../cascade/style-graph.ts";
import type { TextRule } from "../cascade/text-rule.ts";
import type { Vocabulary } from "../cascade/vocabulary.ts";
import type { Package } from "../container/package.ts";
import type { Part } from "../container/part.ts";
import type { Redaction } from "../lib/redaction.ts";
import type { DocumentDefinitions } from "./definitions.ts";
import type { Editing } from "./editing.ts";
import type { Host } from "./host.ts";
import type { Marker, ResolvedText, UsedValues } from "./used-values.ts";

/** What a format can do. No code infers one of these from another. */
export interface Abilities {
  /** Text names its styles, which are based on each other and can be applied and re-parented. */
  namedStyles: boolean;
  /** Two versions of a document can be compared. */
  comparison: boolean;
  /** `Model.reproduce` writes a small document of this format. */
  reproduction: boolean;
  /** Its documents may have spreads and frames to draw. */
  pages: boolean;
  /** Its styles can be made, merged and deleted, and a copy can be saved with the edits in it. */
  saving?: boolean;
}

/** Plain data, so that the page can know it without loading a reader. */
export interface FormatDescription {
  id: string;
  /** In lower case, without the dot. They only help to pick files out: `detect` goes by content. */
  endings: readonly string[];
  abilities: Abilities;
  /** The paths of the parts that are read after the styles, as its program names them. Only speed depends on it. */
  textParts?: RegExp;
}

/** A line in the table of formats. */
export interface Format extends FormatDescription {
  /** The part at which each document of this format starts; none if the package holds none. Goes by content. */
  detect(container: Package): Part[];
  /** All its pages in one folder or zip are one document. */
  gathersPages?: boolean;
  /** The folder that the document was unzipped into, if any. Its parts are then named as in the clean file. */
  folderOf?(entry: Part): string;
  /** Imported on first use. */
  load(): Promise<{ open: OpenModel }>;
}

/** Reads the styles and no more. Throws a `Refusal` if the document can't be shown at all. */
export type OpenModel = (container: Package, entry: Part, host: Host) => Model;

export type Switches = Readonly<Record<string, string | number | boolean | null>>;

/** Every mix of two rule sets' switches must resolve: flipping one at a time shows which makes a difference. */
export interface RuleSet {
  id: string;
  label: string;
  description: string;
  switches: Switches;
}

/** A choice that changes how the document resolves. Its value is a string in `Options`, under its id. */
export type Control = { id: string; label: string } & (
  | { type: "choice"; value: string; choices: { value: string; label: string }[] }
  /** The value is the contents of a text file. */
  | { type: "file"; value: string; accept: string }
  /** The value is the JSON array of the choices that are off. */
  | { type: "switches"; off: string[]; choices: { value: string; label: string }[] }
);

export type Options = Readonly<Record<string, string>>;

export interface Listing {
  /** "Resources/Styles.xml", "site.css:12". */
  title: string;
  text: string;
}

/** One document as its file has it, before any rule set. */
export interface Model {
  kinds: StyleKind[];
  ruleSets: RuleSet[];
  /** The id of the rule set that this document opens under. */
  defaultRuleSet: string;
  /** For each switch in `Switches`, a sentence on how the rule sets differ. */
  switchNotes: Readonly<Record<string, string>>;
  vocabulary: Vocabulary;
  /** In place of that, where what-if edits bear on it: a swatch may be redefined. */
  vocabularyUnder?(overlay: Overlay): Vocabulary;
  content: Content;
  /** Fills `content`, pausing every few milliseconds with the share done, from 0 to 1. Called once. */
  read(): Generator<number>;
  /** Those that `read` must get through whole before there is any text to show. */
  firstParts?: Part[];
  /** Cheap to call: it resolves nothing until asked. Throws a `Refusal` on a value of an option that it can't use. */
  cascade(switches: Switches, options: Options, overlay: Overlay): Cascade;
  /** The formatting as it was written. It holds none of the document's text. */
  source(origin: SourceRef): Listing;
  /** The parts that it is made of, where its package may hold other files too. */
  paths?: string[];
  /** What is private in all that has been read, apart from the text. */
  redaction(): Redaction;
  /** Reads formatting for drawing. Only a format with `pages` has it. */
  pageLooks?(overlay?: Overlay): Promise<PageLooks>;
  /** Reads formatting as what a PDF should draw. Loaded on first use. */
  printLooks(): Promise<PrintLooks>;
  /** Loaded on first use. Only a format with the ability `comparison` has it. */
  definitions?(overlay: Overlay): Promise<DocumentDefinitions>;
  /** Loaded on first use. Only a format with the ability `saving` has it. */
  editing?(): Promise<Editing>;
  /** In place of `reproduce`, where a document is loose files: those that keep a paragraph's formatting. */
  excerpt?(paragraph: Paragraph, options: Options, redact: boolean): Promise<Excerpt>;
  /**
   * The smallest valid document in which the paragraph of `run` resolves the same. No edit is written into it, but it
   * also has what the paragraph needs under `whatIf`, so that those edits can be made on it.
   */
  reproduce?(
    run: number,
    settings: { cascade: Cascade; redact: boolean; whatIf?: Overlay },
  ): Promise<{ bytes: Uint8Array; extension: string }>;
}

export interface Excerpt {
  /** The one that holds the paragraph comes first. */
  files: { path: string; bytes: Uint8Array }[];
  /** To open it under. */
  options: Options;
  /** The paragraph's `at` in it. */
  at: number;
}

export interface AppliedStyle {
  /** The style in force, after any fallback. */
  style: Style | undefined;
  /** Set where the markup names a style that is not there. `consequence` is a sentence. */
  missing?: { kind: string; name: string; consequence: string };
}

/** For each fault in a chain of styles, a sentence on what the rule set makes of it. */
export interface BrokenChains {
  cycle: string;
  missingParent: string;
  wrongKindParent: string;
  depthCap?: string;
}

/** A document under one rule set, its options and the what-if edits. */
export interface Cascade {
  graph: StyleGraph;
  controls: Control[];
  applied(markup: Markup): AppliedStyle;
  /** For the formatting of a run, marker, paragraph or item. The caller memoises. */
  stack(formatting: Formatting, rules: readonly TextRule[]): Stack;
  styleStack(style: Style): Stack;
  /** In place of `Markup.mark`, where it depends on the options: text whose conditions are all off is "hidden". */
  markOf?(markup: Markup): string | null;
  /** Whether the program writes this local value by itself, whatever stands beside it. It spares building a stack. */
  isNeverOverride?(name: string): boolean;
  /**
   * What only this format can find, in all that has been read. The rest is in `queries/findings`.
   * With `stylesOnly` it may leave out those that take a pass over the text.
   */
  findings(text: ResolvedText, options?: { stylesOnly: boolean }): Finding[];
  /** Where styles are based on each other. */
  brokenChains?: BrokenChains;
  textRules?: TextRules;
  used?: UsedValues;
  /** In the order of their offsets, a list's first. Most paragraphs have none, and must say so quickly. */
  markers?(paragraph: Paragraph, text: ResolvedText): readonly Marker[];
  layering?: Layering;
  /** True only where no what-if edit lies in the stack, nor in anything else that its results depend on. */
  isBeyondEdits?(formatting: Formatting): boolean;
  /** A style with all that it inherits, in the file's own notation. */
  rolledUp?(style: Style): Listing;
  /** A page that the host can lay out, to read the values that need layout; or a sentence on why there is none. */
  layout?(item: Item): LayoutRequest | { unavailable: string };
}

/**
 * A format's promise that lets queries skip most of a book. An attribute's result follows from its own declarations
 * in the stack; and a run's layers come in the order that `document/stack-parts.ts` relies on.
 */
export interface Layering {
  /** Where declarations of other attributes bear on a result too: equal for all those that bear on each other. */
  familyOf?(name: string): string;
  /** True where the result is not simply the strongest active declaration. */
  combines?(name: string): boolean;
  /** Whatever else results depend on, the settings that used values go by included. Stacks compare by their declarations only where this is equal. */
  basis: string;
}

export type { TextRule };

/** What one rule matches in one paragraph. */
export interface RuleMatches {
  rule: TextRule;
  /** Start and end of each match in `Content.textOf(paragraph)`, ascending. */
  offsets: readonly number[];
}

export interface TextRules {
  /** Every rule that can match in paragraphs with this markup. */
  of(paragraph: Markup): readonly TextRule[];
  /** Runs the patterns, which the host may have to stop. Quick for paragraphs that are done. */
  prepare(paragraphs: readonly Paragraph[]): Promise<void>;
  /** For a prepared paragraph. Strongest rule first, and `stack` gets a piece's rules in that order. */
  matches(paragraph: Paragraph): RuleMatches[];
}

export interface LayoutRequest {
  /** A whole page with no script, and nothing that could be fetched. */
  html: string;
  selector: string;
  pseudoElement?: string;
  viewport: { width: number; height: number };
  /** The attributes whose actual value is the used one snapped to device pixels. For the rest the two are equal. */
  snapped: string[];
  /** Sentences on what the page lacks, to show beside the values: its pictures, its fonts. */
  notes: string[];
}
