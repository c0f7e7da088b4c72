// What a file's name and folder say of its part in a job. Whether it is a document at all goes by its content.
import { baseName } from "../../container/paths.ts";

const FONT_FOLDER = /(^|\/)(document )?fonts(\.zip)?\//i;
const LINKS_FOLDER = /(^|\/)(links|liens|verknüpfungen|vínculos|collegamenti|koppelingen)\//i;
const LICENCE = /(^|[^a-z])(licen[cs](e|es|ing)|eula|ofl|read.?me|instructions)([^a-z]|$)/i;

export const LOCK_FILE = "It is Word’s lock file for a document that is open.";

export const isPageName = (path: string): boolean => /\.x?html?$/i.test(path);
export const isIndexPage = (path: string): boolean => /^index\.x?html?$/i.test(baseName(path));
export const isPdfName = (path: string): boolean => /\.pdf$/i.test(path);
export const isLockName = (path: string): boolean => baseName(path).startsWith("~$");
export const isLinked = (path: string): boolean => LINKS_FOLDER.test(path) || FONT_FOLDER.test(path);
const isFontPage = (path: string): boolean => isPageName(path) && /(^|\/)document fonts\//i.test(path);

/** Without folder and ending. */
export const stemOf = (path: string): string => baseName(path).replace(/\.[^.]*$/, "");

/** What InDesign's Package command writes beside the IDML; `path` is relative to that folder. */
export const isPackageMark = (path: string): boolean =>
  /^([^/]+\.ind[db]|instructions\.txt)$|^(links|document fonts)\//i.test(path);

/** A sentence, for a file that might be taken for a document to read, and is none. */
export function whyUnread(path: string): string | undefined {
  if (isLockName(path)) return LOCK_FILE;
  if (isFontPage(path)) return "It goes with a font.";
  if (/\.ind[dtb]$/i.test(path)) return "It is a native InDesign file. Only IDML can be read.";
  if (/\.(do[ct]|rtf|odt|pages)$/i.test(path)) return "Its format can’t be read. Save it as .docx.";
  return undefined;
}

/** As `whyUnread`, and the pages that come with fonts and packages, which only a site would want read. */
export function whyPassedOver(path: string): string | undefined {
  const unread = whyUnread(path);
  if (unread || !isPageName(path)) return unread;
  if (FONT_FOLDER.test(path)) return "It goes with a font.";
  return LICENCE.test(stemOf(path)) ? "It is a licence or a note to the reader." : undefined;
}
