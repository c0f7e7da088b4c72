import { expect, test } from "vitest";
import { buildIdml } from "../../builders/idml.ts";
import { Resolution } from "../../document/resolution.ts";
import { p } from "../../testing/leaflet.ts";
import { resolve } from "../../testing/resolve.ts";
import { reachOf } from "./reach.ts";

const ON_GRID = buildIdml({
  preferences: { "GridPreference.BaselineDivision": 12 },
  paragraphStyles: [
    { name: "Base", values: { Leading: 13 } },
    { name: "Body", basedOn: "Base", values: { GridAlignment: "AlignBaseline" } },
  ],
  stories: [{ paragraphs: [p("Base", "free"), p("Body", "aligned"), p("Body", "aligned too")] }],
});

test.each([
  ["15", 1, [["the baseline grid", 2]]],
  ["11", 3, []],
])("a leading of %s pt in place of 13 reaches as far as the grid lets it", async (value, runs, shielded) => {
  const { resolution } = await resolve(ON_GRID);
  const edits = [{ op: "set", owner: { type: "style", id: "ParagraphStyle/Base" }, name: "Leading", value }];
  const { hitList, shields } = await reachOf(resolution, new Resolution(resolution.document, { edits }));
  expect(hitList.runs).toBe(runs);
  expect(shields.map((shield) => [shield.label, shield.hitList.runs])).toEqual(shielded);
});
