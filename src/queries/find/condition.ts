import type { Role } from "../../cascade/markup.ts";
import { declaredOf, drawnOf, type Stack, usedOf } from "../../cascade/stack.ts";
import { possibleValues } from "../../cascade/used.ts";
import type { ResultOf } from "../../cascade/vocabulary.ts";
import type { ContentPlace } from "../../document/places.ts";
import type { Resolution, StackKey } from "../../document/resolution.ts";
import type { Marker } from "../../formats/used-values.ts";
import { memoised } from "../../lib/maps.ts";
import { shortened } from "../../lib/wording.ts";

/** A piece of a run, a marker or an item that a phrase is tried on. */
export interface Candidate {
  place: ContentPlace;
  stackKey: StackKey;
  /** Where a piece ends in its paragraph. */
  end?: number;
  marker?: Marker;
}

/** One thing that a phrase asks for: "size > 12", "bold", "page 3". */
export interface Condition {
  /** As it was understood: "Size is over 12 pt". */
  label: string;
  holds(candidate: Candidate): boolean;
  /** Whether it asks for items of this role. Without one condition that does, only text is found. */
  findsItems?(role: Role): boolean;
  /** The row to show at a hit. */
  attribute?: string;
  /** It names an attribute and says something of it, so it is hardly meant as words of the text. */
  explicit?: boolean;
  /** A sentence on how far the answer can be trusted. */
  note?: string;
}

/** Words that look like a condition, but can't be used as one. */
export interface Misreading {
  fault: string;
  /** What to type in their place. */
  nearest?: string;
}

export interface Scope {
  resolution: Resolution;
  /** Go by what the cascade gives, and not by what the reader sees. */
  asSet: boolean;
}

/** Undefined where the words are not of its kind. */
export type Reading = Condition | Misreading | undefined;
export type Reader = (words: string, scope: Scope) => Reading | Promise<Reading>;

export interface Formatted {
  stackKey: StackKey;
  stack: Stack;
  role: Role;
  /** Undefined too for a setting that has no effect. */
  resultOf: ResultOf;
  /** Several where the file does not settle it: small capitals are smaller only in a font that has none of its own. */
  possibleResults(name: string): readonly string[];
}

export const isText = (role: Role): boolean => role === "run" || role === "marker";

const LONGEST_QUOTE = 40;
export const quoted = (typed: string): string => `“${shortened(typed, LONGEST_QUOTE)}”`;

/** For a condition that depends on formatting alone, and so is tried once for each distinct stack. */
export function byFormatting({ resolution, asSet }: Scope, test: (target: Formatted) => boolean): Condition["holds"] {
  const holds = memoised((stackKey: StackKey): boolean => {
    const stack = resolution.uncachedStack(stackKey);
    const resultOf: ResultOf = (name) => (asSet ? declaredOf(stack, name) : drawnOf(stack, name));
    const possibleResults = (name: string): readonly string[] => {
      const used = asSet ? undefined : usedOf(stack, name);
      return (used && possibleValues(used)) ?? [resultOf(name) ?? []].flat();
    };
    return test({ stackKey, stack, role: stackKey.formatting.markup.role, resultOf, possibleResults });
  });
  return ({ stackKey }) => holds(stackKey);
}
