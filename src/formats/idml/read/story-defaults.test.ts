import { expect, test } from "vitest";
import { open } from "../testing/documents.ts";

test("a story's style and values format the text that names no style of its own", async () => {
  const values = {
    AppliedParagraphStyle: "Notice",
    AppliedCharacterStyle: "Wide",
    FontStyle: "Italic",
    TrackChanges: false,
  };
  const xml = `<Content>loose</Content><Br/>
    <ParagraphStyleRange FontStyle="Bold"><Content>unnamed</Content><Br/></ParagraphStyleRange>
    <ParagraphStyleRange AppliedParagraphStyle="ParagraphStyle/Body"><Content>named</Content></ParagraphStyleRange>`;
  const { runs } = await open({
    paragraphStyles: [{ name: "Notice", values: { PointSize: 17 } }, { name: "Body" }],
    characterStyles: [{ name: "Wide", values: { Tracking: 50 } }],
    stories: [{ values, xml }],
  });
  expect(
    runs.map(({ attributes: { PointSize, FontStyle, Tracking } }) => [
      PointSize.value,
      FontStyle.value,
      Tracking.value,
    ]),
  ).toEqual([
    ["17", "Italic", "50"],
    ["17", "Bold", "50"],
    ["12", "Regular", "50"],
  ]);
  expect([runs[0].attributes.TrackChanges, runs[0].attributes.PointSize.assumed]).toEqual([undefined, undefined]);
});
