import { fold, type Layer, type Row, type Stack } from "../../cascade/stack.ts";
import { attributeOf } from "./attributes.ts";
import { hasOwnRow } from "./block-values.ts";
import { NUM_ID } from "./numbering.ts";
import type { Definitions } from "./parts.ts";
import { RollUp } from "./roll-up.ts";
import { type Theme, WRITTEN } from "./theme.ts";
import { applyToggle, TOGGLES } from "./toggles.ts";

/** Word writes these by itself, as text is typed or a table is drawn. */
const INCIDENTAL =
  /^rPr\.(lang|noProof|rtl|cs$|webHidden|rFonts\.(hint|eastAsia|cs)|szCs|bCs|iCs)|^pPr\.(numPr\.ilvl|bidi)|^tblPr\.tbl(W|Look)|^tcPr\.(tcW|gridSpan|[vh]Merge|hideMark)|^trPr\.(grid|w)(Before|After)/;

/** And these along with the setting that someone chose. */
const COMPANIONS: ReadonlyMap<string, string> = new Map([
  ["rPr.rFonts.hAnsi", "rPr.rFonts.ascii"],
  ["pPr.spacing.lineRule", "pPr.spacing.line"],
  ["pPr.shd", "pPr.shd.fill"],
  ["pPr.shd.color", "pPr.shd.fill"],
  ["rPr.shd", "rPr.shd.fill"],
  ["rPr.shd.color", "rPr.shd.fill"],
  ["tcPr.shd", "tcPr.shd.fill"],
  ["tcPr.shd.color", "tcPr.shd.fill"],
]);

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

const YIELDING: ReadonlyMap<string, string> = new Map([
  ["rPr.sz", "24"],
  ["pPr.jc", "left"],
]);

function addNote(row: Row, note: string): void {
  row.notes = [note, ...(row.notes ?? [])];
}

function yieldToTableStyle(row: Row, normal: string | undefined): void {
  const { winner } = row;
  if (!winner || winner.block.style !== normal || YIELDING.get(row.name) !== winner.value) return;
  const fromTable = row.declarations.find(({ layer }) => layer.id === "table-style");
  if (!fromTable || fromTable === winner) return;
  winner.state = "inactive";
  winner.reason = "in a document laid out as in Word 2007, this value of the default style gives way to a table style";
  fromTable.state = "winning";
  row.winner = fromTable;
  row.value = fromTable.value;
  row.assumed = [`That ${winner.block.label} gives way to the table style here is reported, but not confirmed.`];
}

function noteTheme(row: Row, theme: Theme): void {
  const values = row.winner?.block.values;
  const entry = values && theme.entryBehind(row.name, values);
  if (!entry) return;
  const kind = row.name.includes("rFonts") ? "font" : "colour";
  const written = values.get(row.name + WRITTEN);
  if (!entry.found) {
    const assumed = `It asks for the theme font “${entry.label}”, but the document has no theme. What Word uses then is assumed.`;
    row.assumed = [...(row.assumed ?? []), assumed];
    return;
  }
  if (written !== undefined) addNote(row, `The file also says “${written}” there, but the theme ${kind} beats it.`);
  addNote(row, `This is the theme ${kind} “${entry.label}”: it changes with the theme.`);
}

function notePreempted(row: Row, layers: Layer[]): void {
  for (const name of PREEMPTED_BY.get(row.name) ?? []) {
    const { value = "0", winner } = fold({ layers }, name);
    if (value === "0" || value === "false") continue;
    const setting = `“${attributeOf(name).label}” (${winner?.block.label})`;
    row.advice = `Word does not use this value here: ${setting} takes its place. Remove that first.`;
    return;
  }
}

function isIncidental({ name, winner }: Row): boolean {
  const companion = COMPANIONS.get(name);
  if (companion !== undefined) return winner?.block.values.get(companion) !== undefined;
  // The list buttons write a list's number on each paragraph, and no style could restart a list.
  return name === NUM_ID || INCIDENTAL.test(name) || !hasOwnRow(name);
}

/** Makes stacks that know what goes beyond "first setter wins" in Word. */
export class Refiner {
  private readonly rollUp = new RollUp();
  private readonly theme: Theme;
  /** The default paragraph style, if it gives way to table styles. */
  private readonly yielding: string | undefined;

  constructor({ theme, settings, sheet }: Definitions) {
    this.theme = theme;
    this.yielding = settings.normalYields ? sheet.defaults.get("paragraph") : undefined;
  }

  /** On a paragraph mark, Word repeats what was set on the text before it: that is no override of its own. */
  stackOf(layers: Layer[], paragraphMark = false): Stack {
    const refine = (row: Row): void => {
      if (!row.winner) return;
      this.rollUp.apply(row, layers);
      if (TOGGLES.has(row.name)) applyToggle(row);
      else if (row.winner) {
        if (this.yielding !== undefined) yieldToTableStyle(row, this.yielding);
        noteTheme(row, this.theme);
        notePreempted(row, layers);
      }
      if (row.override && ((paragraphMark && row.winner?.layer.holder === "run") || isIncidental(row)))
        row.override = false;
    };
    return { layers, refine };
  }
}
