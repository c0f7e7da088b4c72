import { availableParallelism, cpus, totalmem } from "node:os";
import type { Browser } from "@playwright/test";
import { messageOf } from "../src/container/errors.ts";
import { fix, verify } from "./node/commands.ts";
import { many } from "./node/many.ts";
import { check, cores, dump, scale, variants } from "./node/sections.ts";
import { answers, answersOnPage } from "./page/answers.ts";
import { book } from "./page/book.ts";
import { type Visit, withBrowser } from "./page/browser.ts";
import { firstView, indexing, memory, script } from "./page/opening.ts";
import { farPage, pdfBeside } from "./page/pages.ts";
import { lastParagraph, panning, tasks } from "./page/smoothness.ts";
import { ROUNDS } from "./report.ts";

const inChromium = (section: (visit: Visit, browser: Browser) => Promise<void>) => (): Promise<void> =>
  withBrowser((visit, browser) => {
    console.log(`  Chromium ${browser.version()}`);
    return section(visit, browser);
  });

const SECTIONS = new Map(
  Object.entries({
    check,
    scale,
    variants,
    dump,
    cores,
    many,
    fix,
    verify,
    script: inChromium(script),
    "first-view": inChromium(firstView),
    indexing: inChromium(indexing),
    answers: inChromium(answers),
    css: inChromium(answersOnPage),
    tasks: inChromium(tasks),
    pages: inChromium(farPage),
    pdf: inChromium(pdfBeside),
    book: inChromium(book),
    panning: inChromium(panning),
    "last-paragraph": inChromium(lastParagraph),
    memory: inChromium(memory),
  }),
);

const names = process.argv.length > 2 ? process.argv.slice(2) : [...SECTIONS.keys()];
const unknown = names.find((name) => !SECTIONS.has(name));
if (unknown) {
  console.error(`There is no section “${unknown}”. Choose from: ${[...SECTIONS.keys()].join(", ")}.`);
  process.exit(2);
}

const hardware = `${availableParallelism()} cores of ${cpus()[0]?.model}, ${Math.round(totalmem() / 2 ** 30)} GiB`;
console.log(`${hardware}, ${process.platform}, Node ${process.version}. Medians of ${ROUNDS}, unless said otherwise.`);
for (const name of names) {
  console.log(`\n${name}`);
  const started = performance.now();
  try {
    await SECTIONS.get(name)?.();
  } catch (error) {
    console.log(`  FAILED: ${messageOf(error)}`);
    process.exitCode = 1;
  }
  console.log(`  (${Math.round((performance.now() - started) / 1000)} s)`);
}
