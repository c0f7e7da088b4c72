import { NO_VALUES } from "../../../cascade/chain.ts";
import { fold, type Layer, type Row, type Stack } from "../../../cascade/stack.ts";
import type { Layering } from "../../format.ts";
import { ASIAN_TEXT, PARAGRAPH_MARK } from "../read/flow.ts";
import { LEVEL, NUM_ID } from "../read/numbering.ts";
import type { Definitions } from "../read/parts.ts";
import { PLAIN_VALUE, type Theme } from "../read/theme.ts";
import { editingAdvice } from "./advice.ts";
import { hasOwnRow } from "./block-values.ts";
import { adviseOnNumber, LIST_MARKER } from "./markers/number-layers.ts";
import { MergeRules } from "./merge-rules.ts";
import { explainYielding } from "./normal-in-table.ts";
import { applyToggle, TOGGLES } from "./toggles.ts";
import { isComplexScript } from "./used/font-slots.ts";
import { COMPLEX_SCRIPT_COUNTERPARTS } from "./used/fonts.ts";
import { basisOf } from "./used/index.ts";

/** Word writes these by itself, as text is typed or a table is drawn. */
const WRITTEN_BY_WORD =
  /^rPr\.(lang|noProof|rtl|cs$|webHidden|rFonts\.(hint|eastAsia))|^pPr\.bidi|^tblPr\.tbl(W|Look)|^tcPr\.(tcW|gridSpan|[vh]Merge|hideMark)|^trPr\.(grid|w)(Before|After)/;

/** Word writes each key whenever someone sets the attribute that it maps to. */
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

const MIRRORED = new Set(["pPr.jc", "pPr.ind.left", "pPr.ind.right"]);
const LINE_RULE = "pPr.spacing.lineRule";
const EQUATION_FONT = "Cambria Math";

function addNote(row: Row, note: string): void {
  row.notes = [note, ...(row.notes ?? [])];
}

function noteTheme(row: Row, theme: Theme): void {
  const values = row.winner?.block.values;
  const entry = values && theme.entryBehind(row.name, values);
  if (!entry) return;
  const kind = row.name.includes("rFonts") ? "font" : "colour";
  const written = values.get(row.name + PLAIN_VALUE);
  if (!entry.found) {
    const assumed = `It asks for the theme font “${entry.label}”, but the document has no theme. What Word uses then is assumed.`;
    row.assumed = [...(row.assumed ?? []), assumed];
    return;
  }
  if (written !== undefined) addNote(row, `The file also says “${written}” there, but the theme ${kind} beats it.`);
  addNote(row, `This is the theme ${kind} “${entry.label}”: it changes with the theme.`);
}

function noteUncertainty(row: Row): void {
  const { name, winner, declarations } = row;
  if (name.startsWith("tcPr.tcBorders."))
    addNote(row, "The table’s border or the next cell’s may be drawn on this edge instead; that is not worked out.");
  const ancestor = winner?.layer.id === "numbering" && declarations.find(({ layer }) => layer.continues);
  if (ancestor && !name.startsWith("rPr.") && ancestor.value !== winner.value)
    row.assumed = [`That a style’s list beats ${ancestor.block.label}, which the style is based on, is not confirmed.`];
}

/** An amount that was meant in points can end up counting lines, and the other way round. */
function noteOtherRule(row: Row, layers: Layer[]): void {
  if (row.name !== "pPr.spacing.line") return;
  const own = row.winner?.block.values.get(LINE_RULE);
  const { value, winner } = fold({ layers }, LINE_RULE);
  if (!winner || (own ?? "auto") === value) return;
  const unit = value === "auto" ? "lines" : "points";
  addNote(
    row,
    `The amount counts ${unit} here, because the line spacing rule comes from elsewhere: ${winner.block.label}.`,
  );
}

/** The list buttons write these on each paragraph, and no style could restart a list. */
export const isListSetting = (name: string): boolean => name === NUM_ID || name === LEVEL;

function isWrittenByWord({ name, value, winner }: Row, traits: ReadonlyMap<string, string>): boolean {
  const beside = (other: string): string | undefined => winner?.block.values.get(other);
  // On a paragraph mark, Word repeats what was set on the text before it.
  if (traits.has(PARAGRAPH_MARK) && winner?.layer.holder === "run") return true;
  if (name === "rPr.rFonts.eastAsia" && traits.has(ASIAN_TEXT)) return beside("rPr.rFonts.ascii") === value;
  if (name === "rPr.rFonts.ascii" && value === EQUATION_FONT) return true;
  for (const [plain, counterpart] of COMPLEX_SCRIPT_COUNTERPARTS)
    if (name === counterpart) return beside(plain) === value || !isComplexScript(beside);
  const companion = COMPANIONS.get(name);
  if (companion !== undefined) return beside(companion) !== undefined;
  return isListSetting(name) || WRITTEN_BY_WORD.test(name) || !hasOwnRow(name);
}

/** Applies the rules of Word that go beyond "first setter wins" to each row of a stack. */
export class RowRefiner {
  private readonly mergeRules = new MergeRules();
  private readonly theme: Theme;
  readonly layering: Layering;

  constructor(definitions: Definitions) {
    const { mergeRules } = this;
    const combines = (name: string): boolean => TOGGLES.has(name) || mergeRules.canBeDisplaced(name);
    this.theme = definitions.theme;
    this.layering = { familyOf: mergeRules.familyOf, combines, basis: basisOf(definitions) };
  }

  stackOf(layers: Layer[], traits = NO_VALUES): Stack {
    const refine = (row: Row): void => {
      if (!row.winner) return;
      this.mergeRules.apply(row, layers);
      if (TOGGLES.has(row.name)) applyToggle(row);
      else if (row.winner) {
        explainYielding(row);
        noteTheme(row, this.theme);
        noteUncertainty(row);
        noteOtherRule(row, layers);
        if (MIRRORED.has(row.name) && fold({ layers }, "pPr.bidi").value === "true")
          addNote(row, "This paragraph runs from right to left, so left and right change places on the page.");
      }
      if (traits.has(LIST_MARKER)) adviseOnNumber(row);
      row.advice ??= editingAdvice(row, layers);
      if (row.override && isWrittenByWord(row, traits)) row.override = false;
    };
    return { layers, refine };
  }
}
