import { UsedSteps } from "../../../../cascade/used.ts";
import type { UsedValues } from "../../../used-values.ts";
import type { Definitions } from "../../read/parts.ts";
import { ownDefaults } from "../word-defaults.ts";
import { automaticColour, shapeColour, textFill } from "./colours.ts";
import type { Contexts } from "./contexts.ts";
import { complexScript, fontByCharacter, unusedComplexScript } from "./fonts.ts";
import { noEffectSteps } from "./no-effect.ts";
import { pageNumber } from "./page-number.ts";
import { documentGrid, lineRule, smallCaps, superscript } from "./sizes.ts";
import { spacingSteps } from "./spacing.ts";

/** All that the steps take from the document as a whole. */
export const basisOf = ({ sheet, settings }: Definitions): string =>
  `styles: ${sheet.exists}, adds spaces: ${settings.addsSpaces}`;

export function usedValues({ sheet, settings }: Definitions, contexts: Contexts): UsedValues {
  const defaults = ownDefaults(sheet.exists);
  return {
    // In the order in which they act.
    steps: new UsedSteps([
      ...noEffectSteps(),
      unusedComplexScript,
      pageNumber,
      complexScript(defaults),
      fontByCharacter(defaults.get("rPr.rFonts.ascii") as string),
      superscript,
      smallCaps,
      shapeColour,
      automaticColour,
      textFill,
      lineRule,
      documentGrid,
      ...spacingSteps(settings.addsSpaces),
    ]),
    contextsOf: (paragraph, pieces) => contexts.ofPieces(paragraph, pieces),
    roleOf: ({ kind }) => (kind === "paragraph" ? "paragraph" : undefined),
    linksOf: (name, paragraph) => contexts.linksOf(name, paragraph),
  };
}
