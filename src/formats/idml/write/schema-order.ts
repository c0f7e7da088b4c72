import { inOrder, type NewElement } from "../../../container/xml-node.ts";

export const STYLE_GROUP_ORDER = [
  "RootCharacterStyleGroup",
  "RootParagraphStyleGroup",
  "TOCStyle",
  "RootCellStyleGroup",
  "RootTableStyleGroup",
  "RootObjectStyleGroup",
];

/** The order in which InDesign's schemas want each part's children, as far as the project writes them. */
const ORDER: Record<string, string> = {
  Document: `idPkg:Graphic idPkg:Fonts KinsokuTable MojikumiTable idPkg:Styles NumberingList NamedGrid Condition
    ConditionSet idPkg:Preferences EndnoteOption TextVariable Layer idPkg:MasterSpread idPkg:Spread Section idPkg:Story`,
  "idPkg:Graphic": "Color Ink MixedInkGroup MixedInk PastedSmoothShade Tint Swatch Gradient",
  "idPkg:Styles": STYLE_GROUP_ORDER.join(" "),
};

export function inSchemaOrder(root: NewElement): NewElement {
  return { ...root, children: inOrder(root.children, ORDER[root.name]?.split(/\s+/) ?? []) };
}
