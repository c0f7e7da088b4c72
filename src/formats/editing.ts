import type { Overlay } from "../cascade/overlay.ts";
import type { Style } from "../cascade/style.ts";
import type { Deflate } from "../container/zip-writer.ts";

/** Something in the file that depends on a style's identity, and that no used value shows. */
export interface Tie {
  /** A clause: "the table of contents lists it". */
  reason: string;
  /** Text is collected or tagged for having this very style, so it can't move to a style that is based on it. */
  bindsText?: boolean;
  /** It goes by the style's name, and the writer can't follow a new one. */
  bindsName?: boolean;
  /** The style has no special purpose, so any text that looks like it may be given it. */
  admitsText?: boolean;
}

/** What a format knows of changing its documents for good. Every tie keeps a style from being merged or deleted. */
export interface Editing {
  /** An id for a new style with that name, in the format's own form, for which `isTaken` is false. */
  idFor(kind: string, name: string, isTaken: (id: string) => boolean): string;
  /** A sentence, if the program allows no style of that name. Names in use are checked elsewhere. */
  whyNotName(name: string): string | undefined;
  /** Whether a value that is set by hand can go into a style of that kind, and mean the same there. */
  fitsIn(kind: string, name: string): boolean;
  /** Equal for the attributes that make one setting, and go into a style together. By default each is its own. */
  settingOf?(name: string): string;
  /** Beyond `Style.links` and parents. None for a style that an edit has made. Asked only once all is read. */
  tiesOf(style: Style): Tie[];
  /** The styles that rules, lists and settings name, whether or not they are there. Asked only once all is read. */
  references(): readonly string[];
  /**
   * The whole file with the edits made. Only what must change does. Throws a `Refusal` for an edit that it can't write.
   * The caller opens the result again, to prove it.
   */
  write(overlay: Overlay, deflate?: Deflate): { bytes: Uint8Array; extension: string };
}
