import { expect, test } from "vitest";
import { pageText } from "./builders/css.ts";
import { Refusal, resolveDocument } from "./index.ts";
import { IDML, TEXT } from "./testing/inputs.ts";

test("bytes resolve to styles, runs and items", async () => {
  const { format, rules, styles, runs, items } = await resolveDocument(IDML, {
    rules: "paged",
    attributes: ["PointSize"],
  });
  expect([format, rules]).toEqual(["idml", "paged"]);
  expect(styles).toContainEqual(expect.objectContaining({ kind: "paragraph", name: "Légende" }));
  expect(runs.map(({ text }) => text)).toEqual(["First story", TEXT, "Last story"]);
  expect(Object.keys(runs[1].attributes)).toEqual(["PointSize"]);
  expect(runs[1].attributes.PointSize).toMatchObject({
    value: "9.5",
    layer: "paragraph-style",
    shadowed: [{ value: "12" }],
  });
  expect(items.map(({ id }) => id)).toEqual(["frame-u1", "frame-u2", "frame-u3"]);
});

test("several files resolve under the options", async () => {
  const files = {
    "index.html": pageText({ links: ["print.css", "gone.css"], body: "<p>text</p>" }),
    "print.css": "@media print and (width < 600px) { p { font-size: 2em } }",
  };
  const { runs, findings } = await resolveDocument(files, {
    media: "print",
    viewport: "500x700",
    userCss: "body { font-size: 10px }",
  });
  expect(runs[0].attributes["font-size"]).toMatchObject({ value: "2em", computed: "20px" });
  expect(findings.map(({ code }) => code)).toContain("missing-import");
});

test("a missing file and an unknown rule set are refusals", async () => {
  await expect(resolveDocument("no-such-file.idml")).rejects.toBeInstanceOf(Refusal);
  await expect(resolveDocument(IDML, { rules: "word" })).rejects.toThrow(/Choose from: indesign and paged/);
});
