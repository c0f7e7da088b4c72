import { DamagedPart } from "../../../container/errors.ts";
import type { Part } from "../../../container/part.ts";
import { childrenNamed, readTree } from "./namespaces.ts";

/** The names, in lower case, of the fonts that the file carries. Nothing resolves by them, so damage is passed over. */
export function readEmbeddedFonts(part: Part | undefined): Set<string> {
  try {
    const fonts = childrenNamed(part && readTree(part), "w:font");
    const embedded = fonts.filter(({ children }) => children.some(({ name }) => name.startsWith("w:embed")));
    return new Set(embedded.map(({ attributes }) => attributes["w:name"]?.toLowerCase() ?? ""));
  } catch (error) {
    if (error instanceof DamagedPart) return new Set();
    throw error;
  }
}
