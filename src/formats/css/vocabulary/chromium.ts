import data from "./chromium.json" with { type: "json" };

/** Where Chromium differs from MDN's list of properties and css-tree's grammar. e2e/css-survey.ts writes it. */
export interface Survey {
  version: string;
  /** In MDN's list, but not in Chromium. */
  absent: string[];
  /** In Chromium, but not in MDN's list. */
  added: Record<string, { longhands?: string[]; initial?: string; inherited?: boolean }>;
  /** For each old or prefixed name, the property that it sets. */
  aliases: Record<string, string>;
  /** Where an alias has other keywords than its property: the value that each stands for, or null if it is refused. */
  aliasKeywords: Record<string, Record<string, string | null>>;
  /** By property, what the grammar lacks, in the grammar's notation. */
  alsoTakes: Record<string, string>;
  /** By property, the words that the grammar takes as a whole value and Chromium does not. */
  refuses: Record<string, string>;
  neverNegative: string[];
}

export const CHROMIUM: Survey = data;
