import { describe, expect, it } from "vitest";
import { resolve } from "../testing/resolve.ts";
import { buildLessonDocument } from "./build-document.ts";
import { COURSE, type CourseLesson } from "./course.ts";
import { editsOf } from "./edits.ts";
import { judge } from "./judge.ts";
import type { LessonEdit, Prediction, Task } from "./lesson.ts";
import { setupOf } from "./setup.ts";

async function open(id: string) {
  const lesson = COURSE.find((each) => each.id === id) as CourseLesson;
  return { steps: lesson.steps, resolution: (await resolve(buildLessonDocument(lesson))).resolution };
}

/** The verdicts on the goals that these edits leave open. */
async function attempt(id: string, ...edits: LessonEdit[]) {
  const { steps, resolution } = await open(id);
  const verdicts = await judge(resolution, (steps.at(-1) as Task).goals, await editsOf(resolution, edits));
  return verdicts.filter(({ met }) => !met);
}

const set = (at: string, attribute: string, layer: string, to: string): LessonEdit => ({
  do: "set",
  at,
  attribute,
  layer,
  to,
});

describe("a task", () => {
  it.each<[string, ...LessonEdit[]]>([
    ["css-weight", set("The water", "font-size", "p", "inherit")],
    ["css-weight", set("The water", "font-size", "p", "1em")],
    ["css-weight", set("The water", "font-size", "p", "INHERIT")],
    ["based-on", set("Keep daffodils", "AppliedFont", "Body", "noto sans")],
    ["based-on", set("Keep daffodils", "AppliedFont", "Body", "NOTO SANS")],
    ["nested-and-grep", set("30", "FillColor", "Figures", "plum")],
    ["red-bullet", set("Never", "BulletsCharacterStyle", "List", "black bullet")],
    ["css-specificity", set("Cornflower", "font-size", ".sale", "1.5rem !important")],
    ["word-merge-replace", set("A tray", "pPr.pBdr.top.color", "Tip", "#c00000")],
    [
      "broken-chains",
      { do: "base", style: "Sidebar Tip", on: "Body" },
      { do: "base", style: "Caption", on: "Sidebar" },
    ],
  ])("of %s passes by another way than its example", async (id, ...edits) => {
    expect(await attempt(id, ...edits)).toEqual([]);
  });

  it.each<[string, LessonEdit, string]>([
    ["based-on", set("Keep daffodils", "AppliedFont", "Note", "Noto Sans"), "further down the chain"],
    ["character-styles", set("Narcissus", "PointSize", "Latin Name", "20"), "wrong for every other paragraph"],
    ["none-or-unset", set("never", "FillColor", "Strong", "Moss"), "should not set a colour"],
    ["table-regions", { do: "apply", at: { cell: "Cost" }, kind: "cell", style: "Head Cell" }, "style of its own"],
    ["red-bullet", set("Never", "FillColor", "By hand", "[Black]"), "character style of their own"],
    ["word-toggles", set("too early", "rPr.b", "By hand", "On"), "set by hand"],
  ])("of %s turns down a shortcut, and says why", async (id, edit, words) => {
    expect(await attempt(id, edit)).toContainEqual({
      met: false,
      shortcut: true,
      because: expect.stringContaining(words),
    });
  });

  it("tells a copied value from one that follows its source", async () => {
    expect(await attempt("css-weight", set("The water", "font-size", "p", "20px"))).toEqual([
      { met: false, because: "It would be 20px." },
    ]);
  });

  it("goes by what the reader sees: any leading that the grid rounds up to the goal will do", async () => {
    const { steps, resolution } = await open("baseline-grid");
    const verdictWith = async (leading: string) => {
      const edits = await editsOf(resolution, [set("Lift dahlias", "Leading", "Body", leading)]);
      return (await judge(resolution, (steps[1] as Task).goals, edits))[0];
    };
    expect(await verdictWith("11 pt")).toEqual({ met: true });
    expect(await verdictWith("12.5 pt")).toEqual({ met: false, because: "It is 24 pt now." });
  });

  it("does not take the text for a bullet that has been switched off", async () => {
    expect(await attempt("red-bullet", set("Never", "BulletsAndNumberingListType", "List", "NoList"))).toContainEqual({
      met: false,
      because: "It is gone now.",
    });
  });

  it("does not call the document's own state a shortcut", async () => {
    expect((await attempt("basic-paragraph")).filter(({ shortcut }) => shortcut)).toEqual([]);
  });
});

it.each<[Partial<Prediction>, string]>([
  [{ at: "tulips" }, "no words “tulips” that occur exactly once"],
  [{ suppose: [set("Keep daffodils", "PointSize", "Bodice", "9")] }, "no layer “Bodice”"],
])("a prediction that does not fit its document is refused: %j", async (change, message) => {
  const { steps, resolution } = await open("based-on");
  await expect(setupOf(resolution, { ...(steps[0] as Prediction), ...change })).rejects.toThrow(message);
});

/** What the resolver says to each wrong choice where the lesson has no words for it. */
async function answersTo(id: string, index: number, values: string[]) {
  const { steps, resolution } = await open(id);
  const step = { ...(steps[index] as Prediction), choices: values.map((value) => ({ value })) };
  return (await setupOf(resolution, step)).choices;
}

it.each([
  ["based-on", 0, "10 pt", "assumes that Body has the last word. But Note sets its own"],
  ["based-on", 0, "99 pt", "Nothing that applies here gives that value"],
  ["nothing-changed", 0, "13 pt", "an {override} beats every style"],
  ["character-styles", 0, "30 pt", "Latin Name sets it too, and is in a stronger {layer}"],
  ["character-styles", 1, "Moss", "the value before the change"],
  ["baseline-grid", 0, "13 pt", "the {used value} is another: on the grid"],
  ["word-merge-replace", 1, "#C00000", "It is set in Box, but"],
  ["word-toggles", 0, "On", "here they are combined"],
  ["css-specificity", 0, "18px", "It loses to .item: "],
])("the resolver words the misunderstanding in %s, step %i, behind %s", async (id, index, value, words) => {
  const choices = await answersTo(id, index, [value]);
  expect(choices).toContainEqual({ value, why: expect.stringContaining(words) });
});

it("adds the right answer where no choice is, in its place by size", async () => {
  const choices = await answersTo("based-on", 0, ["10 pt", "6 pt"]);
  expect(choices.map(({ value, why }) => [value, !why])).toEqual([
    ["6 pt", false],
    ["8 pt", true],
    ["10 pt", false],
  ]);
});

it("starts a prediction neither on the place that it asks about, nor on one with the same answer", async () => {
  const { steps, resolution } = await open("based-on");
  const startOf = async (change) => (await setupOf(resolution, { ...(steps[0] as Prediction), ...change })).start;
  expect(await startOf({})).toBeDefined();
  expect(await startOf({ at: "Planting" })).toBeUndefined();
  expect(await startOf({ attribute: "AppliedFont" })).toBeUndefined();
});
