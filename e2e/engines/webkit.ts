import { spawn } from "node:child_process";
import { once } from "node:events";
import { By, Key, WebDriver } from "selenium-webdriver";
import { Executor, HttpClient } from "selenium-webdriver/http/index.js";
import { DriverService } from "selenium-webdriver/remote/index.js";
import { type Browser, VIEWPORT } from "./browser.ts";

const KEYS = {
  Enter: Key.RETURN,
  Escape: Key.ESCAPE,
  Backspace: Key.BACK_SPACE,
  ArrowDown: Key.ARROW_DOWN,
  ArrowRight: Key.ARROW_RIGHT,
};

/** WebKitGTK has no headless mode, so it gets a display of its own. */
async function startDisplay() {
  const server = spawn("Xvfb", ["-displayfd", "1", "-screen", "0", "1600x1000x24", "-nolisten", "tcp", "-terminate"], {
    stdio: ["ignore", "pipe", "ignore"],
  });
  const [number] = await once(server.stdout, "data");
  return { name: `:${String(number).trim()}`, stop: () => server.kill() };
}

/** The window's size includes its toolbar. */
async function setViewport(driver: WebDriver) {
  const bars = await driver.executeScript("return [outerWidth - innerWidth, outerHeight - innerHeight]");
  await driver
    .manage()
    .window()
    .setRect({ width: VIEWPORT.width + bars[0], height: VIEWPORT.height + bars[1] });
}

/** WebKitGTK's MiniBrowser, over WebDriver. */
export async function startWebKit(): Promise<Browser> {
  const display = await startDisplay();
  const service = new DriverService.Builder("WebKitWebDriver")
    .setLoopback(true)
    .setEnvironment({
      ...process.env,
      DISPLAY: display.name,
      GDK_BACKEND: "x11",
      // With no graphics card, compositing only makes each frame slow.
      WEBKIT_DISABLE_COMPOSITING_MODE: "1",
    })
    .build();
  const stop = async () => {
    await service.kill();
    display.stop();
  };
  const executor = new Executor(service.start().then((url: string) => new HttpClient(url)));
  const driver = WebDriver.createSession(executor, {}, stop);
  await driver.manage().setTimeouts({ script: 120_000 });
  await setViewport(driver);
  return {
    goto: (url) => driver.get(url),
    // As JSON, since WebDriver would turn undefined into null.
    evaluate: async (script, argument) =>
      JSON.parse(
        await driver.executeScript(
          `return Promise.resolve((${script})(${JSON.stringify(argument)})).then((value) => JSON.stringify({ value }))`,
        ),
      ).value,
    click: (x, y) =>
      driver
        .actions()
        .move({ x: Math.round(x), y: Math.round(y), duration: 0 })
        .press()
        .release()
        .perform(),
    type: (text) => driver.actions().sendKeys(text).perform(),
    press: (key) => driver.actions().sendKeys(KEYS[key]).perform(),
    pickFiles: (paths) => driver.findElement(By.css("input[type=file]")).sendKeys(paths.join("\n")),
    screenshot: async () => Buffer.from(await driver.takeScreenshot(), "base64"),
    close: () => driver.quit(),
  };
}
