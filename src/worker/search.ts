import { attributesIn, namesCalled, parseFilter, plain } from "../queries/filter.ts";
import { findText } from "../queries/find-text.ts";
import { snippetOf, type Veil } from "../queries/places.ts";
import type { Resolution } from "../queries/resolution.ts";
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

/** Everything that a phrase could mean. `inView` are the attributes of the table on screen. */
export function search(resolution: Resolution, phrase: string, inView: string[], veil: Veil): SearchView {
  const { content, cascade } = resolution;
  const wanted = plain(phrase);
  const known = attributesIn(resolution, inView);
  const attributes = best(known, wanted, ({ label, name }) => [label, name]);
  const hits = findText(content, phrase, true);
  const typed = parseFilter(known, phrase);
  const suggested = attributes.slice(0, 1).map(({ label }) => ({
    label: `${label} set by hand`,
    filter: { names: namesCalled(known, label), from: "hand" },
  }));
  return {
    text: { total: hits.length, snippets: hits.slice(0, SHOWN).map((hit) => snippetOf(content, hit, veil)) },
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
