import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { docxBook } from "./docx.ts";
import { idmlBook } from "./idml.ts";
import { manyGrepStyles, manyLists, manyPatterns } from "./many.ts";
import { webPage } from "./page.ts";
import { printedBook, printOf } from "./print.ts";
import { threadedBook } from "./thread.ts";

const WORKLOADS = {
  "1k.idml": () => idmlBook({ runs: 1000 }),
  "100k.idml": () => idmlBook({ runs: 100_000 }),
  "1m.idml": () => idmlBook({ runs: 1_000_000 }),
  "100k-one-story.idml": () => idmlBook({ runs: 100_000, runsPerStory: 100_000 }),
  "1k-grep.idml": () => idmlBook({ runs: 1000, grep: true }),
  "100k-grep.idml": () => idmlBook({ runs: 100_000, grep: true }),
  "100k-image-parts.idml": () => idmlBook({ runs: 100_000, images: "parts" }),
  "100k-embedded-images.idml": () => idmlBook({ runs: 100_000, images: "spreads" }),
  "5000-styles.idml": () => idmlBook({ runs: 1000, paragraphStyles: 5000 }),
  "1k.docx": () => docxBook(1000),
  "100k.docx": () => docxBook(100_000),
  "10k-elements.html": () => webPage(10_000, 5000),
  "2k.idml": () => idmlBook({ runs: 2000, paragraphStyles: 100 }),
  "2k-drifted.idml": () => idmlBook({ runs: 2000, paragraphStyles: 100, seed: 2 }),
  "25k.idml": () => idmlBook({ runs: 25_000 }),
  "25k.docx": () => docxBook(25_000),
  "1k-thread.idml": () => threadedBook(1000),
  "100k-thread.idml": () => threadedBook(100_000),
  "10k-print.idml": () => printedBook(10_000),
  "10k-print.pdf": () => printOf(10_000),
  "40k-print.idml": () => printedBook(40_000),
  "40k-print.pdf": () => printOf(40_000),
  "500-patterns.idml": () => manyPatterns(500),
  "2000-patterns.idml": () => manyPatterns(2000),
  "250-grep-styles.idml": () => manyGrepStyles(250),
  "1000-grep-styles.idml": () => manyGrepStyles(1000),
  "2500-lists.docx": () => manyLists(2500),
  "10000-lists.docx": () => manyLists(10_000),
} satisfies Record<string, () => Uint8Array>;

export type Workload = keyof typeof WORKLOADS;

/** Named after the generators' source, so that a change to them makes fresh files. */
function cacheFolder(): string {
  const hash = createHash("sha256");
  for (const file of readdirSync(import.meta.dirname).sort())
    hash.update(readFileSync(join(import.meta.dirname, file)));
  return join("node_modules", ".cache", "bench", hash.digest("hex").slice(0, 8));
}

/** Generates the file on first use. */
export function pathOf(workload: Workload): string {
  const folder = cacheFolder();
  const path = join(folder, workload);
  if (existsSync(path)) return path;
  mkdirSync(folder, { recursive: true });
  writeFileSync(`${path}.partial`, WORKLOADS[workload]());
  renameSync(`${path}.partial`, path);
  return path;
}
