import fc from "fast-check";
import { expect, test } from "vitest";
import { buildPdf } from "../../builders/pdf.ts";
import { FUZZ_TIMEOUT, holds } from "../../testing/fuzz.ts";
import { damagedCopies, pdfChanges, textChanges, unlessRefused, withChangedText } from "../../testing/fuzz-changes.ts";
import { LAYOUT, LISTS } from "../../testing/fuzz-documents.ts";
import { readBytes } from "../../testing/pdf.ts";
import { resolve } from "../../testing/resolve.ts";
import { verify } from "../verify/report.ts";

// On a damaged file the library leaves promises behind, which the product's own thread ignores too.
process.on("unhandledRejection", (error: Error) => {
  if (!error.stack?.includes("pdfjs-dist")) throw error;
});

async function printOf(bytes: Uint8Array) {
  const { content } = (await resolve(bytes)).resolution;
  const lines = content.paragraphs.map((each, index) => ({ text: content.textOf(each), size: 9 + (index % 2) }));
  return buildPdf({ pages: [lines.slice(0, 9), lines.slice(9)] });
}

async function pair(document: Uint8Array, pdf: Uint8Array) {
  const { summary, differences } = await verify((await resolve(document)).resolution, await readBytes(pdf.slice()));
  expect(summary.differing).toBeLessThanOrEqual(summary.paired);
  expect(summary.paired).toBeLessThanOrEqual(summary.characters);
  expect(summary.pdfPaired).toBeLessThanOrEqual(summary.pdfCharacters);
  for (const { page, actual } of differences) {
    expect(page).toBeLessThanOrEqual(summary.pages);
    expect(actual).not.toMatch(/undefined|Infinity/);
  }
}

test.for([
  ["IDML", LAYOUT],
  ["Word", LISTS],
])("a changed %s file or PDF is paired or refused", FUZZ_TIMEOUT, async ([, document]) => {
  const pdf = await printOf(document);
  await pair(document, pdf);
  const pairs = fc.oneof(
    textChanges().map((changes) => ({ changes, files: () => [withChangedText(document, changes), pdf] })),
    pdfChanges.map((changes) => ({ changes, files: () => [document, withChangedText(pdf, changes)] })),
    damagedCopies(pdf).map((copy) => ({ copy, files: () => [document, copy.bytes()] })),
  );
  await holds(
    fc.asyncProperty(pairs, ({ files }) => pair(...files()).catch(unlessRefused)),
    20,
  );
});
