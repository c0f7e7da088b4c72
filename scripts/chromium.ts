import { findProgram } from "./programs.ts";

const NAMES = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome.exe"];
const INSTALLED = [
  "/Applications/Chromium.app/Contents/MacOS/Chromium",
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
  "C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe",
];

/** The CHROMIUM_PATH setting, else one on PATH or where its installer puts it. Undefined leaves it to Playwright's own. */
export const findChromium = (): string | undefined => process.env.CHROMIUM_PATH || findProgram(NAMES, INSTALLED);
