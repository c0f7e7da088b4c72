import { leaflet } from "./documents.ts";
import { expect, test } from "./explorer.ts";

test("an unexpected error says what failed, ends the progress bar, and offers details", async ({
  explorer,
  page,
  context,
}) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  // With no target to explain, the worker throws as it would at a fault of its own.
  await page.evaluate(() => {
    const { postMessage } = Worker.prototype;
    Worker.prototype.postMessage = function (message, ...rest) {
      if (message.argumentList?.[0]?.value === "provenance") message.argumentList[1].value = [null];
      postMessage.call(this, message, ...rest);
    };
  });
  await explorer.open(leaflet);
  await expect(explorer.alert.getByRole("paragraph")).toHaveText(
    /^The selection could not be explained\. This is a fault/,
  );
  await expect(page.getByRole("progressbar")).toHaveCount(0);
  await expect(explorer.run("Harvest")).toBeVisible();

  await explorer.button("Copy details").click();
  await expect(page.getByText("The report is on the clipboard.")).toBeVisible();
  const details = await page.evaluate(() => navigator.clipboard.readText());
  expect(details).toMatch(/^Cascade Explorer \d.*Chrome.*provenance\s+TypeError/s);
  expect(details).not.toMatch(/leaflet|127\.0\.0\.1/);
});
