import { type JSX, useMemo } from "react";
import type { StoryView } from "../../worker/views.ts";
import { useAnswer } from "../store/answers.ts";
import { useDocument } from "../store/store.ts";

export function StoryPicker({ line, onPick }: { line: number; onPick(story: StoryView): void }): JSX.Element | null {
  const { indexed } = useDocument();
  const stories = useAnswer("stories", [], indexed);
  const options = useMemo(
    () =>
      stories?.map(({ id, place, words }, index) => (
        <option key={id} value={index}>
          {[place, words].filter(Boolean).join(" · ") || "Empty story"}
        </option>
      )),
    [stories],
  );
  if (!stories?.length) return null;
  const current = stories.findLastIndex((story) => story.line <= line);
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
