import { launch } from "puppeteer-core";
import { findEnginePrograms } from "../../scripts/engines.ts";
import { type Browser, VIEWPORT } from "./browser.ts";

/** An ordinary Firefox, over WebDriver BiDi. Playwright would need a patched build of its own. */
export async function startFirefox(): Promise<Browser> {
  const executablePath = findEnginePrograms()["firefox-esr"];
  const browser = await launch({ browser: "firefox", executablePath, defaultViewport: VIEWPORT, timeout: 90_000 });
  const page = await browser.newPage();
  page.setDefaultTimeout(90_000);
  // Leaving with unsaved edits asks first.
  page.on("dialog", (dialog) => void dialog.accept());
  return {
    goto: async (url) => void (await page.goto(url)),
    evaluate: (script, argument) => page.evaluate(script as never, argument),
    click: (x, y) => page.mouse.click(x, y),
    type: (text) => page.keyboard.type(text),
    press: (key) => page.keyboard.press(key),
    pickFiles: async (paths) => (await page.$("input[type=file]")).uploadFile(...paths),
    screenshot: async () => Buffer.from(await page.screenshot()),
    close: () => browser.close(),
  };
}
