import type { Page } from "@playwright/test";
import { fold } from "../src/cascade/stack.ts";
import { nodeHost } from "../src/cli/node-host.ts";
import { inputOfBytes } from "../src/container/source.ts";
import { openDocument } from "../src/document/open.ts";
import { Resolution, type Settings } from "../src/document/resolution.ts";

export interface Comparison {
  compared: number;
  differences: { target: string; name: string; ours: string; theirs: string }[];
}

export async function resolved(html: string, settings: Settings = {}): Promise<Resolution> {
  const input = inputOfBytes("page.html", new TextEncoder().encode(html));
  const resolution = new Resolution(await openDocument(input, nodeHost), settings);
  await resolution.prepareAll();
  return resolution;
}

const NUMBER = /-?\d+(?:\.\d+)?(?:e-?\d+)?/g;

/** Chromium computes in single precision. */
function agree(ours: string, theirs: string): boolean {
  const numbers = theirs.match(NUMBER) ?? [];
  const close = (text: string, at: number): boolean =>
    Math.abs(Number(text) - Number(numbers[at])) < 0.002 + Math.abs(Number(text)) * 2e-5;
  return ours.replace(NUMBER, "0") === theirs.replace(NUMBER, "0") && (ours.match(NUMBER) ?? []).every(close);
}

/** For these `getComputedStyle` gives what layout made of them. */
const needsLayout = (name: string, value: string): boolean => /^(margin|padding)/.test(name) && /%|auto/.test(value);

/** Holds the computed values of every element, and of its `::before` and `::after`, against Chromium's. */
export async function compareWithChromium(page: Page, html: string, names: string[]): Promise<Comparison> {
  await page.setViewportSize({ width: 1280, height: 720 });
  // A colour scheme or a link colour would outlast the document that set it.
  await page.goto("about:blank");
  await page.setContent(html);
  const resolution = await resolved(html);
  const items = resolution.content.items.filter(({ label }) => !/^::(first|marker)/.test(label));
  const targets = items.map(({ at, label }) => ({ at, pseudoElement: label.startsWith("::") ? label : null }));
  const theirs = await page.evaluate(
    ([targets, names]) => {
      const elements = document.querySelectorAll("*");
      return targets.map(({ at, pseudoElement }) => {
        const style = getComputedStyle(elements[at] as Element, pseudoElement);
        return names.map((name) => style.getPropertyValue(name));
      });
    },
    [targets, names] as const,
  );
  const comparison: Comparison = { compared: 0, differences: [] };
  for (const [row, item] of items.entries()) {
    const stack = resolution.stack(resolution.stackKeyOf(item));
    for (const [column, name] of names.entries()) {
      const [ours, expected] = [fold(stack, name).computed ?? "", theirs[row]?.[column] ?? ""];
      if (needsLayout(name, ours)) continue;
      comparison.compared += 1;
      const target = `${item.parent?.label ?? ""} ${item.label}`;
      if (!agree(ours, expected)) comparison.differences.push({ target, name, ours, theirs: expected });
    }
  }
  return comparison;
}
