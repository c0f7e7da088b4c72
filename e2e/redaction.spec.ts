import { strFromU8, unzipSync } from "fflate";
import { PLANTED, PLANTED_DOCUMENTS } from "../src/worker/testing/planted.ts";
import { expect, test } from "./explorer.ts";
import { exportedCard, flip } from "./ticket.ts";

const textOf = (bytes: Buffer): string =>
  String(bytes).startsWith("PK")
    ? Object.entries(unzipSync(bytes))
        .map(([path, part]) => path + strFromU8(part))
        .join()
    : String(bytes);

// The worker's own test asks every question. This one looks at what the page itself knew before the switch.
for (const { name, bytes } of PLANTED_DOCUMENTS.filter(({ name }) => /\.(idml|epub)$/.test(name)))
  test(`no private word of ${name} is in the page, the address or an export`, async ({ explorer, page }) => {
    await explorer.open({ name, bytes: bytes() });
    await explorer.selectRun("Zqtext");
    expect((await exportedCard(explorer)).html).toMatch(/Zqtext/);
    await flip(explorer, "Redact");
    await expect.poll(async () => (page.url() + (await page.content())).match(PLANTED)).toBeNull();

    const card = await exportedCard(explorer);
    expect((card.name + card.html).match(PLANTED)).toBeNull();
    const exports = ["Table as Markdown", "Graph as SVG", "Findings as CSV"];
    for (const what of name.endsWith(".idml") ? [...exports, "Minimal reproduction"] : exports) {
      const file = await explorer.download(what);
      expect((file.name + textOf(file.bytes)).match(PLANTED), what).toBeNull();
    }
  });
