import { readdirSync } from "node:fs";
import type { BuiltInLesson } from "../src/lessons/built-in.ts";
import type { LessonEdit, LessonPlace, Prediction } from "../src/lessons/lesson.ts";
import { lessonId } from "../src/lessons/lesson-id.ts";
import { type Explorer, expect } from "./explorer.ts";

const FOLDER = new URL("../src/lessons/course/", import.meta.url);

export const LESSONS = await Promise.all(
  readdirSync(FOLDER).map(async (file) => ({
    id: lessonId(file),
    ...((await import(new URL(file, FOLDER).href)).default as BuiltInLesson),
  })),
);

/** The lesson card, and the explorer's own controls as a learner uses them. */
export class Learner {
  readonly explorer: Explorer;
  readonly card;
  readonly feedback;

  constructor(explorer: Explorer) {
    this.explorer = explorer;
    this.card = explorer.page.getByRole("complementary", { name: "Lesson" });
    this.feedback = this.card.getByRole("status");
  }

  async start(id: string) {
    await this.explorer.page.evaluate((hash) => location.assign(hash), `#lesson=${id}`);
    await expect(this.card.getByRole("heading", { name: LESSONS.find((each) => each.id === id)?.title })).toBeVisible();
  }

  /** Whether the choice was accepted. */
  async choose(choice: string) {
    await this.card.getByRole("button", { name: choice, exact: true }).click();
    await expect(this.feedback.locator("b").first()).toContainText(choice);
    return (await this.feedback.innerText()).includes("Right:");
  }

  /** Tries every choice, and ends on the one that is accepted. It must be what the table shows. */
  async predict({ choices, attribute }: Prediction) {
    const accepted: string[] = [];
    for (const { value: choice, mistake } of choices) {
      const right = await this.choose(choice);
      await expect(this.nextButton).toHaveCount(right ? 1 : 0);
      if (right) accepted.push(choice);
      else await expect(this.feedback).toContainText(mistake as string);
    }
    expect(accepted).toHaveLength(1);
    await this.choose(accepted[0] as string);
    // The used value where the row shows one, which comes last.
    await expect(this.explorer.row(attribute).locator(".result bdi").last()).toHaveText(accepted[0] as string);
  }

  get nextButton() {
    return this.card.getByRole("button", { name: /^(Next step|Finish)$/ });
  }

  async select(place: LessonPlace) {
    const { explorer } = this;
    const title = explorer.provenance.locator(".selection-title");
    if (typeof place === "string") return explorer.selectRun(place);
    if ("style" in place) {
      await explorer.node(place.style).click();
      return expect(title).toHaveText(place.style);
    }
    if (!("cell" in place)) throw new Error("Only text, a cell or a style is edited here.");
    await explorer.selectRun(place.cell);
    await explorer.provenance.getByRole("navigation").getByRole("button").last().click();
    await expect(title).toContainText("Cell");
  }

  async make(edit: LessonEdit) {
    const { provenance } = this.explorer;
    await this.select(edit.do === "base" ? { style: edit.style } : edit.at);
    if (edit.do !== "set") {
      const [name, label] = edit.do === "base" ? ["Based on", edit.on] : [`${edit.kind} style`, edit.style ?? "(none)"];
      await provenance.getByRole("combobox", { name }).selectOption({ label });
      return;
    }
    await this.explorer.row(edit.attribute).getByRole("button").click();
    const layers = provenance.getByLabel("Layer", { exact: true });
    const byHand = layers.locator("option:enabled").first();
    await layers.selectOption({ label: edit.layer === "By hand" ? await byHand.textContent() : edit.layer });
    // A typed value counts in any letter case.
    if (edit.to !== null) await provenance.getByLabel("Value", { exact: true }).fill(edit.to.toUpperCase());
    await provenance.getByRole("button", { name: edit.to === null ? /^(Remove|Clear override)$/ : "Try it" }).click();
  }
}
