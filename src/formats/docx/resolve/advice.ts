import { fold, type Layer, type Row } from "../../../cascade/stack.ts";
import { attributeOf } from "../vocabulary/attributes.ts";

/** Settings that, when on or not zero, are used in place of another. */
const PREEMPTED_BY: ReadonlyMap<string, string[]> = new Map([
  ["pPr.spacing.before", ["pPr.spacing.beforeAutospacing", "pPr.spacing.beforeLines"]],
  ["pPr.spacing.after", ["pPr.spacing.afterAutospacing", "pPr.spacing.afterLines"]],
  ...["left", "right", "firstLine", "hanging"].map((side): [string, string[]] => [
    `pPr.ind.${side}`,
    [`pPr.ind.${side}Chars`],
  ]),
  ["rPr.color", ["rPr.w14:textFill"]],
]);

export const COMPLEX_SCRIPT_COUNTERPARTS: ReadonlyMap<string, string> = new Map([
  ["rPr.rFonts.ascii", "rPr.rFonts.cs"],
  ["rPr.sz", "rPr.szCs"],
  ["rPr.b", "rPr.bCs"],
  ["rPr.i", "rPr.iCs"],
]);

export const COMPLEX_SCRIPT_SWITCHES = ["rPr.rtl", "rPr.cs"];

/** For a row whose value Word does not use, as another attribute takes its place. */
function supersededAdvice(name: string, layers: Layer[], asian: boolean): string | undefined {
  for (const other of PREEMPTED_BY.get(name) ?? []) {
    const { value = "0", winner } = fold({ layers }, other);
    if (value !== "0" && value !== "false")
      return `Word does not use this value here: “${attributeOf(other).label}” (${winner?.block.label}) takes its place.`;
  }
  const counterpart = COMPLEX_SCRIPT_COUNTERPARTS.get(name);
  if (counterpart && COMPLEX_SCRIPT_SWITCHES.some((each) => fold({ layers }, each).value === "true"))
    return `This text is marked as right-to-left or complex script, so Word uses “${attributeOf(counterpart).label}” instead.`;
  if (asian && name === "rPr.rFonts.ascii")
    return `The Asian characters in this text use “${attributeOf("rPr.rFonts.eastAsia").label}” instead.`;
  return undefined;
}

/** The usual advice is to edit the winning style, which misleads below a list level and for a default. */
function editingAdvice({ name, winner }: Row, layers: Layer[]): string | undefined {
  const applied = layers.find(({ id }) => id === "paragraph-style")?.chain.first?.block.label;
  if (winner?.layer.continues)
    return `Edit ${winner.block.label} to change it, or set it in ${applied} to change that style alone.`;
  if (winner?.layer.kind !== "default") return undefined;
  if (name.startsWith("tblPr.")) return "Change it under the table’s Table Style Options.";
  return `Set it in ${applied ?? "a style"} to change it, or in the document’s defaults to change it for every style.`;
}

/** What would change the row, where the usual sentence would mislead. */
export function adviceOn(row: Row, layers: Layer[], asian: boolean): string | undefined {
  return supersededAdvice(row.name, layers, asian) ?? row.advice ?? editingAdvice(row, layers);
}
