import type { XmlElement } from "../../../container/xml-tree.ts";
import { settingOf, valuesOf } from "./values.ts";

/** Attributes of a `Story` that are about the story, and not about its text. */
const OF_THE_STORY = [
  "AppliedTOCStyle",
  "AppliedNamedGrid",
  "TrackChanges",
  "UserText",
  "IsEndnoteStory",
  "AppliedParagraphStyle",
  "AppliedConditions",
];

/** The formatting that a `Story` element gives to the text in it that names no style of its own. */
export interface StoryDefaults {
  paragraph: string | undefined;
  run: string | undefined;
  values: ReadonlyMap<string, string>;
}

export function storyDefaultsOf(story: XmlElement): StoryDefaults {
  const values = valuesOf(story);
  for (const name of OF_THE_STORY) values.delete(name);
  return {
    paragraph: settingOf(story, "AppliedParagraphStyle"),
    run: settingOf(story, "AppliedCharacterStyle"),
    values,
  };
}
