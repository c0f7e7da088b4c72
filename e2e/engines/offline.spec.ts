import { once } from "node:events";
import { serve } from "../explorer.ts";
import { expect, test } from "./fixtures.ts";

test("after one visit, every format and an export work with the server stopped", async ({ tab }) => {
  const { url, server } = await serve();
  try {
    await tab.goto(url);
    await tab.until("the files to be stored", () =>
      tab.browser.evaluate(() => navigator.serviceWorker.controller?.state === "activated"),
    );
  } finally {
    server.kill();
  }
  await once(server, "exit");
  for (const title of ["Manuscript", "Garden page", "Spring catalogue"]) {
    await tab.goto(url);
    await tab.openSample(title);
  }
  expect((await tab.download("Export PNG")).bytes.subarray(1, 4).toString()).toBe("PNG");
});
