import type { Owner } from "../../cascade/overlay.ts";
import type { EditSite } from "../../cascade/vocabulary.ts";
import type { Resolution } from "../../document/resolution.ts";
import { nearest } from "../../lib/nearest.ts";
import { spellingKey } from "../../lib/spelling.ts";
import { shortened } from "../../lib/wording.ts";
import { attributesIn } from "../find/attributes.ts";

/** Why something that was typed is not taken. */
export interface Refused {
  fault: string;
  /** What was most likely meant, as it would be typed. */
  nearest?: string;
}

/** In the file's form. */
export interface AttributeValue {
  name: string;
  value: string;
}

const LONGEST_QUOTE = 40;
const MOST_CHOICES_NAMED = 9;

const quoted = (typed: string): string => `“${shortened(typed.trim(), LONGEST_QUOTE)}”`;

export function siteOf({ cascade, content }: Resolution, owner: Owner): EditSite {
  if (owner.type === "style") return { type: "style", kind: cascade.graph.get(owner.id)?.kind ?? "" };
  if ("id" in owner) return { type: "block", id: owner.id };
  return {
    type: "content",
    role: owner.type === "item" ? (content.items[owner.index]?.markup.role ?? "object") : owner.type,
  };
}

/** Why each of the owners can't hold the attribute; undefined for those that can. */
export function misplacements(resolution: Resolution, name: string, owners: Owner[]): (string | undefined)[] {
  return owners.map((owner) => resolution.vocabulary.whyNotIn?.(name, siteOf(resolution, owner)));
}

/** The format's attributes and the document's, those in view first. A link can put any name in view. */
function knownNames(resolution: Resolution, inView: string[]): string[] {
  const { vocabulary } = resolution;
  const names = new Set([...vocabulary.names(), ...attributesIn(resolution, []).map(({ name }) => name)]);
  return [...new Set([...inView.filter((name) => names.has(name) || vocabulary.unlistedName?.(name)), ...names])];
}

function settableNames(resolution: Resolution, owners: Owner[], inView: string[]): string[] {
  // A long chain has many owners, and few kinds of them.
  const sites = [
    ...new Map(owners.map((owner) => siteOf(resolution, owner)).map((site) => [JSON.stringify(site), site])).values(),
  ];
  return knownNames(resolution, inView).filter((name) =>
    sites.some((site) => resolution.vocabulary.whyNotIn?.(name, site) === undefined),
  );
}

/** The labels of the attributes that one of the owners can hold. */
export function attributeLabels(resolution: Resolution, owners: Owner[], inView: string[]): string[] {
  const { vocabulary } = resolution;
  return [...new Set(settableNames(resolution, owners, inView).map((name) => vocabulary.describe(name).label))];
}

/** The attribute that someone means by a label, an alias or its name in the file. */
export function attributeCalled(
  resolution: Resolution,
  typed: string,
  owners: Owner[],
  inView: string[],
): { name: string } | Refused {
  const { vocabulary } = resolution;
  const key = spellingKey(typed);
  const wordsOf = (name: string): string[] => {
    const { label, aliases = [] } = vocabulary.describe(name);
    return [label, ...aliases];
  };
  const findIn = (names: string[]): string | undefined =>
    names.find((name) => spellingKey(vocabulary.describe(name).label) === key) ??
    names.find((name) => wordsOf(name).some((word) => spellingKey(word) === key)) ??
    names.find((name) => spellingKey(name) === key);

  const settable = settableNames(resolution, owners, inView);
  // A CSS variable differs from a property by its hyphens alone, so an exact name comes first.
  const exact = vocabulary.unlistedName?.(typed.trim());
  const name = exact ?? findIn(settable) ?? findIn(knownNames(resolution, inView));
  if (name !== undefined) {
    const faults = misplacements(resolution, name, owners);
    return faults[0] === undefined || faults.includes(undefined) ? { name } : { fault: faults[0] };
  }
  const meant = nearest(typed, settable, wordsOf);
  return { fault: `There is no attribute ${quoted(typed)}.`, nearest: meant && vocabulary.describe(meant).label };
}

export function choiceTexts({ vocabulary }: Resolution, name: string, site: EditSite): string[] {
  return [...new Set(vocabulary.choices(name, site).map((value) => vocabulary.show(name, value).text))];
}

function refusedValue(resolution: Resolution, name: string, typed: string, site: EditSite): Refused {
  const { vocabulary } = resolution;
  const choices = choiceTexts(resolution, name, site);
  const named = choices.slice(0, MOST_CHOICES_NAMED).join(", ") + (choices.length > MOST_CHOICES_NAMED ? " …" : ".");
  const cause = vocabulary.whyRefused(name, typed, site) ?? (choices.length > 0 ? `Choose from: ${named}` : "");
  return {
    fault: `${quoted(typed)} is not a value of ${vocabulary.describe(name).label}. ${cause}`.trim(),
    nearest: /\p{L}{3}/u.test(typed) ? nearest(typed, choices, (text) => [text]) : undefined,
  };
}

/** What typing a value sets: whatever the program sets along with it, then the value itself. */
export function valuesTyped(
  resolution: Resolution,
  name: string,
  typed: string,
  owner: Owner,
): { values: AttributeValue[] } | Refused {
  const { vocabulary } = resolution;
  const site = siteOf(resolution, owner);
  const misplaced = vocabulary.whyNotIn?.(name, site);
  if (misplaced) return { fault: misplaced };
  const text = typed.trim();
  const value =
    vocabulary.parse(name, text, site) ??
    vocabulary
      .choices(name, site)
      .find((choice) => spellingKey(vocabulary.show(name, choice).text) === spellingKey(text));
  if (value === undefined) return refusedValue(resolution, name, text, site);
  const along = Object.entries(vocabulary.alsoSets?.(name, text) ?? {}).map(([name, value]) => ({ name, value }));
  return { values: [...along, { name, value }] };
}
