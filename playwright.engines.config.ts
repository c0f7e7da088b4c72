import { defineConfig } from "@playwright/test";

// Only the runner is Playwright's: e2e/engines/fixtures.ts starts the browser that the project is named for.
export default defineConfig({
  testDir: "e2e/engines",
  outputDir: "test-results/engines",
  timeout: 120_000,
  expect: { timeout: 30_000 },
  workers: 2,
  forbidOnly: Boolean(process.env.CI),
  reporter: "list",
  projects: [{ name: "webkit" }, { name: "firefox" }],
});
