import fc from "fast-check";
import { expect, test } from "vitest";
import { sample as brokenStyles } from "../../builders/samples/broken-styles.ts";
import { Resolution } from "../../document/resolution.ts";
import { FUZZ_TIMEOUT, holds } from "../../testing/fuzz.ts";
import {
  jsonChanges,
  textChanges,
  unlessRefused,
  withChangedJson,
  withChangedText,
} from "../../testing/fuzz-changes.ts";
import { LAYOUT, LISTS } from "../../testing/fuzz-documents.ts";
import { resolve } from "../../testing/resolve.ts";
import { randomEdit } from "../../testing/saving.ts";
import { editListOf } from "../fix/edit-list.ts";
import { mend } from "../fix/mend.ts";
import { planFixes } from "../fix/plan.ts";

const SEEDS = [
  { file: "layout.idml", bytes: LAYOUT },
  { file: "lists.docx", bytes: LISTS },
  { file: brokenStyles.file, bytes: brokenStyles.bytes() },
];

const textOf = ({ runs, markers }) => [runs, markers].map((each) => each.map(({ text }) => text).join(""));

async function cleanUp(bytes: Uint8Array) {
  const original = await resolve(bytes);
  const mended = await mend(original.resolution, {}).catch(unlessRefused);
  if (!mended) return;
  const copy = await resolve(mended.bytes).catch((error) => expect.unreachable(error.message));
  expect(textOf(copy)).toEqual(textOf(original));
}

test.for(SEEDS)("a changed $file is cleaned up with all of its text, or refused", FUZZ_TIMEOUT, ({ bytes }) =>
  holds(
    fc.asyncProperty(textChanges(), (changes) => cleanUp(withChangedText(bytes, changes)).catch(unlessRefused)),
    15,
  ),
);

/** A clean-up, and edits of every other kind. */
async function editList(resolution: Resolution) {
  const planned = await planFixes(resolution, ["missing-parent", "repeated-override", "duplicate-style"]);
  const numbers = fc.sample(fc.noBias(fc.nat()), { seed: 1, numRuns: 200 });
  const more = [...Array(12).keys()].flatMap(
    (serial) => randomEdit(planned.resolution, () => numbers.pop(), serial) ?? [],
  );
  const edits = [...(planned.resolution.settings.edits ?? []), ...more.filter(({ name }) => name !== "")];
  return JSON.stringify(editListOf(new Resolution(resolution.document, { edits })));
}

test.for(SEEDS.slice(0, 2))("a changed list of edits to $file is saved or refused", FUZZ_TIMEOUT, async ({ bytes }) => {
  const original = await resolve(bytes);
  const list = await editList(original.resolution);
  const save = async (edits: string) => {
    const copy = await resolve((await mend(original.resolution, { edits })).bytes);
    expect(textOf(copy)[0]).toBe(textOf(original)[0]);
  };
  await save(list);
  await holds(
    fc.asyncProperty(jsonChanges, (changes) => save(withChangedJson(list, changes)).catch(unlessRefused)),
    30,
  );
});
