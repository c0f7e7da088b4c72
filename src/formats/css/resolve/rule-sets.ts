import type { RuleSet } from "../../format.ts";

export type CssSwitches = {
  /** The browser's own important declarations are a sixth weight, above all others. */
  agentImportant: boolean;
  hintsAsAuthor: boolean;
  layers: boolean;
  /** `unset`, `revert` and `revert-layer`. */
  laterKeywords: boolean;
  /** A name after `@import` or `@media`. */
  namedSheets: boolean;
  namesIgnoreCase: boolean;
};

export const RULE_SETS: (RuleSet & { switches: CssSwitches })[] = [
  {
    id: "browser",
    label: "Browser",
    description: "What Chromium computes.",
    switches: {
      agentImportant: true,
      hintsAsAuthor: true,
      layers: true,
      laterKeywords: true,
      namedSheets: false,
      namesIgnoreCase: false,
    },
  },
  {
    id: "css3-draft",
    label: "CSS3 draft",
    description: "The early draft of CSS Cascading and Inheritance Level 3, by Håkon Wium Lie.",
    switches: {
      agentImportant: false,
      hintsAsAuthor: false,
      layers: false,
      laterKeywords: false,
      namedSheets: true,
      namesIgnoreCase: true,
    },
  },
];

export const SWITCH_NOTES: Record<keyof CssSwitches, string> = {
  agentImportant: "A browser puts its own important declarations above all others; the draft has no such weight.",
  hintsAsAuthor:
    "A browser counts old formatting attributes, such as align, as the weakest of the page’s rules; the draft gives them the browser’s own weight.",
  layers:
    "A browser orders rules by @layer before specificity; the draft has no layers, so specificity and order decide.",
  laterKeywords: "A browser knows unset, revert and revert-layer; the draft knows only inherit and initial.",
  namedSheets:
    "In the draft a name after @import or @media marks an alternative sheet; a browser takes it for a broken media query.",
  namesIgnoreCase:
    "The draft matches the names of alternative sheets in any letter case; a browser matches them exactly.",
};
