import type { EditSite } from "../../../cascade/vocabulary.ts";
import { splitRegion } from "../resolve/regions.ts";
import { attributeOf } from "./attributes.ts";

/** By property group: what it formats, the kinds of style that can set it, and what it can be set on by hand. */
const GROUPS: ReadonlyMap<string, { formats: string; kinds: string[]; roles: string[] }> = new Map([
  ["rPr", { formats: "text", kinds: ["character", "paragraph", "table"], roles: ["run", "marker"] }],
  ["pPr", { formats: "a paragraph", kinds: ["paragraph", "table"], roles: ["paragraph"] }],
  ["tblPr", { formats: "a table", kinds: ["table"], roles: ["table", "cell"] }],
  ["trPr", { formats: "a table’s row", kinds: ["table"], roles: ["cell"] }],
  ["tcPr", { formats: "a table’s cell", kinds: ["table"], roles: ["cell"] }],
]);

export function whyNotIn(name: string, site: EditSite): string | undefined {
  const [, inner] = splitRegion(name);
  const group = GROUPS.get(inner.slice(0, inner.indexOf(".")));
  if (!group) return undefined;
  const belongs = `${attributeOf(inner).label} belongs to ${group.formats}`;
  if (site.type === "content") {
    const content = site.role === "run" ? "text" : `a ${site.role}`;
    return group.roles.includes(site.role) ? undefined : `${belongs}, so it can’t be set by hand on ${content}.`;
  }
  // The defaults and a list's levels hold what a paragraph style holds.
  if (site.type === "block")
    return group.kinds.includes("paragraph") ? undefined : `${belongs}, so only a table style can set it.`;
  if (site.kind === "numbering")
    return inner.startsWith("pPr.numPr.")
      ? undefined
      : "A list style only names its list. Edit the list’s level instead.";
  return group.kinds.includes(site.kind) ? undefined : `${belongs}, so a ${site.kind} style can’t set it.`;
}
