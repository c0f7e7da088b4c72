import type { ValueEdit } from "../cascade/edit.ts";
import type { Role } from "../cascade/markup.ts";
import type { Style } from "../cascade/style.ts";
import type { ResultOf } from "../cascade/vocabulary.ts";

/** Something beside the styles that a document defines once, and that text depends on. */
export interface Definition {
  /** For a swatch, what a value names it by. */
  id: string;
  kind: "swatch" | "theme colour" | "theme font" | "font" | "setting";
  name: string;
  /** In words, by label. They are equal in two documents where the definition is. */
  values: ReadonlyMap<string, string>;
  /** `#rrggbb`. */
  swatch?: string;
  /** The program does not list it, so its name does not tell it from others: a colour that was mixed by hand. */
  unlisted?: boolean;
  /** `resultOf` gives nothing for a setting that has no effect. `labels` narrows it to some of its values. */
  isUsedBy(resultOf: ResultOf, role: Role, labels?: string[]): boolean;
  /** The edit that puts it into another document, in which `idOf` gives its id and that of any that it is made of. */
  editFor?(idOf: (id: string) => string): ValueEdit;
}

/** What it takes to hold one document against another of its format. Reads no text. */
export interface DocumentDefinitions {
  /** Swatches, or the theme's colours. */
  colours: Definition[];
  /** Fonts, the grid and the like. May read further parts. */
  others(): Definition[];
  /** A block beneath all styles that a what-if can edit, by its id. */
  defaults?: { id: string; values: ReadonlyMap<string, string> };
  /** Equal for a style and its namesake in another document. */
  keyOf(style: Style): string;
  /** Stays as it is when the style is renamed, where the file has such a thing. */
  lastingIdOf?(style: Style): string | undefined;
  /** A form that is equal in two documents where the value means the same, whatever ids they use. */
  portable(name: string, value: string): string;
  /** The value, with the id of each style or swatch that it names put through `idOf`. */
  withIds(value: string, idOf: (id: string) => string): string;
  /** False for a value of the other document that depends on something which this one lacks, such as a list. */
  canTake(name: string, value: string, from: DocumentDefinitions): boolean;
}

export const sameDefinition = (a: Definition, b: Definition): boolean =>
  a.values.size === b.values.size && [...a.values].every(([label, value]) => b.values.get(label) === value);
