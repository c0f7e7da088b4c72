import { type Redactor, snippetOf, type TextPlace } from "../document/places.ts";
import type { Resolution } from "../document/resolution.ts";
import { attributesIn, namesCalled, parseFilter, plain } from "../queries/find/filter.ts";
import { scanText } from "../queries/find/text.ts";
import type { SearchView } from "./views.ts";

const SHOWN = 5;

/** Exact matches first, then those that start with it. */
function best<T>(candidates: T[], wanted: string, namesOf: (candidate: T) => string[]): T[] {
  const rank = (name: string): number =>
    name === wanted ? 3 : name.startsWith(wanted) ? 2 : Number(name.includes(wanted));
  return candidates
    .map((candidate) => ({ candidate, score: Math.max(...namesOf(candidate).map((name) => rank(plain(name)))) }))
    .filter(({ score }) => score > 0)
    .sort((a, b) => b.score - a.score)
    .slice(0, SHOWN)
    .map(({ candidate }) => candidate);
}

/** Each key that is typed asks again, which ends the search before it. */
async function textMatches(resolution: Resolution, phrase: string, redactor: Redactor): Promise<SearchView["text"]> {
  const { content } = resolution;
  const latest = resolution.memo(textMatches, () => ({ phrase }));
  latest.phrase = phrase;
  const text: SearchView["text"] = { total: 0, snippets: [] };
  const found = (hit: TextPlace): void => {
    if (text.total < SHOWN) text.snippets.push(snippetOf(content, hit, redactor));
    text.total += 1;
  };
  await scanText(content, phrase, found, () => latest.phrase !== phrase);
  return text;
}

/** Everything that a phrase could mean. `inView` are the attributes of the table on screen. */
export async function search(
  resolution: Resolution,
  phrase: string,
  inView: string[],
  redactor: Redactor,
): Promise<SearchView> {
  const { cascade } = resolution;
  const wanted = plain(phrase);
  const known = attributesIn(resolution, inView);
  const attributes = best(known, wanted, ({ label, name }) => [label, name]);
  const typed = parseFilter(known, phrase);
  const suggested = attributes.slice(0, 1).map(({ label }) => ({
    label: `${label} set by hand`,
    filter: { names: namesCalled(known, label), from: "hand" },
  }));
  return {
    text: await textMatches(resolution, phrase, redactor),
    styles: best(cascade.graph.styles, wanted, ({ name }) => [name]).map(({ id, name, kind, group }) => ({
      id,
      name,
      kind,
      group,
    })),
    attributes,
    filters: typed ? [{ label: phrase.trim(), filter: typed }] : suggested,
  };
}
