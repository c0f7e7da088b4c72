import type { Attributes } from "../../../container/xml.ts";
import { childNamed, type XmlElement } from "../../../container/xml-tree.ts";
import { childrenNamed, childValue, isOn, isSwitchedOn } from "./namespaces.ts";
import { type NoteKind, type NoteNumbering, readNoteNumbering } from "./sections.ts";

export const TABLE_SIZE_SETTING = "overrideTableStyleFontSizeAndJustification";

const WORD_2013_MODE = 15;

export interface DocumentSettings {
  /** The languages that pick the theme's East Asian and complex-script fonts. */
  themeLanguages: Attributes | undefined;
  /** Which theme colour stands for text, background and each accent. */
  colourMapping: Attributes | undefined;
  /** Word's own compatibility settings, by name. */
  compatibility: Map<string, string>;
  /** Normal's 12 pt and left alignment give way to a table style, as they did up to Word 2010. */
  normalYields: boolean;
  /** Space after and space before add up, where otherwise the larger counts. */
  addsSpaces: boolean;
  notes: Record<NoteKind, NoteNumbering>;
  /** Ids of the styles that the settings name. */
  styles: string[];
}

export function readSettings(root: XmlElement | undefined): DocumentSettings {
  const compatibility = new Map<string, string>();
  for (const { attributes } of childrenNamed(childNamed(root, "w:compat"), "w:compatSetting"))
    compatibility.set(attributes["w:name"] ?? "", attributes["w:val"] ?? "");
  const mode = Number(compatibility.get("compatibilityMode"));
  return {
    themeLanguages: childNamed(root, "w:themeFontLang")?.attributes,
    colourMapping: childNamed(root, "w:clrSchemeMapping")?.attributes,
    compatibility,
    normalYields: !(mode >= WORD_2013_MODE || isOn(compatibility.get(TABLE_SIZE_SETTING))),
    addsSpaces: isSwitchedOn(childNamed(childNamed(root, "w:compat"), "w:doNotUseHTMLParagraphAutoSpacing")),
    notes: readNoteNumbering(root),
    styles: ["w:clickAndTypeStyle", "w:defaultTableStyle"].flatMap((name) => childValue(root, name) ?? []),
  };
}
