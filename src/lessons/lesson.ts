import * as v from "valibot";
import type { PageSpec } from "../builders/css.ts";
import type { DocxSpec } from "../builders/docx.ts";
import type { IdmlSpec } from "../builders/idml-spec.ts";
import { FINDING_CODES, type FindingCode } from "../cascade/finding.ts";

// The page takes only types from here: lessons are checked when it is built.

const words = v.pipe(v.string(), v.nonEmpty("It must not be empty"));
const several = <Item extends v.GenericSchema>(item: Item, least = 1): v.GenericSchema<v.InferInput<Item>[]> =>
  v.pipe(v.array(item), v.minLength(least, `It needs at least ${least}`));
const spec = <Spec>(): v.GenericSchema<Spec> =>
  v.custom<Spec>((given) => typeof given === "object" && given !== null, "It must be an object");

/** Words that occur once in the document, the table cell that holds such words, their paragraph’s bullet or number, or a style. */
const place = v.union([
  words,
  v.strictObject({ cell: words }),
  v.strictObject({ marker: words }),
  v.strictObject({ style: words }),
]);

/** A what-if in the editor's words. `layer` is a choice of its list, and null takes a value or a style away. */
const edit = v.variant("do", [
  v.strictObject({ do: v.literal("set"), at: place, attribute: words, layer: words, to: v.nullable(words) }),
  v.strictObject({ do: v.literal("apply"), at: place, kind: words, style: v.nullable(words) }),
  v.strictObject({ do: v.literal("base"), style: words, on: words }),
]);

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
});

const findingGoal = v.strictObject({
  type: v.literal("no-finding"),
  say: words,
  code: v.picklist(Object.keys(FINDING_CODES) as FindingCode[]),
});

const goal = v.variant("type", [valueGoal, findingGoal]);

/** The step is about the style graph, which is brought into view and given room. */
const needsGraph = v.optional(v.boolean());

/** No choice is marked as right: the resolver is asked. */
const prediction = v.strictObject({
  type: v.literal("predict"),
  say: several(words),
  suppose: v.optional(several(edit)),
  at: place,
  attribute: words,
  needsGraph,
  choices: several(words, 2),
  why: several(words),
});

const task = v.strictObject({
  type: v.literal("try"),
  say: several(words),
  at: place,
  attribute: words,
  needsGraph,
  goals: several(goal),
  hint: words,
  /** One way to do it, for "Show me" and the tests. The goals alone decide what passes. */
  example: several(edit),
  why: several(words),
});

const lesson = v.strictObject({
  title: words,
  summary: words,
  document: v.variant("format", [
    v.strictObject({ format: v.literal("idml"), spec: spec<IdmlSpec>() }),
    v.strictObject({ format: v.literal("docx"), spec: spec<DocxSpec>() }),
    v.strictObject({ format: v.literal("html"), spec: spec<PageSpec>() }),
  ]),
  steps: several(v.variant("type", [prediction, task])),
  takeaway: words,
});

export type LessonPlace = v.InferInput<typeof place>;
export type LessonEdit = v.InferInput<typeof edit>;
export type ValueGoal = v.InferInput<typeof valueGoal>;
export type Goal = v.InferInput<typeof goal>;
export type Prediction = v.InferInput<typeof prediction>;
export type Task = v.InferInput<typeof task>;
export type Step = Prediction | Task;
export type Lesson = v.InferInput<typeof lesson>;

function faultOf(issue: v.BaseIssue<unknown>): string {
  const field = v.getDotPath(issue) ?? "the default export";
  if (issue.expected === "never") return `${field}: There is no such field`;
  return `${field}: ${issue.received === "undefined" ? "It is missing" : issue.message}`;
}

/** Throws with the file and each faulty field. */
export function parseLesson(file: string, data: unknown): Lesson {
  const result = v.safeParse(lesson, data);
  if (result.success) return result.output;
  throw new Error([`The lesson ${file} is malformed.`, ...result.issues.map(faultOf)].join("\n  "));
}
