import type { Style } from "../../cascade/style.ts";
import type { Resolution } from "../../document/resolution.ts";
import { allFindings } from "../findings/index.ts";
import type { Misreading } from "./condition.ts";

/** For "unused" and "unused character styles": those that the finding names. Undefined for any other phrase. */
export async function unusedStyles(resolution: Resolution, phrase: string): Promise<Style[] | Misreading | undefined> {
  const [asked, what = ""] = /^(?:unused|not used)(?: (\w+(?: styles?)?))?$/i.exec(phrase.trim()) ?? [];
  if (!asked) return undefined;
  const { cascade, document } = resolution;
  if (!document.format.abilities.namedStyles)
    return { fault: "Find lists unused named styles, and this format has none. It does not look for unused rules." };
  const kinds = document.model.kinds.filter(({ noun }) => noun.includes(what.toLowerCase().replace(/s$/, "")));
  if (kinds.length === 0) return { fault: "Find can tell only which styles are unused.", nearest: "unused styles" };
  const findings = await allFindings(resolution);
  if (findings.some(({ code }) => code === "damaged-part" || code === "missing-part"))
    return { fault: "A part of this document could not be read, so it is not known which styles are unused." };
  return findings
    .flatMap(({ code, subjects }) => (code === "unused-style" ? subjects : []))
    .flatMap((id) => cascade.graph.get(id) ?? [])
    .filter((style) => kinds.some(({ id }) => id === style.kind));
}
