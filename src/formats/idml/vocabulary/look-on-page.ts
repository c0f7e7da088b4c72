import type { PageLooks, ValueOf } from "../../../cascade/page-looks.ts";
import { TRAIT } from "../read/marks.ts";
import type { Preferences } from "../read/preferences.ts";
import type { Swatches } from "../read/swatches.ts";
import { cellLook, frameLook, shapeLook, tableLook } from "./look-of-items.ts";
import { BREAKS, fontLook, inkLook, paragraphLook } from "./look-of-text.ts";
import { numberIn, Paints } from "./look-values.ts";

export function createPageLooks(swatches: Swatches, preferences: Preferences): PageLooks {
  const paints = new Paints(swatches);
  const option: ValueOf = (name) => preferences.get("FootnoteOption", name);
  const ruleWeight = option("RuleOn") === "false" ? 0 : numberIn(option("RuleLineWeight"), 1);
  const rule = paints.stroke(option, "Rule", ruleWeight, "Color/Black");
  return {
    font: (value) => fontLook(value, preferences),
    ink: (value) => inkLook(value, paints),
    paragraph: (value) => paragraphLook(value, paints, preferences),
    breakAfter: ({ traits }) => BREAKS.get(traits.get(TRAIT.break)),
    frame: (value) => frameLook(value, paints, preferences),
    shape: (value) => shapeLook(value, paints),
    table: (value) => tableLook(value, paints),
    cell: (value) => cellLook(value, paints),
    footnotes: {
      spaceBefore: numberIn(option("Spacer")),
      spaceBetween: numberIn(option("SpaceBetween")),
      rule: rule && { ...rule, width: numberIn(option("RuleWidth"), 72) },
    },
    wrapsByOrder: preferences.get("TextPreference", "ZOrderTextWrap") === "true",
  };
}
