// Makes sure that the browser tests have a Chromium that starts.
import { chromium } from "@playwright/test";
import { messageOf } from "../src/container/errors.ts";
import { findChromium } from "./chromium.ts";
import { aptCommand, runInstaller } from "./programs.ts";

const ADVICE = `The browser tests need Chromium. Do one of these, then run npm test again:
  npx playwright install --with-deps chromium
  sudo apt-get install chromium          (Debian; on Fedora: sudo dnf install chromium)
  set CHROMIUM_PATH to a Chromium or Chrome that is installed`;

async function faultOnLaunch(): Promise<string | undefined> {
  try {
    await (await chromium.launch({ executablePath: findChromium() })).close();
    return undefined;
  } catch (error) {
    return messageOf(error).split("\n")[0];
  }
}

function installers(): string[] {
  // Another browser would not be used while the setting names this one.
  if (process.env.CHROMIUM_PATH) return [];
  return ["playwright install chromium", aptCommand(["chromium"])].filter((command) => command !== undefined);
}

let fault = await faultOnLaunch();
for (const command of installers()) {
  if (!fault) break;
  console.error(`No Chromium starts. Trying: ${command}`);
  runInstaller(command);
  fault = await faultOnLaunch();
}
if (fault) {
  console.error(`${fault}\n\n${ADVICE}`);
  process.exitCode = 1;
}
