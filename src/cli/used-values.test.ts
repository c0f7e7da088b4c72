import { expect, test } from "vitest";
import { buildIdml } from "../builders/idml.ts";
import { p } from "../testing/leaflet.ts";
import { jsonLines, workspace } from "./testing/command.ts";

const FILES = {
  "list.idml": buildIdml({
    preferences: { "GridPreference.BaselineDivision": 12 },
    paragraphStyles: [
      {
        name: "Step",
        values: { Leading: 13, GridAlignment: "AlignBaseline", BulletsAndNumberingListType: "NumberedList" },
      },
    ],
    stories: [{ paragraphs: [p("Step", "Dig"), p("Step", { text: "Plant", values: { PointSize: 9 } })] }],
  }),
};

test("explain gives the used value with its cause", async () => {
  const { stdout } = await workspace(FILES).run("explain", "list.idml", "Dig", "--attributes", "Leading");
  expect(stdout).toContain("13 pt → 24 pt");
  expect(stdout).toContain("because Step aligns them to the 12 pt baseline grid");
});

test("dump puts each marker before its paragraph's first run, with attributes of its own", async () => {
  const { stdout } = await workspace(FILES).run("dump", "list.idml", "--attributes", "PointSize,Leading");
  const lines = jsonLines(stdout).filter(({ type }) => type === "marker" || type === "run");
  expect(lines.map(({ type, text }) => `${type} ${text.trim()}`)).toEqual([
    "marker 1.",
    "run Dig",
    "marker 2.",
    "run Plant",
  ]);
  expect(lines[2].attributes.PointSize.value).toBe("9");
  expect(lines[1].attributes.Leading).toMatchObject({
    value: "13",
    used: "24",
    usedBecause: [expect.stringContaining("baseline grid")],
  });
});
