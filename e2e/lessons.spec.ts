import AxeBuilder from "@axe-core/playwright";
import type { Page } from "@playwright/test";
import type { LessonEdit, Task } from "../src/lessons/lesson.ts";
import { expect, test } from "./explorer.ts";
import { LESSONS, Learner } from "./lessons.ts";

const PROGRESS = "cascade-explorer:lessons";
const list = (page: Page) => page.getByRole("dialog", { name: "Lessons" });

/** Goes through the predictions of the lesson on overrides, up to its task. */
async function reachTask(learner: Learner) {
  await learner.start("nothing-changed");
  await learner.choose("10 pt");
  await learner.nextButton.click();
  await expect(learner.card.getByRole("list", { name: "Goals" })).toBeVisible();
}

async function finishByExample(learner: Learner) {
  await reachTask(learner);
  await learner.explorer.button("Give me a hint").click();
  await learner.explorer.button("Show me").click();
  await learner.nextButton.click();
  await learner.explorer.button("All lessons").click();
}

async function solve(learner: Learner, { goals, example }: Task) {
  await expect(learner.card.locator('[data-met="false"]')).not.toHaveCount(0);
  await expect(learner.nextButton).toHaveCount(0);
  // The layer to change is for the learner to find.
  await expect(learner.explorer.provenance.getByLabel("Layer", { exact: true })).toHaveValue("");
  await expect(learner.explorer.provenance.locator(".explanation")).not.toContainText("to change it");
  for (const move of example as LessonEdit[]) await learner.make(move);
  await expect(learner.feedback).toContainText("Solved");
  await expect(learner.card.locator('[data-met="true"]')).toHaveCount(goals.length);
}

for (const { id, title, steps } of LESSONS) {
  test(`the lesson ${id} is solved through the page, and wrong predictions are turned down`, async ({
    explorer,
    page,
  }) => {
    const learner = new Learner(explorer);
    await explorer.button("Take a lesson").click();
    await list(page).getByRole("button", { name: title }).click();
    for (const step of steps) {
      await (step.type === "predict" ? learner.predict(step) : solve(learner, step));
      await learner.nextButton.click();
    }
    await expect(page).toHaveURL(new RegExp(`#lesson=${id}`));
    await explorer.button("All lessons").click();
    await expect(list(page).getByRole("button", { name: title })).toContainText("Done");
  });
}

test("an override is turned down where a style was to be mended, and another order of work passes", async ({
  explorer,
}) => {
  const learner = new Learner(explorer);
  await reachTask(learner);
  const size = { do: "set", at: "The tea room", attribute: "PointSize" } as const;
  await learner.make({ ...size, layer: "By hand", to: "13" });
  await expect(learner.feedback).toContainText("it would be left behind again");
  await expect(learner.nextButton).toHaveCount(0);

  await learner.make({ ...size, layer: "By hand", to: null });
  await expect(learner.feedback).toContainText("Not there yet");
  await learner.make({ ...size, layer: "Body", to: "13" });
  await expect(learner.feedback).toContainText("Solved");

  await explorer.button("Undo").click();
  await expect(learner.nextButton).toHaveCount(0);
});

test("the broken chains are also mended by a drag, and from a style's name beside the text", async ({ explorer }) => {
  const learner = new Learner(explorer);
  await learner.start("broken-chains");
  await learner.choose("12 pt");
  await learner.nextButton.click();
  await expect(explorer.provenance.locator(".selection-title")).toContainText("Most of them");
  await explorer.text.getByText("Caption").click();
  await expect(explorer.provenance.locator(".selection-title")).toHaveText("Caption");
  await explorer.provenance.getByRole("combobox", { name: "Based on" }).selectOption({ label: "Body" });
  await expect(learner.card.locator('[data-met="true"]')).toHaveCount(2);
  await explorer.node("Sidebar Tip").dragTo(explorer.node("Body"), { steps: 5 });
  await expect(learner.feedback).toContainText("Solved");
});

for (const [width, height] of [
  [1280, 720],
  [1024, 640],
]) {
  test(`at ${width} by ${height}, the graph is in view when a task needs it`, async ({ explorer, page }) => {
    await page.setViewportSize({ width, height });
    const learner = new Learner(explorer);
    await learner.start("broken-chains");
    await learner.choose("12 pt");
    await learner.nextButton.click();
    await expect(learner.card.getByRole("list", { name: "Goals" })).toBeVisible();
    for (const name of ["Body", "Sidebar", "Sidebar Tip", "Caption"])
      await expect(explorer.node(name)).toBeInViewport({ ratio: 0.9 });
  });
}

test("a link opens its lesson, and one to no lesson says so", async ({ explorer, page, url }) => {
  await page.goto(`${url}?fresh#lesson=word-toggles`);
  await expect(explorer.run("overnight")).toBeVisible();
  await page.goto(`${url}?fresh#lesson=tie-dye`);
  await expect(explorer.alert).toContainText("There is no lesson called “tie-dye”");
  await expect(page).toHaveURL(/#lesson=word-toggles/);
});

test("a lesson does not replace a what-if unawares", async ({ explorer, page, context }) => {
  const learner = new Learner(explorer);
  await explorer.openSample("Spring catalogue");
  await explorer.button("What if").click();
  await explorer.row("PointSize").click();
  await explorer.tryValue("By hand, on this text", "31");
  await expect(explorer.row("PointSize")).toHaveAttribute("data-value", "31");

  await page.evaluate(() => location.assign("#lesson=based-on"));
  const opened = context.waitForEvent("page");
  await page.getByRole("link", { name: "Keep it, and start in a new tab" }).click();
  await expect((await opened).getByRole("complementary", { name: "Lesson" })).toBeVisible();
  await expect(explorer.row("PointSize")).toHaveAttribute("data-value", "31");
  await expect(page).toHaveURL(/#sample=/);

  await explorer.button("Lessons").click();
  await list(page).getByRole("button", { name: "Table regions" }).click();
  await explorer.button("Discard it, and start here").click();
  await expect(learner.card).toBeVisible();
});

test("progress lasts, and keeps ids that it does not know", async ({ explorer, page }) => {
  await page.evaluate((key) => localStorage.setItem(key, '{"version":1,"done":["superseded",7]}'), PROGRESS);
  await finishByExample(new Learner(explorer));
  await page.reload();
  await explorer.button("Lessons").click();
  await expect(list(page)).toContainText(`You have done 1 of ${LESSONS.length}`);
  expect(await page.evaluate((key) => localStorage.getItem(key), PROGRESS)).toBe(
    '{"version":1,"done":["superseded","nothing-changed"]}',
  );
});

test("lessons work where storage is blocked", async ({ explorer, page }) => {
  await page.addInitScript(() =>
    Object.defineProperty(window, "localStorage", {
      get() {
        throw new DOMException("Blocked", "SecurityError");
      },
    }),
  );
  await page.reload();
  await finishByExample(new Learner(explorer));
  await expect(list(page)).toContainText("You have done 1 of");
});

test("a lesson is started and answered by keyboard, and a term explains itself", async ({ explorer, page }) => {
  const { card, feedback } = new Learner(explorer);
  const press = async (...keys: string[]) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  await explorer.button("Lessons").press("Enter");
  await expect(list(page)).toBeVisible();
  await press("Tab", "Enter");
  await expect(explorer.button("8 pt")).toBeVisible();
  await press("Tab", "Enter");
  await expect(card.getByText("The first of them to set an attribute wins.")).toBeVisible();
  await press("Escape", "Tab", "Enter");
  await expect(feedback).toContainText("Right");
  await press("Tab", "Tab", "Tab", "Enter");
  await expect(card.getByRole("heading", { name: "Step 2 of 3" })).toBeFocused();
});

for (const [width, height, colorScheme] of [
  [1440, 900, "light"],
  [1024, 640, "dark"],
  [420, 800, "light"],
] as const) {
  test(`at ${width} by ${height}, ${colorScheme}, the card covers no panel and axe finds nothing`, async ({
    explorer,
    page,
  }) => {
    const learner = new Learner(explorer);
    const audit = async () => expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
    await page.setViewportSize({ width, height });
    await page.emulateMedia({ colorScheme });
    await finishByExample(learner);
    await audit();
    await page.keyboard.press("Escape");
    await explorer.button("Back").click();
    await learner.make({ do: "set", at: "The tea room", attribute: "PointSize", layer: "By hand", to: "13" });
    await expect(learner.feedback).toContainText("Not that way");
    await audit();

    await expect(learner.card).toBeInViewport({ ratio: 0.99 });
    const [card, panels] = await Promise.all([learner.card.boundingBox(), page.getByRole("main").boundingBox()]);
    expect(card && panels && (card.x + card.width <= panels.x + 1 || card.y + card.height <= panels.y + 1)).toBe(true);
  });
}
