import type { Edit } from "../cascade/edit.ts";
import { fold, type Row, type Stack, usedOf } from "../cascade/stack.ts";
import { markerAt, stackAt } from "../document/places.ts";
import { Resolution } from "../document/resolution.ts";
import { sameResult, shownResult, shownText } from "../queries/compare/values.ts";
import { findPlace } from "./edits.ts";
import type { LessonPlace } from "./lesson.ts";

/** One attribute of one place. */
export interface Outcome {
  /** Undefined where a what-if has taken the place away. */
  stack: Stack | undefined;
  winner: Row["winner"];
  /** What the reader sees, as the table words it. */
  shown: string;
  /** Whether a value, in the file's form, is what these words name. */
  names(value: string | undefined, wanted: string): boolean;
  /** Other spellings count: any letter case, and `1.5em` where that comes to `24px`. */
  is(wanted: string): boolean;
}

export interface Subject {
  at: LessonPlace;
  attribute: string;
}

const sameWords = (a: string, b: string): boolean => a.trim().toLowerCase() === b.trim().toLowerCase();

export function withEdits(original: Resolution, edits: readonly Edit[]): Resolution {
  return edits.length === 0 ? original : new Resolution(original.document, { ...original.settings, edits });
}

/** The place is looked for in `original`, so that it outlasts a renamed style. */
export async function outcomeAt(
  original: Resolution,
  edited: Resolution,
  { at, attribute }: Subject,
): Promise<Outcome> {
  const { vocabulary, cascade } = edited;
  const place = findPlace(original, at);
  const isGone =
    place.type === "style"
      ? !cascade.graph.get(place.style.id)
      : place.type === "text" && place.marker !== undefined && !(await markerAt(edited, place));
  if (isGone) {
    const is = (wanted: string): boolean => wanted === "gone";
    return { stack: undefined, winner: undefined, shown: "gone", names: () => false, is };
  }
  const stack = await stackAt(edited, place);
  const { winner, value, computed } = fold(stack, attribute);
  const used = usedOf(stack, attribute);
  const results = used ? [used.value] : [value, computed ?? value];
  const shown = used ? shownResult(vocabulary, stack, attribute) : shownText(vocabulary, attribute, value, stack);
  const names = (result: string | undefined, wanted: string): boolean => {
    const parsed = vocabulary.parse(attribute, wanted);
    return (
      sameWords(shownText(vocabulary, attribute, result, stack), wanted) ||
      (parsed !== undefined && sameResult(vocabulary, attribute, result, parsed))
    );
  };
  const is = (wanted: string): boolean =>
    sameWords(shown, wanted) || (!used?.noEffect && results.some((result) => names(result, wanted)));
  return { stack, winner, shown, names, is };
}
