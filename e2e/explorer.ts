import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { test as base, expect, type Page } from "@playwright/test";

export type File = { name: string; bytes: Uint8Array | string };

/** Starts the built command line's server on a free port. */
export async function serve(...args: string[]): Promise<{ url: string; server: ChildProcess }> {
  const cli = process.env.CASCADE_CLI ?? "dist/node/cli.js";
  const server = spawn(process.execPath, [cli, ...args, "--port", "0", "--no-open"], {
    stdio: ["ignore", "pipe", "inherit"],
  });
  const [line] = await once(server.stdout, "data");
  return { url: String(line).trim(), server };
}

const payloadOf = ({ name, bytes }: File) => ({
  name,
  mimeType: "application/octet-stream",
  buffer: Buffer.from(bytes),
});

/** The page, as its users see it. */
export class Explorer {
  readonly page: Page;
  readonly graph;
  readonly text;
  readonly provenance;
  readonly findings;
  readonly alert;

  constructor(page: Page) {
    this.page = page;
    const region = (name: string) => page.getByRole("region", { name, exact: true });
    this.graph = region("Style graph");
    this.text = region("Text");
    this.provenance = region("Provenance");
    this.findings = region("Findings");
    this.alert = page.getByRole("alert");
  }

  /** Does something that opens a document, and waits until that is read whole. */
  async opening(action: () => Promise<unknown>) {
    const indexed = () => this.page.evaluate(() => performance.getEntriesByName("cascade:indexed").length);
    const before = await indexed();
    await action();
    await expect.poll(indexed).toBeGreaterThan(before);
  }

  offer(...files: File[]) {
    return this.page.locator("input[type=file]").setInputFiles(files.map(payloadOf));
  }

  open(...files: File[]) {
    return this.opening(() => this.offer(...files));
  }

  openSample(title: string) {
    return this.opening(() => this.page.getByRole("button", { name: title }).click());
  }

  /** Answers the file chooser that `action` opens. */
  async choosing(file: File, action: () => Promise<unknown>) {
    const [chooser] = await Promise.all([this.page.waitForEvent("filechooser"), action()]);
    await chooser.setFiles(payloadOf(file));
  }

  run(text: string) {
    return this.text.locator("[data-run-id]", { hasText: text }).first();
  }

  async selectRun(text: string) {
    await this.run(text).click();
    await expect(this.provenance.locator(".selection-title")).toContainText(text);
  }

  node(name: string) {
    return this.graph.locator(".node[data-style-id]").filter({ has: this.page.getByText(name, { exact: true }) });
  }

  row(attribute: string) {
    return this.provenance.locator(`[data-attribute="${attribute}"]`);
  }

  button(name: string) {
    return this.page.getByRole("button", { name, exact: true });
  }

  async find(phrase: string) {
    const box = this.page.getByRole("combobox", { name: "Find text, a style or an attribute" });
    await box.fill(phrase);
    await box.press("Enter");
  }

  /** With the what-if editor open. */
  async tryValue(layer: string, value: string) {
    await this.provenance.getByLabel("Layer", { exact: true }).selectOption({ label: layer });
    await this.provenance.getByLabel("Value", { exact: true }).fill(value);
    await this.button("Try it").click();
  }

  /** Clicks a button, or an item of the export menu, and gives what it downloads. */
  async download(name: string) {
    if (name !== "Export PNG") await this.button("Other exports").click();
    const [download] = await Promise.all([
      this.page.waitForEvent("download"),
      this.page.getByRole("button", { name: new RegExp(`^${name}`) }).click(),
    ]);
    return { name: download.suggestedFilename(), bytes: await readFile(await download.path()) };
  }
}

/** Every test also fails on a console error, or on a request to another origin. */
export const test = base.extend<{ explorer: Explorer }, { url: string }>({
  url: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
    async ({}, use) => {
      const { url, server } = await serve();
      await use(url);
      server.kill();
    },
    { scope: "worker" },
  ],
  explorer: async ({ page, context, url }, use) => {
    const faults: string[] = [];
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
    context.on("request", (request) => {
      const address = request.url();
      if (/^(http|ws)/.test(address) && !address.startsWith(url)) faults.push(`a request to ${address}`);
    });
    await page.goto(url);
    await use(new Explorer(page));
    expect(faults).toEqual([]);
  },
});

export { expect };
