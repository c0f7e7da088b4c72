import { compareSpecificity, type Specificity } from "../read/sheet/selectors.ts";
import type { CascadeOrigin } from "../read/sheet/sheet.ts";
import type { CascadeLayer } from "./cascade-layers.ts";
import type { CssSwitches } from "./rule-sets.ts";

/** All that decides between two declarations. */
export interface Rank {
  origin: CascadeOrigin;
  /** False where the rule set ignores `!important` from this origin. */
  important: boolean;
  kind: "hint" | "rule" | "attribute";
  /** Undefined where layers don't count. */
  layer: CascadeLayer | undefined;
  specificity: Specificity;
  /** The sheet's place in the page, the rule's in the sheet, the declaration's in the rule. */
  order: readonly [number, number, number];
}

const ORIGINS: CascadeOrigin[] = ["user-agent", "user", "author"];
const WEIGHTS = ["browser default", "user", "author", "author !important", "user !important", "browser !important"];

export const heedsImportance = (origin: CascadeOrigin, switches: CssSwitches): boolean =>
  origin !== "user-agent" || switches.agentImportant;

const originOrder = ({ origin }: Rank): number => ORIGINS.indexOf(origin);
const weightOf = (rank: Rank): number => (rank.important ? 5 - originOrder(rank) : originOrder(rank));
export const weightName = (rank: Rank): string => WEIGHTS[weightOf(rank)] as string;

/** The draft puts hints among the browser's defaults. They rank above those, or they would never have an effect. */
const kindOrder = ({ kind, origin }: Rank): number =>
  kind === "rule" ? 0 : kind === "hint" && origin === "author" ? -1 : 1;
const layerOrder = ({ layer }: Rank): number => layer?.order ?? 0;
const layerName = ({ layer }: Rank): string => (layer?.name ? `layer ${layer.name}` : "no layer");

export const specificityText = (specificity: Specificity): string => `(${specificity.join(",")})`;

interface CascadeStep {
  /** Positive where the first is stronger. */
  compare(a: Rank, b: Rank): number;
  /** "specificity: (0,1,0) loses to (1,0,0)". */
  loss(loser: Rank, winner: Rank): string;
}

const STEPS: CascadeStep[] = [
  {
    compare: (a, b) => weightOf(a) - weightOf(b),
    loss: (loser, winner) => `weight: ${weightName(loser)} loses to ${weightName(winner)}`,
  },
  {
    compare: (a, b) => kindOrder(a) - kindOrder(b),
    loss(loser, winner) {
      if (winner.kind === "attribute") return "style attribute: it beats any selector of the same weight";
      return loser.kind === "hint"
        ? "weight: a formatting attribute loses to any rule of the page"
        : "weight: a formatting attribute is taken to come after the browser’s defaults";
    },
  },
  {
    compare: (a, b) => (layerOrder(a) - layerOrder(b)) * (a.important ? -1 : 1),
    loss: (loser, winner) =>
      `layer: ${layerName(loser)} loses to ${layerName(winner)}${winner.important ? ", as !important reverses their order" : ""}`,
  },
  {
    compare: (a, b) => compareSpecificity(a.specificity, b.specificity),
    loss: (loser, winner) =>
      `specificity: ${specificityText(loser.specificity)} loses to ${specificityText(winner.specificity)}`,
  },
  {
    compare: (a, b) => a.order[0] - b.order[0] || a.order[1] - b.order[1],
    loss: (loser) => `order: both have specificity ${specificityText(loser.specificity)}, and the later rule wins`,
  },
  {
    compare: (a, b) => a.order[2] - b.order[2],
    loss: () => "order: it is declared again later in the same rule",
  },
];

/** Positive where the first is stronger. */
export function compareRanks(a: Rank, b: Rank): number {
  for (const step of STEPS) {
    const difference = step.compare(a, b);
    if (difference !== 0) return difference;
  }
  return 0;
}

/** The step at which a declaration lost, and the figures. */
export function lossOf(loser: Rank, winner: Rank): string | undefined {
  return STEPS.find((step) => step.compare(loser, winner) !== 0)?.loss(loser, winner);
}

/** Whether `revert`, or with `byLayer` `revert-layer`, goes back as far as `other`. */
export function canRevertTo(other: Rank, reverting: Rank, byLayer: boolean): boolean {
  const origins = originOrder(other) - originOrder(reverting);
  return (
    (byLayer
      ? origins || kindOrder(other) - kindOrder(reverting) || layerOrder(other) - layerOrder(reverting)
      : origins) < 0
  );
}
