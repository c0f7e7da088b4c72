import fc from "fast-check";
import { expect, test } from "vitest";
import { sample as manuscript } from "../../builders/samples/manuscript.ts";
import { sample as springCatalogue } from "../../builders/samples/spring-catalogue.ts";
import { FUZZ_TIMEOUT, holds } from "../../testing/fuzz.ts";
import { LAYOUT, LISTS } from "../../testing/fuzz-documents.ts";
import { resolve } from "../../testing/resolve.ts";
import { randomEdit, resultsOf, saved } from "../../testing/saving.ts";

const DOCUMENTS = [
  { file: "layout.idml", bytes: LAYOUT },
  { file: "lists.docx", bytes: LISTS },
  ...[springCatalogue, manuscript].map(({ file, bytes }) => ({ file, bytes: bytes() })),
];

/** Enough numbers for one edit. */
const choices = fc.array(fc.noBias(fc.nat(100_000)), { minLength: 12, maxLength: 12 });

test.for(DOCUMENTS)("random edits to $file are read back from its copy", FUZZ_TIMEOUT, async ({ bytes }) => {
  const original = await resolve(bytes);
  await holds(
    fc.asyncProperty(fc.array(choices, { minLength: 1, maxLength: 6 }), async (all) => {
      const edits = all.flatMap(([...numbers], serial) => {
        const edit = randomEdit(original.resolution, () => numbers.pop(), serial);
        return edit && edit.name !== "" ? [edit] : [];
      });
      const { whatIf, copy } = await saved(original, edits);
      expect(await resultsOf(copy.resolution)).toEqual(await resultsOf(whatIf));
    }),
    15,
  );
});
