import { expect, it } from "vitest";
import good from "./course/01-based-on.ts";
import { parseLesson } from "./lesson.ts";
import { lessonId } from "./lesson-id.ts";
import { phrasesOf } from "./prose.ts";

const withStep = (index: number, change: object) => ({ ...good, steps: [{ ...good.steps[index], ...change }] });

it.each([
  [undefined, "the default export: It is missing"],
  [{ ...good, title: undefined }, "title: It is missing"],
  [{ ...good, summary: "" }, "summary: It must not be empty"],
  [{ ...good, document: { format: "pdf", spec: {} } }, "document.format: "],
  [withStep(0, { choices: ["8 pt"] }), "steps.0.choices: It needs at least 2"],
  [withStep(0, { answer: "8 pt" }), "steps.0.answer: There is no such field"],
  [withStep(2, { goals: [{ type: "no-finding", say: "No loop", code: "loop" }] }), "steps.0.goals.0.code: "],
])("names the faulty field of a malformed lesson (%#)", (data, fault) => {
  expect(() => parseLesson("13-mine.ts", data)).toThrow(`The lesson 13-mine.ts is malformed.\n  ${fault}`);
});

it("takes a lesson's id from its file's name", () => {
  expect(lessonId("./course/13-drop-caps.ts")).toBe("drop-caps");
  expect(() => lessonId("Drop Caps.ts")).toThrow("needs a name like");
});

it("reads terms, bold and code, and leaves braces in code alone", () => {
  expect(phrasesOf("{run|Runs}**are**`p { color: red }`<b>").filter(({ text }) => text)).toEqual([
    { kind: "term", term: "run", text: "Runs" },
    { kind: "bold", text: "are" },
    { kind: "code", text: "p { color: red }" },
    { kind: "plain", text: "<b>" },
  ]);
});
