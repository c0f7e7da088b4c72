import { type Block, blocksOf, type Chain, findSetter } from "./chain.ts";
import { isLong, namesInLong } from "./long-chains.ts";
import type { Role } from "./markup.ts";
import { type Used, type UsedStage, usedFrom } from "./used.ts";

/** The family of a layer. It picks the colour, the underline and the wording, whatever the format. */
export type LayerKind = "local" | "character" | "rule" | "style" | "default";

export interface Layer {
  /** `layer` in `dump`. */
  id: string;
  kind: LayerKind;
  /** Lower case, above the first column: "paragraph style", "GREP style 2". */
  caption: string;
  chain: Chain;
  /** The chain goes on from the layer before (past a cut, a loop or a missing parent). */
  continues?: boolean;
  /** It is inactive only because nothing says which lines it covers, as with a line style. */
  mayApply?: boolean;
  /** Whose markup gave these local values, or applied this style. */
  holder?: Role;
  /** Why a declaration cannot take part, as a clause: "the Paged rules stop at 16 styles". */
  inactive?(name: string, value: string, block: Block): string | undefined;
  /** A sentence, shown on each row that this layer wins, where no source confirms the rule. */
  assumed?: string;
  /** Replaces the usual clause after "Size is 14 pt because". */
  because?(block: Block): string;
}

/** Every layer that applies to one target, strongest first. */
export interface Stack {
  layers: Layer[];
  /** Amends the few rows that do not go by "first setter wins". */
  refine?(row: Row): void;
  /** A row's `computed`, without the cost of its words. Undefined where that takes the whole row. */
  computedValue?(name: string): string | undefined;
  /** Sentences about the target as a whole: its conditions, a missing style, a rule that may apply. */
  notes?: string[];
  /** Why the target is not shown in the document. */
  hidden?: string;
  /** Set by a `Resolution`. Without it, every result is the cascade's. */
  used?: UsedStage;
}

export interface Declaration {
  layer: Layer;
  block: Block;
  value: string;
  state: "winning" | "overridden" | "inactive";
  /** A clause. Always on an inactive declaration; on an overridden one, the step at which it lost. */
  reason?: string;
  /** Where this one declaration stands, if that is more exact than its block. */
  source?: string;
}

export interface Row {
  name: string;
  /** Undefined where nothing sets it. `refine` may make it differ from the winner's. */
  value: string | undefined;
  winner: Declaration | undefined;
  /** Strongest first, the winner among them. */
  declarations: Declaration[];
  /** Set by hand, in the sense that a designer would want to know. */
  override: boolean;
  /** Sentences on unconfirmed rules that decided the row. */
  assumed?: string[];
  /** Replaces the clause after "… because". */
  because?: string;
  /** Replaces the sentence on what would change the value. */
  advice?: string;
  /** Further sentences for a designer: the theme entry behind it. */
  notes?: string[];
  /** Sentences for an engineer, shown under Details: the operation that decided the row. */
  details?: string[];
  /** The value in absolute terms, where the format has such a stage. */
  computed?: string;
}

/** Why nothing in a block counts. A reason that holds whatever the attribute holds for the empty name too. */
export const whollyInactive = (layer: Layer, block: Block): string | undefined => layer.inactive?.("", "", block);

/**
 * The one place where precedence is decided. A value and its explanation both come from here.
 * `brief` leaves out the losers of a very long chain, where only the outcome is wanted.
 */
export function fold(stack: Stack, name: string, brief = false): Row {
  const declarations: Declaration[] = [];
  let winner: Declaration | undefined;
  for (const layer of stack.layers) {
    for (let link = findSetter(layer.chain, name); link; link = findSetter(layer.chain, name, link)) {
      const { block } = link;
      const value = block.values.get(name) as string;
      const declaration: Declaration = { layer, block, value, state: "overridden" };
      const reason = layer.inactive?.(name, value, block);
      if (reason !== undefined) {
        declaration.state = "inactive";
        declaration.reason = reason;
      } else if (!winner) {
        declaration.state = "winning";
        winner = declaration;
      }
      declarations.push(declaration);
      if (brief && isLong(layer.chain) && (reason === undefined || whollyInactive(layer, block))) break;
    }
  }
  const row: Row = { name, value: winner?.value, winner, declarations, override: winner?.layer.kind === "local" };
  if (winner?.layer.assumed) row.assumed = [winner.layer.assumed];
  stack.refine?.(row);
  return row;
}

/** The stack as it is where the layers with this caption do apply. */
export function withActive(stack: Stack, caption: string): Stack {
  const layers = stack.layers.map((layer) => (layer.caption === caption ? { ...layer, inactive: undefined } : layer));
  return { ...stack, layers };
}

/** The value that `fold` lets win, without the cost of a row. A property test holds the two together. */
export function strongestIn(layers: readonly Layer[], name: string): string | undefined {
  for (const layer of layers) {
    for (let link = findSetter(layer.chain, name); link; link = findSetter(layer.chain, name, link)) {
      const value = link.block.values.get(name) as string;
      if (layer.inactive?.(name, value, link.block) === undefined) return value;
      if (isLong(layer.chain) && whollyInactive(layer, link.block)) break;
    }
  }
  return undefined;
}

/** What the cascade gives. */
export function declaredOf(stack: Stack, name: string): string | undefined {
  const computed = stack.computedValue?.(name);
  if (computed !== undefined) return computed;
  if (!stack.refine) return strongestIn(stack.layers, name);
  const row = fold(stack, name, true);
  return row.computed ?? row.value;
}

export function usedOf(stack: Stack, name: string): Used | undefined {
  return stack.used && usedFrom(stack.used, name, (each) => declaredOf(stack, each));
}

/** What the reader sees: the value to compare. It is `NO_EFFECT` for a setting that has none. */
export function resultOf(stack: Stack, name: string): string | undefined {
  return usedOf(stack, name)?.value ?? declaredOf(stack, name);
}

/** As `resultOf`, but undefined for a setting that has no effect: the value to draw. */
export function drawnOf(stack: Stack, name: string): string | undefined {
  const used = usedOf(stack, name);
  return used?.noEffect ? undefined : (used?.value ?? declaredOf(stack, name));
}

/** Those that something declares, and those that have a used value all the same. */
export function attributeNames(stack: Stack): Set<string> {
  const names = new Set<string>();
  for (const { chain } of stack.layers) {
    if (isLong(chain)) for (const name of namesInLong(chain)) names.add(name);
    else for (const block of blocksOf(chain)) for (const name of block.values.keys()) names.add(name);
  }
  for (const name of stack.used?.steps.unset ?? []) if (!names.has(name) && usedOf(stack, name)) names.add(name);
  return names;
}
