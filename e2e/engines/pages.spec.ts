import { expect } from "@playwright/test";
import { booklet, boxOnPage } from "../pages.ts";
import { saved, test } from "./fixtures.ts";
import { region } from "./tab.ts";

test("pages: text stands in its place in every direction, and a far page can be pointed at", async ({ tab }) => {
  await tab.open(await saved(booklet));
  const boxOf = (text: string) => tab.until(text, () => tab.browser.evaluate(boxOnPage, text));
  const near = (value: number) => expect.closeTo(value, -1);
  expect(await boxOf("Tides")).toMatchObject({ page: 0, left: near(42), top: near(58) });
  expect(await boxOf("גאות")).toMatchObject({ right: near(378), top: near(218) });
  const upright = await boxOf("Upright");
  expect(upright).toMatchObject({ right: near(379), top: near(280) });
  expect(upright.bottom - upright.top).toBeGreaterThan(3 * (upright.right - upright.left));

  await tab.button(/^Pages 6–7$/);
  await tab.selectRun("Chapter six");
  await tab.expectValue("PointSize", "24");
  await tab.expectText(region("Provenance"), "About page 7");
});
