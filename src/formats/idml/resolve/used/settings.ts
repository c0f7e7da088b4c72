import type { Preferences } from "../../read/preferences.ts";

/** The document-wide settings that used values go by. InDesign's defaults stand in for those that a file leaves out. */
export interface TextSettings {
  /** The step of the baseline grid; undefined where the file does not state it. */
  grid: number | undefined;
  /** Per cent of the size. */
  superscript: number;
  subscript: number;
  smallCaps: number;
  /** The largest leading counts for the whole paragraph, and not only for its line. */
  paragraphLeading: boolean;
}

export const DEFAULT_GRID = 12;

export function textSettingsOf(preferences: Preferences): TextSettings {
  const positive = (element: string, name: string): number | undefined => {
    const value = preferences.number(element, name);
    return value !== undefined && value > 0 ? value : undefined;
  };
  return {
    grid: positive("GridPreference", "BaselineDivision"),
    superscript: positive("TextPreference", "SuperscriptSize") ?? 58.3,
    subscript: positive("TextPreference", "SubscriptSize") ?? 58.3,
    smallCaps: positive("TextPreference", "SmallCap") ?? 70,
    paragraphLeading: preferences.get("TextPreference", "UseParagraphLeading") === "true",
  };
}
