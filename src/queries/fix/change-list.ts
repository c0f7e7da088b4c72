import type { Content } from "../../cascade/content.ts";
import { type Edit, type SingleEdit, singleEdits } from "../../cascade/edit.ts";
import {
  type ContentPlace,
  placeOfHolder,
  placeOfRun,
  type Redactor,
  type Snippet,
  snippetOf,
} from "../../document/places.ts";
import type { Resolution } from "../../document/resolution.ts";
import { shownText } from "../compare/values.ts";
import { sortedNames } from "../explain/rows.ts";
import { describeEdit } from "../what-if/describe-edit.ts";

/** One change, as someone needs it who makes it by hand. */
export interface ChangeView {
  label: string;
  /** What to do, in order, where the label does not say it all. */
  notes: string[];
  /** The text and items to select. */
  snippets: Snippet[];
}

function placesOf(content: Content, edit: SingleEdit): ContentPlace[] {
  const { type } = edit.op === "format" ? edit : edit.owner;
  const indexes = edit.op === "format" ? edit.indexes : "index" in edit.owner ? [edit.owner.index] : [];
  if (type === "run") return indexes.map((index) => placeOfRun(content, index));
  return indexes
    .flatMap((index) => (type === "item" ? content.items[index] : content.paragraphs[index]) ?? [])
    .map(placeOfHolder);
}

function stepsOf(resolution: Resolution, edit: SingleEdit, redactor: Redactor): string[] {
  const { vocabulary, cascade } = resolution;
  const step = describeEdit(resolution, edit, redactor);
  if (edit.op !== "create") return [step];
  const settings = sortedNames(vocabulary, Object.keys(edit.values)).map(
    (name) =>
      `In ${edit.name}, set ${vocabulary.describe(name).label} to ${shownText(vocabulary, name, edit.values[name])}`,
  );
  return [edit.parent === null ? step : `${step}, based on ${cascade.graph.nameOf(edit.parent)}`, ...settings];
}

function changeOf(resolution: Resolution, edit: Edit, redactor: Redactor): ChangeView {
  const { content } = resolution;
  const edits = singleEdits([edit]);
  // The runs of a paragraph that is listed need no lines of their own.
  const onParagraphs = edits.filter(
    (each) => each.op === "format" && each.type === "paragraph" && each.style !== undefined,
  );
  const snippets = (onParagraphs.length > 0 ? onParagraphs : edits)
    .flatMap((each) => placesOf(content, each))
    .map((place) => snippetOf(content, place, redactor));
  return {
    label: describeEdit(resolution, edit, redactor),
    notes: edit.op === "group" ? edits.flatMap((each) => stepsOf(resolution, each, redactor)) : [],
    snippets,
  };
}

export function changeListOf(resolution: Resolution, redactor: Redactor): ChangeView[] {
  return (resolution.settings.edits ?? []).map((edit) => changeOf(resolution, edit, redactor));
}
