import { BOOK } from "../book.ts";
import { saved, test } from "./fixtures.ts";

test("several files open as a book, and a drifted style is synchronised", async ({ tab }) => {
  await tab.open(...(await Promise.all(BOOK.map(saved))));
  await tab.button(/^1 of 4 in the book$/);
  await tab.click("td", /^Head in chapter 2/);
  await tab.expectText(".book-details", /About Snowdrops.*Body sets another value/);
  await tab.opening(() => tab.button(/^Synchronise as a what-if$/));
  await tab.expectText(".banner", /What if: 1 change/);
  await tab.selectRun("Snowdrops need water");
  await tab.expectValue("PointSize", "10");
});
