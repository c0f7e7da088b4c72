import type { FormatDescription } from "../format.ts";

export const description: FormatDescription = {
  id: "css",
  endings: ["html", "htm", "xhtml", "xhtm", "epub"],
  abilities: { namedStyles: false, comparison: false, reproduction: false, pages: false },
};
