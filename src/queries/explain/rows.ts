import type { Block } from "../../cascade/chain.ts";
import { type Declaration, fold, type LayerKind, type Stack } from "../../cascade/stack.ts";
import type { ShownValue, Vocabulary } from "../../cascade/vocabulary.ts";
import type { Disagreement } from "../compare/rule-sets.ts";
import { sameResult, shownValue } from "../compare/values.ts";
import type { ActualView } from "../verify/actual.ts";
import type { Columns } from "./columns.ts";
import { type Explained, explained } from "./used.ts";

export interface Cell extends ShownValue {
  column: number;
  raw: string;
  state: Declaration["state"];
  reason?: string;

  /** An override, or a style that is written out in full, only repeats the value beneath it. */
  repeats: boolean;
}

export interface RowView extends ShownValue, Explained {
  name: string;
  label: string;
  group: string;
  /** `value` in `dump`. */
  raw: string | undefined;
  computed?: string;
  /** The winning layer's. */
  layerKind: LayerKind | undefined;
  cells: Cell[];
  /** Worth showing at first sight: it has an effect, and is a headline attribute or set by more than a baseline. */
  notable: boolean;
  /** It would be notable, but has no effect. */
  foldedAway: boolean;
  headline: boolean;
  override: boolean;
  notes: string[];
  /** For an engineer. */
  details: string[];
  disagreement?: Disagreement;
  /** What the PDF draws. */
  actual?: ActualView;
}

export function sortedNames(vocabulary: Vocabulary, names: Iterable<string>): string[] {
  const groupOrder = (group: string): number => vocabulary.groups.indexOf(group) + 1 || Number.MAX_SAFE_INTEGER;
  return [...names]
    .map((name) => ({ name, ...vocabulary.describe(name) }))
    .sort((a, b) => groupOrder(a.group) - groupOrder(b.group) || a.order - b.order || (a.label < b.label ? -1 : 1))
    .map(({ name }) => name);
}

const FULL_FROM = 40;
const isWrittenInFull = ({ values }: Block): boolean => values instanceof Map && values.size > FULL_FROM;

export function rowView(vocabulary: Vocabulary, stack: Stack, columns: Columns, name: string): RowView {
  const row = fold(stack, name);
  const { label, group, headline, quiet } = vocabulary.describe(name);
  const { declarations } = row;
  const cells = declarations.map(({ layer, block, value, state, reason }, index): Cell => {
    const wholesale = layer.kind === "local" || isWrittenInFull(block);
    const repeats = wholesale && sameResult(vocabulary, name, value, declarations[index + 1]?.value);
    return {
      ...shownValue(vocabulary, name, value, stack),
      column: columns.indexOf(layer, block) ?? 0,
      raw: value,
      state,
      reason,
      repeats,
    };
  });
  // An object style is written out in full, and a frame repeats much of it: only a difference is worth showing.
  const matters = ({ block, layer }: Declaration, index: number): boolean => {
    if (block.baseline || (quiet && layer.kind === "rule")) return false;
    // A browser's own rules belong to a sheet, and often are the answer; a program's bare defaults seldom are.
    if (layer.kind === "default") return block.style !== undefined;
    return layer.kind === "local" ? row.override : !cells[index]?.repeats;
  };
  const explanation = explained(vocabulary, stack, row);
  const { used } = explanation;
  const isSet = row.override || declarations.some(matters);
  return {
    ...shownValue(vocabulary, name, row.value, stack),
    ...explanation,
    name,
    label,
    group,
    raw: row.value,
    computed: row.computed,
    layerKind: row.winner?.layer.kind,
    cells,
    notable: !used?.noEffect && (headline === true || isSet || (used !== undefined && !used.routine)),
    foldedAway: used?.noEffect === true && isSet,
    headline: headline === true,
    override: row.override,
    notes: row.notes ?? [],
    details: row.details ?? [],
  };
}
