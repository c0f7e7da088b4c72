import { defineConfig } from "@playwright/test";
import { findChromium } from "./scripts/chromium.ts";

export default defineConfig({
  testDir: "e2e",
  testIgnore: /[\\/]e2e[\\/]engines[\\/]/,
  timeout: 90_000,
  expect: { timeout: 15_000 },
  fullyParallel: true,
  workers: 2,
  forbidOnly: Boolean(process.env.CI),
  reporter: "list",
  use: {
    actionTimeout: 45_000,
    viewport: { width: 1440, height: 900 },
    launchOptions: { executablePath: findChromium() },
  },
});
