import { NOTICE_IDML, noticePdf } from "../../src/testing/printed.ts";
import { expect, saved, test } from "./fixtures.ts";
import { region } from "./tab.ts";

/** Runs in the page. */
function hasInk() {
  const canvas = document.querySelector<HTMLCanvasElement>("[data-pdf-page] canvas");
  const pixels = canvas?.getContext("2d").getImageData(0, 0, canvas.width, canvas.height).data;
  return pixels?.some((channel, at) => at % 4 === 0 && channel < 128 && pixels[at + 3] === 255);
}

test("a PDF is drawn, and a click on its word gives the provenance and the ticket", async ({ tab }) => {
  const files = [
    { name: "notice.idml", bytes: NOTICE_IDML },
    { name: "notice.pdf", bytes: noticePdf(10) },
  ];
  await tab.open(...(await Promise.all(files.map(saved))));
  await tab.until("the drawn page", () => tab.browser.evaluate(hasInk));
  await tab.click(".pdf-words span", /sandbank/);
  await tab.expectValue("PointSize", "14");
  await tab.expectText(region("Provenance"), "the override was dropped");
  expect((await tab.download("Export PNG")).name).toBe("notice-cascade.png");
});
