import type { Content, Paragraph } from "./content.ts";
import type { Markup } from "./markup.ts";
import type { Declaration } from "./stack.ts";
import type { Used } from "./used.ts";

// What a format expects a PDF to draw. Where programs have a choice, each value that is right is named.

export const ASPECTS = ["size", "font", "weight", "slant", "colour"] as const;
export type Aspect = (typeof ASPECTS)[number];

/** One target's results. */
export interface Results {
  /** What is drawn; undefined for a setting that has no effect. */
  value(name: string): string | undefined;
  declared(name: string): string | undefined;
  used(name: string): Used | undefined;
  winner(name: string): Declaration | undefined;
}

export interface PrintFont {
  /** The families that are right for any character. Empty where the file leaves the choice to the program. */
  families: string[];
  /** Further ones for characters beyond ASCII. */
  beyondAscii?: string[];
  /** Where the file gives it. */
  postScriptName?: string;
  /** The program takes another font for characters that this one lacks. */
  fallsBack: boolean;
  /** A light or heavy face is a family of its own, as “Calibri Light” is. */
  weightInName?: boolean;
}

export interface PrintColour {
  /** `#rrggbb`: the usual one first, then what other programs make of it. */
  values: string[];
  /** `screen` stays as it is; `ink` depends on a colour profile; `either` is a screen colour that may become inks. */
  space: "screen" | "ink" | "either";
}

/** An aspect is undefined where the file does not decide it. */
export interface PrintLook {
  /** Ranges in points. */
  sizes: [least: number, most: number][] | undefined;
  font: PrintFont;
  /** A face's name, such as "Semibold Italic"; or two switches, which the program may meet by faking them. */
  face: string | { bold: boolean; italic: boolean } | undefined;
  colour: PrintColour | undefined;
  /** It takes its room, but is not drawn. */
  isInvisible?: boolean;
}

export interface PrintLooks {
  /** The attribute that decides each aspect. One attribute may decide two. */
  attributes: Readonly<Record<Aspect, string>>;
  /** For one of those, other attributes that change what is drawn, as a tint changes a colour. */
  inputs?: Readonly<Record<string, readonly string[]>>;
  of(results: Results, markup: Markup): PrintLook;
  /** What a PDF draws, in the notation of the attribute. */
  notation: {
    size(points: number): string;
    weight(weight: number, face: string): string;
    slant(italic: boolean, face: string): string;
    colour(hex: string): string;
  };
  /** The share to which the program shrank the page, where the size that the PDF states for a font shows that. */
  shrinkOf?(size: number, statedSize: number): number | undefined;
  /** The shares to which the program may shrink all pages of this document, leaving no such trace. */
  shrinkRange?(content: Content): [least: number, most: number] | undefined;
  /** The options under which a page of this size may have been printed, the likeliest first. */
  optionsFor?(page: { width: number; height: number }): Record<string, string>[];
  /** For what the model's pages do not tell: a header is drawn on many pages, and a comment on none. */
  timesDrawn?(paragraph: Paragraph): "never" | "once" | "often";
}
