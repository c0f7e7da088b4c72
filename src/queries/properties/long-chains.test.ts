import { expect, test } from "vitest";
import { Resolution } from "../../document/resolution.ts";
import { leaflet, p } from "../../testing/leaflet.ts";
import { resolve } from "../../testing/resolve.ts";
import { allDisagreements } from "../compare/rule-sets.ts";
import { diffOf } from "../compare/versions.ts";
import { reachOf } from "../what-if/reach.ts";

// Enough that a walk down the chain for each style would outlast the test.
const DEPTH = 20_000;

/** Every style is in use and sets an indent. S0 sets the size, and so does S100. */
function chain(size, change = {}) {
  const own = { 0: { PointSize: size }, 100: { PointSize: 9 } };
  const styles = Array.from({ length: DEPTH }, (_, at) => ({
    name: `S${at}`,
    basedOn: at === 0 ? undefined : `S${at - 1}`,
    values: { LeftIndent: at, ...own[at] },
    ...change[at],
  }));
  return leaflet(
    styles,
    styles.map(({ name }) => p(name, name)),
  );
}

const { resolution } = await resolve(chain(7), {}, ["PointSize"]);

test("a what-if at the top of a very long chain reaches down to its shield", async () => {
  const edits = [{ op: "set", owner: { type: "style", id: "ParagraphStyle/S0" }, name: "PointSize", value: "8" }];
  const { styles, hitList, shields } = await reachOf(resolution, new Resolution(resolution.document, { edits }));
  expect([styles.length, hitList.runs]).toEqual([100, 100]);
  expect(shields.map(({ label, hitList }) => [label, hitList.runs])).toEqual([["S100", DEPTH - 100]]);
});

test("a change and a new parent in a very long chain each reach their own text", async () => {
  const newer = await resolve(chain(8, { 5000: { basedOn: undefined } }), {}, ["PointSize"]);
  const { changes } = await diffOf(resolution, newer.resolution);
  expect(changes.map(({ name, hitList }) => [name, hitList.runs])).toEqual([
    ["S0", 100],
    ["S5000", DEPTH - 5000],
  ]);
});

test("the rule sets disagree on a very long chain wherever the size is set out of reach", async () => {
  const sizes = (await allDisagreements(resolution)).filter(({ name }) => name === "PointSize");
  expect(sizes.map(({ here, hitList }) => [here, hitList.runs])).toEqual([
    ["7 pt", 100 - 16],
    ["9 pt", DEPTH - 116],
  ]);
});
