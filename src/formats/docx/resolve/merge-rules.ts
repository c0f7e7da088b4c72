import { type Block, findSetter } from "../../../cascade/chain.ts";
import type { Layer, Row } from "../../../cascade/stack.ts";
import { entryOf } from "../../../lib/maps.ts";
import { CONTAINERS } from "../read/properties.ts";
import { themedAttribute } from "../read/theme.ts";
import { attributeOf } from "../vocabulary/attributes.ts";
import { splitRegion } from "./regions.ts";

const MERGED_ATTRIBUTES: ReadonlyMap<string, string> = new Map([
  ["pPr.spacing", "the spacing"],
  ["pPr.ind", "the indents"],
  ["pPr.framePr", "the frame"],
  ["rPr.rFonts", "the font setting"],
  ["rPr.lang", "the language setting"],
]);
const ONE_SLOT: ReadonlyMap<string, string> = new Map([
  ["pPr.ind.firstLine", "pPr.ind.hanging"],
  ["pPr.ind.hanging", "pPr.ind.firstLine"],
  ["pPr.ind.firstLineChars", "pPr.ind.hangingChars"],
  ["pPr.ind.hangingChars", "pPr.ind.firstLineChars"],
]);
const MERGE_CHILDREN = "Merge children: a setting that the stronger layers leave out is inherited.";
const REPLACE_WHOLE = "Replace whole: the strongest setting counts, and nothing of the weaker ones is kept.";

/** An attribute that, once a stronger block sets it, puts weaker declarations of another out of play. */
interface Displacer {
  name: string;
  /** It also wins where one block sets both. */
  winsTies: boolean;
  reason(block: Block): string;
}

interface Operation {
  mergesAttributes: boolean;
  note: string;
  displacer?: Displacer;
}

/** The path of the element that holds an attribute: `pPr.pBdr.top` for `pPr.pBdr.top.sz`. */
export function elementPath(name: string): string {
  const steps = name.split(".");
  return steps.slice(0, CONTAINERS.has(steps[1] ?? "") ? 3 : 2).join(".");
}

const nameOf = ({ owner, baseline, label }: Block): string => (owner || baseline ? label : "direct formatting");

const lowerLabel = (name: string): string => attributeOf(name).label.replace(/^./, (first) => first.toLowerCase());

function mergingOperation(name: string, prefix: string, noun: string): Operation {
  const note = `Merge attributes: each part of ${noun} is inherited on its own, so the parts can come from different places.`;
  const other = ONE_SLOT.get(name) ?? themedAttribute(name);
  if (other === undefined) return { mergesAttributes: true, note };
  const reason = (block: Block): string => `the ${lowerLabel(other)} of ${nameOf(block)} takes its place`;
  return {
    mergesAttributes: true,
    note,
    displacer: { name: prefix + other, winsTies: name.includes("firstLine"), reason },
  };
}

function createOperation(path: string): Operation {
  const [, name] = splitRegion(path);
  const prefix = path.slice(0, path.length - name.length);
  const element = elementPath(name);
  const merged = MERGED_ATTRIBUTES.get(element);
  if (merged) return mergingOperation(name, prefix, merged);
  // A width has no `val`: its number stands for the element.
  const head = name.endsWith(".type") && !element.endsWith("tblLayout") ? `${element}.w` : element;
  const noun = lowerLabel(head).replace(/ pattern$/, "");
  const operation = { mergesAttributes: false, note: REPLACE_WHOLE };
  if (head === name) return operation;
  const reason = (block: Block): string => `${nameOf(block)} replaces the whole ${noun}, and leaves this part out`;
  return { ...operation, displacer: { name: prefix + head, winsTies: false, reason } };
}

/** Word's three ways of rolling up, applied to a row that went by "first setter wins". */
export class MergeRules {
  private readonly operations = new Map<string, Operation>();
  private readonly families = new Map<string, string>();

  /** Only attributes of the same element can displace each other. */
  readonly familyOf = (name: string): string => entryOf(this.families, name, () => elementPath(splitRegion(name)[1]));

  canBeDisplaced(name: string): boolean {
    return this.operationOn(name).displacer !== undefined;
  }

  private operationOn(name: string): Operation {
    return entryOf(this.operations, name, () => createOperation(name));
  }

  apply(row: Row, layers: Layer[]): void {
    const operation = this.operationOn(row.name);
    const displaced = operation.displacer !== undefined && displace(row, layers, operation.displacer);
    const contested = displaced || row.declarations.some(({ state }) => state === "overridden");
    if (row.winner || displaced)
      row.details = [operation.mergesAttributes || contested ? operation.note : MERGE_CHILDREN];
  }
}

/** Empties the row if its displacer is set above its winner. */
function displace(row: Row, layers: Layer[], displacer: Displacer): boolean {
  const { winner } = row;
  if (!winner) return false;
  for (const layer of layers) {
    const link = findSetter(layer.chain, displacer.name);
    const active =
      link && layer.inactive?.(displacer.name, link.block.values.get(displacer.name) ?? "", link.block) === undefined;
    if (layer === winner.layer) {
      const lead = (link?.height ?? -1) - (findSetter(layer.chain, row.name)?.height ?? 0);
      if (!active || lead < 0 || (lead === 0 && !displacer.winsTies)) return false;
    }
    if (!active) continue;
    const reason = displacer.reason(link.block);
    for (const declaration of row.declarations) {
      declaration.state = "inactive";
      declaration.reason ??= reason;
    }
    row.value = undefined;
    row.winner = undefined;
    row.override = false;
    row.assumed = undefined;
    row.because = reason;
    row.advice = `Set it in ${nameOf(link.block)} to bring it back. Editing it in ${winner.block.label} changes nothing here.`;
    return true;
  }
  return false;
}
