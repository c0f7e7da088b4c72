import { type JSX, useDeferredValue, useMemo } from "react";
import type { StoryView } from "../../worker/views.ts";
import { useAnswer } from "../store/answers.ts";
import { useDocument } from "../store/store.ts";

const NEARBY = 200;

/** Of thousands of stories, the list has those nearby, and farther ones at intervals to get near any other. */
function isOffered(index: number, middle: number, count: number): boolean {
  return Math.abs(index - middle) <= NEARBY || index % Math.ceil(count / (2 * NEARBY)) === 0 || index === count - 1;
}

export function StoryPicker({ line, onPick }: { line: number; onPick(story: StoryView): void }): JSX.Element | null {
  const { indexed } = useDocument();
  // Deferred, so that a book's hundreds of options are made in slices.
  const stories = useDeferredValue(useAnswer("stories", [], indexed));
  const current = stories?.findLastIndex((story) => story.line <= line) ?? 0;
  const middle = Math.round(current / NEARBY) * NEARBY;
  const options = useMemo(
    () =>
      stories?.flatMap(({ id, place, words }, index) =>
        isOffered(index, middle, stories.length) ? (
          <option key={id} value={index}>
            {[place, words].filter(Boolean).join(" · ") || "Empty story"}
          </option>
        ) : (
          []
        ),
      ),
    [stories, middle],
  );
  if (!stories?.length) return null;
  return (
    <select
      className="field story-picker"
      aria-label="Story"
      value={current}
      onChange={(event) => onPick(stories[Number(event.target.value)] as StoryView)}
    >
      {options}
    </select>
  );
}
