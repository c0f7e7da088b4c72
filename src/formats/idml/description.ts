import type { FormatDescription } from "../format.ts";

export const description: FormatDescription = {
  id: "idml",
  endings: ["idml", "icml", "idms"],
  abilities: { namedStyles: true, comparison: true, reproduction: true, saving: true, pages: true },
  textParts: /^(Stories|Spreads|MasterSpreads)\//,
};
