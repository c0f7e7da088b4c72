import type { Style, StyleLink } from "../../../cascade/style.ts";
import { PARAGRAPH } from "../kinds.ts";
import { referencesIn } from "../read/references.ts";
import type { StyleSheet } from "../read/style-sheet.ts";

/** Links to a root, or to the style itself, are how InDesign writes "none". */
export function linksOf({ id, values }: Style, next: string | undefined, sheet: StyleSheet): StyleLink[] {
  const references = referencesIn(values);
  if (next) references.unshift({ label: "next style", kind: PARAGRAPH, reference: next, name: "NextStyle" });
  return references.flatMap(({ label, kind, reference }) => {
    const found = sheet.find(kind, reference);
    return found && !found.isRoot && found.style.id !== id ? [{ label, to: found.style.id }] : [];
  });
}
