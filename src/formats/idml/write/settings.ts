import { DamagedPart } from "../../../container/errors.ts";
import { element, isElement, type NewElement } from "../../../container/xml-node.ts";
import type { XmlElement } from "../../../container/xml-tree.ts";
import type { IdmlDocument } from "../read/document.ts";
import { readTree } from "../read/resources.ts";

/** The preferences that used values and units depend on. */
const ALWAYS = ["TextPreference", "GridPreference", "ViewPreference", "ChapterNumberPreference"];
/** A font's own facts. The rest tells what was installed where. */
const FONT_FACTS = ["FontFamily", "Name", "PostScriptName", "Status", "FontStyleName", "FontType"];

export function preferencesNeeded({ resources }: IdmlDocument, hasNotes: boolean): XmlElement[] {
  const given = [...resources.preferences, resources.trees[0]].flatMap(({ root }) => root.children);
  return [...ALWAYS, ...(hasNotes ? ["FootnoteOption"] : [])].flatMap(
    (wanted) => given.find(({ name }) => name === wanted) ?? [],
  );
}

function fontsNamedIn({ name, attributes, children }: NewElement): string[] {
  const own = /Font$/.test(name) ? children.filter((child) => typeof child === "string") : [];
  const inAttributes = Object.entries(attributes).flatMap(([key, value]) => (/Font$/.test(key) ? value : []));
  return [...own, ...inAttributes, ...children.filter(isElement).flatMap(fontsNamedIn)];
}

/** The families that these elements name, with the status of each face. */
export function fontsNeeded({ resources }: IdmlDocument, referrers: NewElement[]): NewElement[] {
  const families = [...resources.trees[0].root.children];
  try {
    for (const part of resources.fonts) Array.from(readTree(part, ({ root }) => families.push(...root.children)));
  } catch (error) {
    // The original's fonts then have no status either.
    if (!(error instanceof DamagedPart)) throw error;
  }
  const plain = (family: string): string => family.split("\t")[0]?.replace(/\s*\(\w+\)$/, "") ?? "";
  const named = new Set(referrers.flatMap(fontsNamedIn).map(plain));
  return families
    .filter(({ name, attributes }) => name === "FontFamily" && named.has(plain(attributes.Name ?? "")))
    .map(({ attributes: { Self, Name }, children }) =>
      element(
        "FontFamily",
        { Self, Name },
        children
          .filter(({ name }) => name === "Font")
          .map(({ attributes }) =>
            element("Font", Object.fromEntries(["Self", ...FONT_FACTS].map((name) => [name, attributes[name]]))),
          ),
      ),
    );
}
