import * as v from "valibot";
import { FINDING_CODES, type FindingCode } from "../cascade/finding.ts";
import type { EditList } from "../queries/fix/edit-list.ts";

// The `lesson` of a case file. The page takes only types from here: the worker checks a lesson as it opens it.

const MOST_CHARACTERS = 10_000;
const MOST_ENTRIES = 100;

const words = v.pipe(
  v.string("It must be text"),
  v.nonEmpty("It must not be empty"),
  v.maxLength(MOST_CHARACTERS, "It must have at most 10,000 characters"),
);
const several = <Item extends v.GenericSchema>(item: Item, least = 1): v.GenericSchema<v.InferInput<Item>[]> =>
  v.pipe(
    v.array(item, "It must be a list"),
    v.minLength(least, `It needs at least ${least}`),
    v.maxLength(MOST_ENTRIES, `It must have at most ${MOST_ENTRIES}`),
  );

/**
 * Words that occur once in the document, the table cell that holds such words, their paragraph’s bullet or number,
 * a style by its name, or any place as a link names it.
 */
const place = v.union(
  [
    words,
    v.strictObject({ cell: words }),
    v.strictObject({ marker: words }),
    v.strictObject({ style: words }),
    v.strictObject({ target: words }),
  ],
  "It must be a place",
);

/** A what-if in the editor's words. `layer` is a choice of its list, and null takes a value or a style away. */
const edit = v.variant("do", [
  v.strictObject({ do: v.literal("set"), at: place, attribute: words, layer: words, to: v.nullable(words) }),
  v.strictObject({ do: v.literal("apply"), at: place, kind: words, style: v.nullable(words) }),
  v.strictObject({ do: v.literal("base"), style: words, on: words }),
]);

/** It has a format of its own, and is checked as it is applied. */
export const recordedEdits = v.custom<EditList>(
  (given) => typeof given === "object" && given !== null && !Array.isArray(given),
  "It must be a list of changes",
);

const change = v.lazy((given) => (Array.isArray(given) ? several(edit) : recordedEdits));

const valueGoal = v.strictObject({
  type: v.literal("value"),
  say: words,
  /** Made on top of the learner's changes, to test that a value follows its source. */
  suppose: v.optional(several(edit)),
  at: place,
  attribute: words,
  /** As the table shows it. */
  is: words,
  /** The column that must win, with the message for someone who got the value another way. */
  from: v.optional(v.strictObject({ column: words, layer: v.optional(words), otherwise: words })),
  /** A new override counts too. */
  byHand: v.optional(v.boolean()),
});

const findingGoal = v.strictObject({
  type: v.literal("no-finding"),
  say: words,
  code: v.picklist(Object.keys(FINDING_CODES) as FindingCode[], "It must be the code of a finding"),
});

const goal = v.variant("type", [valueGoal, findingGoal]);

/** `mistake` is the misunderstanding that leads to it. Without one, the resolver words it. */
const choice = v.strictObject({ value: words, mistake: v.optional(words) });

const everyStep = {
  say: several(words),
  at: place,
  attribute: words,
  /** The step is about the style graph, which is brought into view and given room. */
  needsGraph: v.optional(v.boolean()),
  why: several(words, 0),
};

/** No choice is marked as right: the resolver is asked. */
const prediction = v.strictObject({
  type: v.literal("predict"),
  ...everyStep,
  suppose: v.optional(change),
  choices: several(choice, 2),
});

const task = v.strictObject({
  type: v.literal("try"),
  ...everyStep,
  goals: several(goal),
  hint: v.optional(words),
  /** One way to do it, for "Show me". The goals alone decide what passes. */
  example: change,
});

export const lessonSchema = v.strictObject({
  /** Progress is kept under it. */
  id: v.pipe(words, v.maxLength(100, "It must have at most 100 characters")),
  title: words,
  summary: v.optional(words),
  steps: several(v.variant("type", [prediction, task])),
  takeaway: v.optional(words),
});

export type LessonPlace = v.InferInput<typeof place>;
export type LessonEdit = v.InferInput<typeof edit>;
export type Change = LessonEdit[] | EditList;
export type ValueGoal = v.InferInput<typeof valueGoal>;
export type Goal = v.InferInput<typeof goal>;
export type Choice = v.InferInput<typeof choice>;
export type Prediction = v.InferInput<typeof prediction>;
export type Task = v.InferInput<typeof task>;
export type Step = Prediction | Task;
export type Lesson = v.InferInput<typeof lessonSchema>;
