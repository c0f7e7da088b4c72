import { expect, test } from "vitest";
import { Content } from "./content.ts";
import { type Edit, Overlay } from "./overlay.ts";

test("very many edits of one run are made in their order", () => {
  const content = new Content();
  const story = content.addStory({ id: "s", part: "s" });
  const paragraph = content.addParagraph({ story, markup: content.markups.intern({ role: "paragraph" }), at: 0 });
  content.addRun(paragraph, content.markups.intern({ role: "run" }), "text", 0);
  const edits = Array.from(
    { length: 20_000 },
    (_, index): Edit => ({ op: "format", type: "run", indexes: [0], values: { size: String(index) } }),
  );
  expect([...new Overlay(content, edits).runMarkup(0).values]).toEqual([["size", "19999"]]);
});
