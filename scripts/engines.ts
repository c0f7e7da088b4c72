import { findProgram } from "./programs.ts";

const INSTALLED_FIREFOX = [
  "/Applications/Firefox.app/Contents/MacOS/firefox",
  "C:\\Program Files\\Mozilla Firefox\\firefox.exe",
];

/** Where the programs are that the tests in WebKit and Firefox need, by the Debian package that has each. */
export const findEnginePrograms = (): Record<"firefox-esr" | "webkit2gtk-driver" | "xvfb", string | undefined> => ({
  "firefox-esr": process.env.FIREFOX_PATH || findProgram(["firefox-esr", "firefox", "firefox.exe"], INSTALLED_FIREFOX),
  "webkit2gtk-driver": findProgram(["WebKitWebDriver"]),
  xvfb: findProgram(["Xvfb"]),
});
