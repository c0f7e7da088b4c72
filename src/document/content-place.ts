import type { Item, Paragraph } from "../cascade/content.ts";

export interface TextPlace {
  type: "text";
  paragraph: Paragraph;
  offset: number;
  /** Set where it is not the text there, but this one of the paragraph's markers. */
  marker?: number;
}

export type ContentPlace = TextPlace | { type: "item"; item: Item };
