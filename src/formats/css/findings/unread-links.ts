import { entryOf } from "../../../lib/maps.ts";
import type { SheetLink, Site } from "../read/page/site.ts";
import { fileAndLine } from "../read/sheet/sheet.ts";

export interface UnreadLink {
  link: SheetLink;
  /** Where it is linked or imported: "index.html:4". */
  lines: Set<string>;
}

/** Each sheet that is asked for and was not read. */
export function unreadLinks(site: Site): UnreadLink[] {
  const unread = new Map<string, UnreadLink>();
  const add = (link: SheetLink, line: string): void => {
    if (!link.sheet) entryOf(unread, link.id, () => ({ link, lines: new Set<string>() })).lines.add(line);
  };
  for (const { path, sheetElements } of site.pages)
    for (const each of sheetElements) add(each, `${path}:${each.element.line}`);
  for (const sheet of site.sheets.values())
    for (const { link, at } of site.importsOf(sheet)) add(link, fileAndLine(sheet, at));
  return [...unread.values()];
}
