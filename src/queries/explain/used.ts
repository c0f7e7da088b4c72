import { type Row, type Stack, usedOf } from "../../cascade/stack.ts";
import { leadingCause, possibleValues } from "../../cascade/used.ts";
import type { ShownValue, Vocabulary } from "../../cascade/vocabulary.ts";
import type { Target } from "../../document/places.ts";
import { listed } from "../../lib/wording.ts";
import { sameResult, shownText, shownValue } from "../compare/values.ts";
import { type Sentence, sentenceOf } from "./sentence.ts";
import { wordsFor } from "./words.ts";

/** What the reader sees, where something after the cascade has a part in it. */
export interface UsedView extends ShownValue {
  /** `used` in `dump`; undefined where the value stays, as that of a missing font does. */
  raw: string | undefined;
  /** It is not certainly the cascade's value, so the row shows `text` too. */
  differs: boolean;
  /** The deciding cause, to follow the value: "on the grid". */
  label: string;
  noEffect: boolean;
  /** The cause surprises nobody. */
  routine: boolean;
  /** The other rows that take part. */
  rows: { name: string; label: string }[];
  /** Other places that take part. */
  links: { label: string; target: Target; attribute?: string }[];
}

export interface Explained extends Sentence {
  used?: UsedView;
  /** The sentences that `why` builds on: the cascade's, and those of the other causes. */
  background: string[];
  assumed: string[];
}

/** Leads with the cause that decides what is seen. */
export function explained(vocabulary: Vocabulary, stack: Stack, row: Row): Explained {
  const { name, value, assumed = [] } = row;
  const cascade = sentenceOf(vocabulary, stack, row);
  const used = usedOf(stack, name);
  if (!used) return { ...cascade, background: [], assumed };

  const { causes, noEffect } = used;
  const words = wordsFor(vocabulary, stack);
  const cause = leadingCause(used);
  const possible = possibleValues(used)?.map((each) => shownText(vocabulary, name, each, stack)) ?? [];
  const changed = noEffect || !sameResult(vocabulary, name, value, used.value);
  const rows = new Set(causes.toReversed().flatMap(({ rows = [] }) => rows));
  rows.delete(name);
  const shown = noEffect ? { text: "no effect" } : shownValue(vocabulary, name, used.value, stack);
  const sentences = causes.filter((other) => other !== cause).map((other) => other.sentence(words));
  return {
    // A routine cause is no answer to "why": it follows the cascade's sentence.
    why: cause.routine && row.winner ? cascade.why : cause.sentence(words),
    advice: cause.remedy?.(words) ?? (noEffect ? "" : cascade.advice),
    background:
      cause.routine && row.winner
        ? [...sentences, cause.sentence(words)]
        : [...(row.winner ? [cascade.why] : []), ...sentences],
    assumed: [...assumed, ...causes.flatMap((each) => each.assumed ?? [])],
    used: {
      ...shown,
      text: possible.length > 1 ? listed(possible, 3, "or") : shown.text,
      raw: changed ? used.value : undefined,
      differs: changed || possible.length > 1,
      label: cause.label,
      noEffect,
      routine: cause.routine === true,
      rows: [...rows].map((each) => ({ name: each, label: words.label(each) })),
      links: [],
    },
  };
}
