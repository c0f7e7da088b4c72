import { leaflet } from "../documents.ts";
import { saved, test } from "./fixtures.ts";
import { row, type Tab } from "./tab.ts";

const CARD = 'aside[aria-label="Lesson"]';

async function downloadBy(tab: Tab, button: RegExp) {
  await tab.button(button);
  return saved(await tab.nextDownload());
}

async function trySize(tab: Tab) {
  await tab.fill(/^Value$/, "21");
  await tab.button(/^Try it$/);
  await tab.expectValue("PointSize", "21");
}

test.beforeEach(async ({ tab }) => {
  await tab.open(await saved(leaflet));
  await tab.selectRun("promptly");
  await tab.click(`${row("PointSize")} button`);
});

test("a case is saved with a note and a what-if, and opens again", async ({ tab, url }) => {
  await tab.button(/^What if$/);
  await trySize(tab);
  await tab.button(/^Other exports$/);
  await tab.button(/^Case with a note/);
  await tab.click("textarea");
  await tab.browser.type("Too large");
  const file = await downloadBy(tab, /^Download the case$/);
  await tab.goto(url);
  await tab.open(file);
  await tab.expectValue("PointSize", "21");
  await tab.expectText(".case-note", "Too large");
});

test("a lesson is made, saved and taken", async ({ tab, url }) => {
  await tab.button(/^Lessons$/);
  await tab.button(/^Make a lesson$/);
  await tab.fill(/^Title$/, "Sizes");
  await tab.button(/^Add a question$/);
  await tab.expectText(".maker-step", "Question");
  await tab.button(/^Add a task$/);
  await tab.click("textarea", /^Task$/);
  await tab.browser.type("Make it larger");
  await trySize(tab);
  await tab.button(/^Record the change$/);
  await tab.expectText(".maker-step", "Solved by");
  const file = await downloadBy(tab, /^Save the lesson$/);
  await tab.button(/^Reset$/);

  await tab.goto(url);
  await tab.open(file);
  await tab.button(/^11 pt$/);
  await tab.expectText(CARD, "beats every style");
  await tab.button(/^14 pt$/);
  await tab.button(/^Next step$/);
  await tab.expectText(CARD, /It is 14.pt now/);
  await tab.button(/^Show me$/);
  await tab.button(/^Finish$/);
  await tab.expectText(CARD, "Lesson done");
});
