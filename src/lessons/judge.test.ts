import { describe, expect, it } from "vitest";
import { resolve } from "../testing/resolve.ts";
import { buildLessonDocument } from "./build-document.ts";
import { COURSE, type CourseLesson } from "./course.ts";
import { editsOf } from "./edits.ts";
import { judge, setupOf } from "./judge.ts";
import type { LessonEdit, Prediction, Task } from "./lesson.ts";

async function open(id: string) {
  const lesson = COURSE.find((each) => each.id === id) as CourseLesson;
  return { steps: lesson.steps, resolution: (await resolve(buildLessonDocument(lesson))).resolution };
}

/** The verdicts on the goals that these edits leave open. */
async function attempt(id: string, ...edits: LessonEdit[]) {
  const { steps, resolution } = await open(id);
  const verdicts = await judge(resolution.document, (steps.at(-1) as Task).goals, await editsOf(resolution, edits));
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
      return (await judge(resolution.document, (steps[1] as Task).goals, edits))[0];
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
  [{ choices: ["1 pt", "2 pt"] }, "must be the result, which is “8 pt”"],
  [{ at: "tulips" }, "no words “tulips” that occur exactly once"],
  [{ suppose: [set("Keep daffodils", "PointSize", "Bodice", "9")] }, "no layer “Bodice”"],
])("a prediction that does not fit its document is refused: %j", async (change, message) => {
  const { steps, resolution } = await open("based-on");
  await expect(setupOf(resolution.document, { ...(steps[0] as Prediction), ...change })).rejects.toThrow(message);
});
