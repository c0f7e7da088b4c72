import fc from "fast-check";
import { expect, test } from "vitest";
import { buildEpub, pageText } from "../../builders/css.ts";
import { sample as brokenStyles } from "../../builders/samples/broken-styles.ts";
import { sample as gardenPage } from "../../builders/samples/garden-page.ts";
import { sample as manuscript } from "../../builders/samples/manuscript.ts";
import { sample as springCatalogue } from "../../builders/samples/spring-catalogue.ts";
import { NO_REDACTION, placeOfPiece } from "../../document/places.ts";
import { FUZZ_TIMEOUT, holds } from "../../testing/fuzz.ts";
import { anyIndex, damagedCopies, textChanges, unlessRefused, withChangedText } from "../../testing/fuzz-changes.ts";
import { ICML } from "../../testing/inputs.ts";
import { resolve } from "../../testing/resolve.ts";
import { provenanceOf } from "../explain/provenance.ts";
import { graphView } from "../graph/view.ts";
import { reproductionOf } from "../reproduce/reproduction.ts";
import { lineViews } from "../text/view.ts";

const EPUB = buildEpub(
  {
    "a.xhtml": pageText({ links: ["a.css"], body: "<p class='a'>text</p>" }),
    "a.css": "@import 'a.css'; .a::before { content: 'x'; font: 2em/1 serif }",
  },
  ["a.xhtml"],
);
const SEEDS = [
  ...[springCatalogue, brokenStyles, manuscript, gardenPage].map(({ file, bytes }) => ({ file, bytes: bytes() })),
  { file: "story.icml", bytes: ICML },
  { file: "book.epub", bytes: EPUB },
];

/** Asks what the page and the commands ask. */
async function explore(file: string, bytes: Uint8Array, choice: number) {
  const { resolution, lines } = await resolve({ [file]: bytes });
  expect(lines[0].type).toBe("document");
  const { content, cascade, document } = resolution;
  graphView(resolution);
  await lineViews(resolution, 0, content.lines.length, NO_REDACTION, undefined);
  const chosen = <T>(things: T[]) => things.slice(choice % things.length).slice(0, 1);
  const pieces = chosen(content.paragraphs.flatMap((paragraph) => resolution.pieces(paragraph))).map(placeOfPiece);
  const places = [
    ...pieces,
    ...chosen(content.items).map((item) => ({ type: "item" as const, item })),
    ...chosen(cascade.graph.styles).map((style) => ({ type: "style" as const, style })),
  ];
  for (const place of places) await provenanceOf(resolution, place, NO_REDACTION);
  if (document.model.reproduce) for (const place of pieces) await reproductionOf(resolution, place, choice % 2 === 0);
}

test.for(SEEDS)("$file with changed bytes ends in a result or a refusal", FUZZ_TIMEOUT, ({ file, bytes }) =>
  holds(
    fc.asyncProperty(damagedCopies(bytes), (copy) => explore(file, copy.bytes(), 0).catch(unlessRefused)),
    20,
  ),
);

test.for(SEEDS)("$file with changed markup ends in a result or a refusal", FUZZ_TIMEOUT, ({ file, bytes }) =>
  holds(
    fc.asyncProperty(textChanges(), anyIndex, (changes, choice) =>
      explore(file, withChangedText(bytes, changes), choice).catch(unlessRefused),
    ),
    30,
  ),
);

test("a style that has the id of another kind's root leaves that kind a root", async () => {
  const xml = `<Document DOMVersion="8"><CellStyle Self="ParagraphStyle/$ID/[No paragraph style]"/><Story><ParagraphStyleRange><CharacterStyleRange PointSize="9"><Content>text</Content></CharacterStyleRange></ParagraphStyleRange></Story></Document>`;
  expect((await resolve(xml)).run("text").PointSize.value).toBe("9");
});
