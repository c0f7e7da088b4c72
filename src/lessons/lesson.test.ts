import { expect, it } from "vitest";
import { builtInCase } from "../cases/built-in.ts";
import good from "./course/01-based-on.ts";
import { lessonId } from "./lesson-id.ts";
import { phrasesOf } from "./prose.ts";

const withStep = (index: number, change: object) => ({ ...good, steps: [{ ...good.steps[index], ...change }] });

it.each([
  [{ ...good, title: undefined }, "title: It is missing"],
  [{ ...good, summary: "" }, "summary: It must not be empty"],
  [withStep(0, { choices: [{ value: "8 pt" }] }), "steps.0.choices: It needs at least 2"],
  [withStep(0, { answer: "8 pt" }), "steps.0.answer: There is no such field"],
  [withStep(2, { goals: [{ type: "no-finding", say: "No loop", code: "loop" }] }), "steps.0.goals.0.code: "],
])("names the faulty field of a malformed lesson (%#)", (data, fault) => {
  expect(() => builtInCase("mine", data)).toThrow(`lesson.${fault}`);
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
