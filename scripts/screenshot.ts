// Writes the README's picture from the built page.
import { chromium } from "@playwright/test";
import { preview } from "vite";
import { findChromium } from "./chromium.ts";

const server = await preview({ preview: { host: "127.0.0.1", port: 0 }, logLevel: "warn" });
const browser = await chromium.launch({ executablePath: findChromium() });
try {
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
  await page.goto(`${server.resolvedUrls?.local[0]}#sample=spring-catalogue.idml`);
  await page.locator("[data-run-id]", { hasText: "very quickly" }).click();
  await page.getByText("Size is 14 pt").waitFor();
  await page.getByText("Repeated override").waitFor();
  await page.mouse.move(0, 0);
  await page.screenshot({ path: "docs/explorer.png" });
} finally {
  await browser.close();
  await server.close();
}
