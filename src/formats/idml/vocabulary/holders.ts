import type { EditSite } from "../../../cascade/vocabulary.ts";
import { entryOf } from "../../../lib/maps.ts";
import { KIND_OF_ROLE } from "../kinds.ts";
import type { IdmlDocument } from "../read/document.ts";

/** The id of the kind of style that the site is, or that it takes. */
export function holderOf(site: EditSite | undefined): string | undefined {
  if (site?.type === "content") return KIND_OF_ROLE[site.role].id;
  return site?.type === "style" ? site.kind : undefined;
}

const OWNERS: Record<string, string> = {
  character: "characters",
  paragraph: "the whole paragraph",
  object: "frames and other objects",
  table: "tables",
  cell: "cells",
};

/** Why an attribute that only `holders` have can't be set at the site. */
export function misplacedSentence(label: string, holders: readonly string[], site: EditSite): string | undefined {
  const holder = holderOf(site);
  if (holder === undefined || holders.includes(holder)) return undefined;
  if (holders.length === 0) return `${label} is not formatting, so it can’t be tried.`;
  const owner = holders.includes("character") && holders.includes("paragraph") ? "text" : OWNERS[holders.at(-1) ?? ""];
  const article = holder === "object" ? "an" : "a";
  const place = holder === "character" ? "part of the text" : `${article} ${holder}`;
  const outcome = site.type === "style" ? `${article} ${holder} style can’t set it` : `it can’t be set on ${place}`;
  return `${label} belongs to ${owner}, so ${outcome}.`;
}

interface Declared {
  values: Set<string>;
  holders: Set<string>;
  /** How many of the markups have been looked at. They grow while the document is read. */
  seen: number;
}

/** Gives the values that the document has for an attribute, and what holds them. */
export function declaredIn({ styles, content }: IdmlDocument): (name: string) => Declared {
  const known = new Map<string, Declared>();
  return (name) => {
    const note = (declared: Declared, values: ReadonlyMap<string, string>, holder: string): void => {
      const value = values.get(name);
      if (value === undefined) return;
      declared.values.add(value);
      declared.holders.add(holder);
    };
    const declared = entryOf(known, name, () => {
      const ofStyles: Declared = { values: new Set(), holders: new Set(), seen: 0 };
      for (const { style } of styles.all) note(ofStyles, style.values, style.kind);
      return ofStyles;
    });
    const { all } = content.markups;
    for (const { values, role } of all.slice(declared.seen)) note(declared, values, KIND_OF_ROLE[role].id);
    declared.seen = all.length;
    return declared;
  };
}
