import type { Item, Paragraph } from "../cascade/content.ts";
import type { PlaceReference } from "../cascade/finding.ts";
import type { Formatting, Markup, Role } from "../cascade/markup.ts";
import type { Stack } from "../cascade/stack.ts";
import type { Style } from "../cascade/style.ts";
import type { TextRule } from "../cascade/text-rule.ts";
import type { Context, UsedSteps } from "../cascade/used.ts";
import type { Vocabulary } from "../cascade/vocabulary.ts";

/** A run, or as much of it as the same text rules match, with what-if edits made. Offsets are into its paragraph. */
export interface TextPiece {
  run: number;
  start: number;
  end: number;
  markup: Markup;
  rules: readonly TextRule[];
  /** The cascade's result. Quick: it builds no stack. */
  declared(name: string): string | undefined;
  /** Filled in from `UsedValues.contextsOf`. */
  context: Context | undefined;
}

/** Text that the program writes by itself: a bullet, a list number, a note's reference or number. */
export interface Marker {
  kind: "list" | "note";
  /** "Bullet", "List number", "Footnote reference". */
  noun: string;
  /** Without the tab or space after it. */
  text: string;
  /** That tab or space. */
  after?: string;
  /** Where it stands: 0 in a list; for a note, the offset of the special character that it is drawn in place of. */
  offset: number;
  /** The run whose formatting it takes, and on which a what-if sets a value by hand. */
  run: number;
  /** Its markup has the role `marker`; `outer` is the formatting of that run, or of the paragraph. */
  formatting: Formatting;
  rules?: readonly TextRule[];
  context?: Context;
  /** Sentences on how its text came about: "It is the third in its list." */
  notes?: string[];
}

/** Something else in the document that takes part in a used value, and has a provenance of its own. */
export interface UsedLink {
  /** "The frame", "The paragraph's end". */
  label: string;
  place: PlaceReference;
  /** The row to select there. */
  attribute?: string;
}

/** What a format knows of the way from the winning value to the page. */
export interface UsedValues {
  steps: UsedSteps;
  /** One for each piece, or none at all. Called for every paragraph of a book, so it must be quick. */
  contextsOf?(paragraph: Paragraph, pieces: readonly TextPiece[]): readonly (Context | undefined)[] | undefined;
  /**
   * All that the contexts of its pieces depend on, besides their text and the cascade's results for them. Where this
   * is the same under two cascades, a comparison need not work them out. Undefined where there is too much to say.
   */
  surroundingsOf?(paragraph: Paragraph): string | undefined;
  contextOfItem?(item: Item): Context | undefined;
  /** What a style stands for, if it sets enough for the steps to judge it alone, as a paragraph style does. */
  roleOf?(style: Style): Role | undefined;
  /** Called for the selection alone, on rows that have a cause. */
  linksOf?(name: string, paragraph: Paragraph, piece: TextPiece, pieces: readonly TextPiece[]): UsedLink[];
}

/** The resolved text of a paragraph whose text rules are matched, for a format's markers and findings. */
export interface ResolvedText {
  /** In the chosen units. */
  vocabulary: Vocabulary;
  textPieces(paragraph: Paragraph): TextPiece[];
  markers(paragraph: Paragraph): readonly Marker[];
  /** With used values. It builds a stack for each distinct formatting, so look at `declared` first. */
  stackOfPiece(paragraph: Paragraph, piece: TextPiece): Stack;
  stackOfMarker(marker: Marker): Stack;
}
