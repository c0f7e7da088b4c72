import type { Item } from "../../../cascade/content.ts";
import type { Site } from "../read/page/site.ts";
import type { RawDeclaration } from "../read/sheet/parse-sheet.ts";
import type { Import, Sheet } from "../read/sheet/sheet.ts";
import type { ParseOptions } from "../vocabulary/validity.ts";

export interface PageInput {
  /** The author's and the user's sheets that no earlier page has. */
  sheets: Sheet[];
  options: ParseOptions;
  /** Imports that are past a limit, with the sheets that hold them. */
  unreadImports: Map<Import, Sheet>;
}

export interface StyleAttribute {
  path: string;
  line: number;
  item: Item;
  declarations: RawDeclaration[];
  options: ParseOptions;
}

/** What the CSS findings are looked for in. */
export interface FindingInput {
  site: Site;
  pages: PageInput[];
  styleAttributes: StyleAttribute[];
}
