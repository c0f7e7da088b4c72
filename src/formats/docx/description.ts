import type { FormatDescription } from "../format.ts";

export const description: FormatDescription = {
  id: "docx",
  endings: ["docx", "dotx", "docm", "dotm"],
  abilities: { namedStyles: true, comparison: true, reproduction: true, saving: true, pages: false },
  textParts: /^word\/document\d*\.xml$/,
};
