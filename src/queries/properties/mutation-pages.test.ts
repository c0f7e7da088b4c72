import fc from "fast-check";
import { expect, test } from "vitest";
import { textTarget } from "../../document/places.ts";
import { FUZZ_TIMEOUT, holds } from "../../testing/fuzz.ts";
import { anyIndex, numberChanges, textChanges, unlessRefused, withChangedText } from "../../testing/fuzz-changes.ts";
import { LAYOUT, LISTS } from "../../testing/fuzz-documents.ts";
import { resolve } from "../../testing/resolve.ts";
import { openSession } from "../../worker/testing/session.ts";

const changes = fc.oneof(numberChanges, textChanges());

/** The paths of the numbers that a browser could not draw. */
function unusable(value, path = "") {
  if (typeof value === "number") return Number.isFinite(value) ? [] : [path];
  if (!value || typeof value !== "object") return [];
  return Object.entries(value).flatMap(([key, each]) => unusable(each, `${path}.${key}`));
}

async function drawPages(bytes: Uint8Array, choice: number) {
  const { session, ask, redact } = await openSession("layout.idml", bytes);
  const answer = async (...question) => {
    const given = await ask(...question);
    return given?.state === "working" ? answer(...question) : given;
  };
  const { content } = await session.whole();
  await redact(choice % 4 === 0);
  const spreads = await answer("spreads");
  for (const index of spreads.keys())
    expect(unusable([spreads[index], await answer("spread", index), await answer("thumbnail", index)])).toEqual([]);
  if (session.redact) return;
  for (const paragraph of content.paragraphs)
    expect((await answer("location", textTarget(paragraph, 0), 0)).state).toMatch(/shown|absent/);
}

test("changed geometry is drawn with finite numbers, and each paragraph is found or accounted for", FUZZ_TIMEOUT, () =>
  holds(
    fc.asyncProperty(changes, anyIndex, (each, choice) =>
      drawPages(withChangedText(LAYOUT, each), choice).catch(unlessRefused),
    ),
    40,
  ),
);

async function countLists(bytes: Uint8Array) {
  const { markers, noteMarkers, runs } = await resolve(bytes);
  for (const { text } of [...markers, ...noteMarkers]) {
    expect(text).not.toMatch(/undefined|Infinity/);
    expect(text.length).toBeLessThan(2000);
  }
  const worked = [...markers, ...runs].flatMap(({ attributes }) => Object.values(attributes));
  const odd = worked.filter(({ used }) => /Infinity|undefined/.test(used ?? ""));
  expect(odd).toEqual([]);
}

test.for([
  ["IDML", LAYOUT],
  ["Word", LISTS],
])("changed %s lists have numbers and used values that can be shown", FUZZ_TIMEOUT, ([, bytes]) =>
  holds(
    fc.asyncProperty(changes, (each) => countLists(withChangedText(bytes, each)).catch(unlessRefused)),
    20,
  ),
);
