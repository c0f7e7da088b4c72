import { CELL, CHARACTER, type Kind, PARAGRAPH } from "../kinds.ts";
import { entriesOf, RULE_LISTS } from "./lists.ts";

/** Attributes whose value is a style: the link's label, and the kind that it leads to. */
export const STYLE_REFERENCES: ReadonlyMap<string, [label: string, kind: Kind]> = new Map([
  ["BulletsCharacterStyle", ["bullet style", CHARACTER]],
  ["NumberingCharacterStyle", ["number style", CHARACTER]],
  ["AppliedParagraphStyle", ["paragraph style", PARAGRAPH]],
  ["HeaderRegionCellStyle", ["header rows", CELL]],
  ["FooterRegionCellStyle", ["footer rows", CELL]],
  ["BodyRegionCellStyle", ["body rows", CELL]],
  ["LeftColumnRegionCellStyle", ["left column", CELL]],
  ["RightColumnRegionCellStyle", ["right column", CELL]],
]);

export interface Reference {
  label: string;
  kind: Kind;
  reference: string;
  /** The attribute that holds it. */
  name: string;
}

/** The styles that some values name, whether or not they exist. */
export function referencesIn(values: ReadonlyMap<string, string>): Reference[] {
  const references: Reference[] = [];
  if (values.size === 0) return references;
  for (const [name, [label, kind]] of STYLE_REFERENCES) {
    const reference = values.get(name);
    if (reference) references.push({ label, kind, reference, name });
  }
  for (const { name, noun } of RULE_LISTS) {
    for (const [index, { AppliedCharacterStyle: reference }] of entriesOf(values.get(name)).entries())
      if (reference) references.push({ label: `${noun} ${index + 1}`, kind: CHARACTER, reference, name });
  }
  return references;
}
