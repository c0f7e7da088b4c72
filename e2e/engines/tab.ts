import { expect } from "@playwright/test";
import type { Browser } from "./browser.ts";

const PATIENCE = { timeout: 45_000, intervals: [50, 100, 250] };

export const region = (name: string) => `section[aria-label="${name}"]`;
export const row = (attribute: string) => `${region("Provenance")} [data-attribute="${attribute}"]`;

/** Runs in the page. Keeps its uncaught errors, and its downloads, which WebKit's driver can't receive. */
function watchPage() {
  const seen = { errors: [], downloads: [] };
  Object.assign(window, { seen });
  addEventListener("error", ({ message }) => seen.errors.push(message));
  addEventListener("unhandledrejection", ({ reason }) => seen.errors.push(String(reason)));
  addEventListener("securitypolicyviolation", ({ blockedURI }) => seen.errors.push(`blocked: ${blockedURI}`));
  const blobs = new Map();
  const { createObjectURL } = URL;
  URL.createObjectURL = (blob) => {
    const url = createObjectURL(blob);
    blobs.set(url, blob);
    return url;
  };
  const { click } = HTMLAnchorElement.prototype;
  HTMLAnchorElement.prototype.click = function () {
    if (!this.download) return click.call(this);
    const reader = new FileReader();
    reader.onload = () => seen.downloads.push({ name: this.download, base64: reader.result.split(",").at(-1) });
    reader.readAsDataURL(blobs.get(this.href));
  };
}

/** Runs in the page. A point at which a click reaches the first match, once that has stopped moving. */
async function pointOf({ selector, pattern }: { selector: string; pattern: string }) {
  const nameOf = (element) =>
    (element.getAttribute("aria-label") ?? element.labels?.[0]?.textContent ?? element.textContent).trim();
  const target = [...document.querySelectorAll(selector)].find(
    (element) => element.checkVisibility() && !element.disabled && new RegExp(pattern).test(nameOf(element)),
  );
  if (!target) return undefined;
  const before = JSON.stringify(target.getClientRects()[0]);
  await new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)));
  if (JSON.stringify(target.getClientRects()[0]) !== before) return undefined;
  const point = [...target.getClientRects()]
    .map(({ x, y, width, height }) => ({ x: x + width / 2, y: y + height / 2 }))
    .find(({ x, y }) => target.contains(document.elementFromPoint(x, y)));
  // To the middle, since a scroll bar may lie over the edge.
  if (!point) target.scrollIntoView({ block: "center", inline: "nearest" });
  return point;
}

/** The page in WebKit or Firefox, driven by its documented hooks and the names of its buttons. */
export class Tab {
  readonly browser: Browser;

  constructor(browser: Browser) {
    this.browser = browser;
  }

  async goto(url: string) {
    // Otherwise an address that differs only in its hash would not load the page afresh.
    await this.browser.goto("about:blank");
    await this.browser.goto(url);
    await this.browser.evaluate(watchPage);
    await this.until("the file picker", () =>
      this.browser.evaluate(() => !!document.querySelector("input[type=file]")),
    );
  }

  /** Waits until `read` gives something. */
  async until<T>(what: string, read: () => Promise<T | undefined | false>): Promise<T> {
    let found: T | undefined | false;
    const isThere = async () => {
      found = await read();
      return Boolean(found);
    };
    await expect.poll(isThere, { ...PATIENCE, message: `waiting for ${what}` }).toBe(true);
    return found as T;
  }

  texts(selector: string): Promise<string[]> {
    return this.browser.evaluate(
      (all) => [...document.querySelectorAll(all)].map(({ textContent }) => textContent.replace(/\s+/g, " ")),
      selector,
    );
  }

  async expectText(selector: string, text: string | RegExp) {
    await expect.poll(async () => (await this.texts(selector)).join("\n"), PATIENCE).toMatch(text);
  }

  async expectValue(attribute: string, value: string) {
    const read = (selector: string) => document.querySelector(selector)?.getAttribute("data-value");
    await expect.poll(() => this.browser.evaluate(read, row(attribute)), PATIENCE).toBe(value);
  }

  /** Uncaught errors, and the alert on screen. */
  async faults(): Promise<string[]> {
    const errors = await this.browser.evaluate(() => window.seen?.errors.splice(0) ?? []);
    return [...errors, ...(await this.texts("[role=alert]"))];
  }

  /** Clicks the first match whose label or text fits `name`. */
  async click(selector: string, name = /(?:)/) {
    const { x, y } = await this.until(`${selector} named ${name}`, () =>
      this.browser.evaluate(pointOf, { selector, pattern: name.source }),
    );
    await this.browser.click(x, y);
  }

  button(name: RegExp) {
    return this.click("button", name);
  }

  async fill(name: RegExp, text: string) {
    await this.click("input", name);
    await this.browser.evaluate(() => document.activeElement.select());
    await this.browser.type(text);
  }

  async selectRun(text: string) {
    await this.click(`${region("Text")} [data-run-id]`, new RegExp(text));
    await this.expectText(`${region("Provenance")} .selection-title`, text);
  }

  /** Does something that opens a document, and waits until that is read whole. */
  async opening(action: () => Promise<unknown>) {
    await this.browser.evaluate(() => performance.clearMarks());
    await action();
    await this.until("the document, or an alert", () =>
      this.browser.evaluate(() => {
        const marked = (name) => performance.getEntriesByName(name).length > 0;
        return marked("cascade:indexed") || (marked("cascade:open") && !!document.querySelector("[role=alert]"));
      }),
    );
    expect(await this.faults()).toEqual([]);
  }

  open(...paths: string[]) {
    return this.opening(() => this.browser.pickFiles(paths));
  }

  openSample(title: string) {
    return this.opening(() => this.button(new RegExp(title)));
  }

  /** Clicks Export PNG, or an item of the export menu, and gives what it downloads. */
  async download(name: string): Promise<{ name: string; bytes: Buffer }> {
    if (name !== "Export PNG") await this.button(/^Other exports$/);
    await this.button(new RegExp(`^${name}`));
    return this.nextDownload();
  }

  async nextDownload(): Promise<{ name: string; bytes: Buffer }> {
    const file = await this.until("a download", () => this.browser.evaluate(() => window.seen.downloads.shift()));
    return { name: file.name, bytes: Buffer.from(file.base64, "base64") };
  }
}
