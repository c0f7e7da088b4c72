import type { Markup } from "../../../cascade/markup.ts";
import type { Row } from "../../../cascade/stack.ts";
import { KIND_OF_ROLE } from "../kinds.ts";
import { sameValue } from "../read/numbers.ts";
import { isCellAttribute } from "../vocabulary/attributes.ts";
import { ASSUMED } from "./assumptions.ts";
import { categoryOf } from "./categories.ts";
import type { LayerSpec, StyleChains } from "./chains.ts";

/** Size and structure, which no style gives. */
const NEVER_OVERRIDES =
  /(Span|Priority|(Header|Body|Footer)RowCount|TextColumnFixedWidth|Crop)$|^(ColumnCount|CellType|ContentType|Single(Row|Column)\w+|Gradient\w+(Start|Length))$/;

/** InDesign writes these on every item, so they are overrides only where a style gives another value. */
const WRITTEN_UNASKED = /^(Gradient|TextWrapPreference|ObjectExportOption|ClipContent|(Text|Graphic)\w+Inset)/;

function isFormattingByHand(name: string): boolean {
  const stylesCanSetIt = categoryOf(name) !== undefined || isCellAttribute(name) || /Stroke|Fill|^Space[AB]/.test(name);
  return stylesCanSetIt && !WRITTEN_UNASKED.test(name);
}

/** On an object, table or cell, a local value is an override only where it differs from the styles'. */
export function refineItemRow(row: Row): void {
  const { winner, name } = row;
  if (!winner || !row.override) return;
  const below = row.declarations.find(({ state }) => state === "overridden");
  if (below && sameValue(below.value, winner.value)) {
    row.because = `it is written here, and ${below.block.source === null ? "the table" : below.block.label} gives the same`;
    row.advice = "It is no override: InDesign repeats many values of a style on whatever has the style.";
  } else if (NEVER_OVERRIDES.test(name) || (!below && !isFormattingByHand(name))) {
    row.because = "it is recorded on the item itself, and is no part of its style";
    row.advice = "It is no override.";
  } else return;
  row.override = false;
}

/** The layer of the style that an object, table or cell has applied. */
export function appliedSpec(chains: StyleChains, markup: Markup): LayerSpec {
  const { id, noun } = KIND_OF_ROLE[markup.role];
  const assumed = chains.applied(markup).missing && ASSUMED.missingItemStyle;
  return { id: `${id}-style`, kind: "style", caption: noun, holder: markup.role, assumed };
}
