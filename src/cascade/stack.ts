import { type Block, blocksOf, type Chain, findSetter } from "./chain.ts";
import { isLong, namesInLong } from "./long-chains.ts";
import type { Role } from "./markup.ts";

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
  /** Sentences about the target as a whole: its conditions, a missing style, a rule that may apply. */
  notes?: string[];
  /** Why the target is not shown in the document. */
  hidden?: string;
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
  /** Further sentences: the operation that decided the row, the theme entry behind it. */
  notes?: string[];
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

/** What the text ends up with: the value to draw and to compare. */
export function resultOf(stack: Stack, name: string): string | undefined {
  const row = fold(stack, name, true);
  return row.computed ?? row.value;
}

export function attributeNames(stack: Stack): Set<string> {
  const names = new Set<string>();
  for (const { chain } of stack.layers) {
    if (isLong(chain)) for (const name of namesInLong(chain)) names.add(name);
    else for (const block of blocksOf(chain)) for (const name of block.values.keys()) names.add(name);
  }
  return names;
}
