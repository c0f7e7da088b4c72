import { once } from "node:events";
import { createServer, type RequestListener } from "node:http";
import type { AddressInfo } from "node:net";
import { dirname, join } from "node:path";
import { zipSync } from "fflate";
import sirv from "sirv";
import { auditLightAndDark, downloadBy, trainersLesson } from "./cases.ts";
import { Explorer, expect, test } from "./explorer.ts";
import { Learner } from "./lessons.ts";
import { flip } from "./ticket.ts";

const MARKUP = '<img src="x" onerror="alert(1)">';

test("a lesson is made from a sample, and solved in a fresh profile", async ({ explorer, page, browser, url }) => {
  test.slow();
  const maker = page.getByRole("complementary", { name: "Lesson maker" });
  const field = (name: string) => maker.getByRole("textbox", { name, exact: true });
  await explorer.openSample("Spring catalogue");
  await explorer.button("Lessons").click();
  await explorer.button("Make a lesson").click();
  await explorer.find("Winter aconite");
  await expect(explorer.provenance.locator(".selection-title")).toContainText("Winter aconite");
  await explorer.row("PointSize").click();
  const size = await explorer.row("PointSize").locator(".result bdi").first().innerText();

  await explorer.button("Add a task").click();
  await explorer.tryValue("Table Text", "11");
  await explorer.button("Record the change").click();
  await expect(field("Goal 1")).toHaveValue(/Size of “Winter aconite.*” is 11 pt/);
  await explorer.button("Save the lesson").click();
  await expect(maker).toContainText("Give the lesson a title.");
  await field("Title").fill("Small tables");
  await explorer.button("Save the lesson").click();
  await expect(maker).toContainText("Step 1: Write the task.");
  await field("Task").fill("Make all text in tables 11 pt.");
  await auditLightAndDark(explorer);

  await explorer.button("Reset").click();
  await explorer.button("Add a question").click();
  await field("Question").fill("How large is the text in the table?");
  await explorer.button("Add a choice").click();
  await maker
    .getByRole("textbox", { name: /^Choice/ })
    .last()
    .fill("30 pt");
  await maker
    .getByRole("textbox", { name: /^The misunderstanding/ })
    .last()
    .fill("That is the title’s size.");
  await expect(maker.getByText("✓ Right")).toHaveCount(1);
  await explorer.button("Remove step 2").click();
  await explorer.button("Bring it back").click();
  await explorer.button("Move step 2 up").click();
  await auditLightAndDark(explorer);

  await explorer.button("Try the lesson").click();
  expect(await new Learner(explorer).choose(size)).toBe(true);
  await explorer.button("Go on editing").click();
  const file = await downloadBy(explorer, "Save the lesson");
  expect(file.name).toBe("Small tables.case.zip");

  const profile = await browser.newContext();
  const student = new Explorer(await profile.newPage());
  const learner = new Learner(student);
  const arrive = async (visit: number) => {
    await student.page.goto(`${url}?${visit}`);
    await student.open(file);
  };
  await arrive(1);
  await expect(learner.card).toContainText("How large is the text in the table?");
  expect(await learner.choose("30 pt")).toBe(false);
  await expect(learner.feedback).toContainText("That is the title’s size.");
  expect(await learner.choose("12 pt")).toBe(false);
  await expect(learner.feedback).toContainText("has the last word");
  expect(await learner.choose(size)).toBe(true);
  await learner.nextButton.click();

  await arrive(2);
  await expect(learner.card.getByRole("heading", { name: "Step 2 of 2" })).toBeVisible();
  await student.tryValue("By hand, on this text", "11");
  await expect(learner.feedback).toContainText("Not that way");
  await student.button("Undo").click();
  await student.tryValue("Table Text", "11PT");
  await expect(learner.feedback).toContainText("Solved");
  await learner.nextButton.click();

  await arrive(3);
  await student.button("Lessons").click();
  await expect(student.page.getByRole("button", { name: "Small tables" })).toContainText("Done");
  await student.button("Edit this lesson").click();
  await expect(student.page.getByRole("list", { name: "Steps" }).getByRole("listitem")).toHaveCount(2);
  await profile.close();
});

test("lessons that are dropped together are a course, and their words stay text", async ({ explorer, page }) => {
  const learner = new Learner(explorer);
  const course = page.getByRole("region", { name: "Your course" });
  await explorer.open(
    { name: "10 last.case.zip", bytes: trainersLesson("Zqlast") },
    { name: "2 cut.case.zip", bytes: trainersLesson("Cut").subarray(0, 400) },
    { name: "1 first.case.zip", bytes: trainersLesson(MARKUP, `Zqwords ${MARKUP}`) },
  );
  await expect(course.getByRole("button")).toContainText([MARKUP, "damaged", "Zqlast"]);
  await auditLightAndDark(explorer);
  await explorer.opening(() => course.getByRole("button").first().click());
  await expect(learner.card).toContainText(`Zqwords ${MARKUP}`);
  await learner.choose("8 pt");
  await learner.nextButton.click();
  await explorer.opening(() => explorer.button("Next lesson").click());
  await expect(learner.card).toContainText("Lesson 3 of 3");

  await flip(explorer, "Redact");
  await explorer.button("Lessons").click();
  await expect(course).toContainText("1 of 2 done");
  expect(await page.content()).not.toMatch(/zq/i);
});

async function listening(listener: RequestListener) {
  const server = createServer(listener);
  await once(server.listen(0, "127.0.0.1"), "listening");
  const close = () => {
    server.closeAllConnections();
    server.close();
  };
  return { origin: `http://127.0.0.1:${(server.address() as AddressInfo).port}`, close };
}

test("a lesson beside the page opens from a link, and one on another origin is never asked for", async ({ page }) => {
  const lesson = trainersLesson("Hosted");
  const asked: string[] = [];
  const other = await listening((request, response) => {
    asked.push(request.url);
    response.writeHead(200, { "Access-Control-Allow-Origin": "*" }).end(lesson);
  });
  const files = sirv(join(dirname(process.env.CASCADE_CLI ?? "dist/node/cli.js"), "../page"));
  const hosted = {
    "/lessons/one.case.zip": lesson,
    "/course.zip": zipSync({ "1.case.zip": lesson, "2.case.zip": trainersLesson("Second") }),
  };
  const own = await listening((request, response) => {
    if (request.url === "/moved.case.zip") response.writeHead(302, { Location: `${other.origin}/a.case.zip` }).end();
    else if (request.url in hosted) response.end(hosted[request.url]);
    else files(request, response);
  });
  try {
    const explorer = new Explorer(page);
    const learner = new Learner(explorer);
    await page.goto(`${own.origin}/#case=lessons/one.case.zip`);
    expect(await learner.choose("8 pt")).toBe(true);
    for (const [address, cause] of [
      [`${other.origin}/a.case.zip`, "It is on another site"],
      ["moved.case.zip", "It could not be loaded from this site"],
      [`${other.origin.slice("http:".length)}/a.case.zip`, "It is on another site"],
      ["absent.case.zip", "The server answers 404"],
    ]) {
      await page.evaluate((hash) => {
        const former = location.href;
        location.assign(hash);
        // As the page's own delayed write of the address may do.
        history.replaceState(null, "", former);
      }, `#case=${address}`);
      await expect(explorer.alert).toContainText(cause);
    }
    expect(asked).toEqual([]);
    await expect(learner.card).toContainText("Hosted");
    await expect(page).toHaveURL(/#case=lessons%2Fone/);

    await page.evaluate(() => location.assign("#case=course.zip"));
    await page.getByRole("button", { name: "2. Second" }).click();
    await expect(learner.card).toContainText("Lesson 2 of 2");
  } finally {
    own.close();
    other.close();
  }
});
