import type { Finding } from "../../../cascade/finding.ts";
import type { Markup } from "../../../cascade/markup.ts";
import type { StyleChains } from "../resolve/chains.ts";
import type { Searches } from "../resolve/text-rules/searches.ts";

/** A style, or a paragraph's own formatting, that declares values. */
export interface Declarer {
  /** To stand at the start of a sentence. */
  name: string;
  values: ReadonlyMap<string, string>;
  /** The fields by which a finding points at it. */
  reach: Pick<Finding, "subjects" | "markups">;
}

/** What IDML's findings are looked for in. */
export interface FindingInput {
  chains: StyleChains;
  searches: Searches;
  /** The distinct markups of the paragraphs. */
  paragraphs: Markup[];
  declarers: Declarer[];
}

export function declarersOf({ graph }: StyleChains, paragraphs: Markup[]): Declarer[] {
  return [
    ...graph.styles.map(({ id, name, values }) => ({ name, values, reach: { subjects: [id] } })),
    ...paragraphs.map((markup) => ({
      name: "A paragraph",
      values: markup.values,
      reach: { subjects: [], markups: [markup] },
    })),
  ];
}
