import fc from "fast-check";
import { afterEach, expect, test, vi } from "vitest";
import { buildIdml } from "../../../builders/idml.ts";
import { nodeHost } from "../../../cli/node-host.ts";
import { inputOfBytes } from "../../../container/source.ts";
import { openDocument } from "../../../document/open.ts";
import { Resolution } from "../../../document/resolution.ts";
import { Flow } from "./flow.ts";

const one = (...values: string[]) => fc.constantFrom(...values);
/** Mostly the first. */
const mostly = (usual: fc.Arbitrary<string>, ...rare: string[]) =>
  fc.oneof({ arbitrary: usual, weight: 12 }, { arbitrary: one(...rare), weight: 1 });
const joined = (piece: fc.Arbitrary<string>, maxLength: number) =>
  fc.array(piece, { minLength: 1, maxLength }).map((pieces) => pieces.join(""));

const space = one("", "\n\t\t", "\r\n ");
const others = mostly(
  one("", ' PointSize="9"', ' Tracking="5" AppliedConditions="Condition/c"', " "),
  ...[' FontStyle="A&amp;B"', " PointSize='9'", ' AppliedCharacterStyle="x"', ' Skew="1" Skew="1"', ' Note=">"', "/"],
);
const text = mostly(one("a b", "é\t>", " "), "", "a&amp;b", "a\nb", "\uFEFFa", "]]>", "😀", "\u0001", "a<?ACE 7?>");
const inside = mostly(
  fc
    .tuple(space, text, space, one("", "<Br/>", "<Br />", "<Br/>"))
    .map(([a, words, b, end]) => `${a}<Content>${words}</Content>${b}${end}`),
  "",
  "<Br/>",
  "<Content>a</Content><Br/><Content>b</Content>",
  '<Change ChangeType="DeletedText"><Content>a</Content><Br/></Change>',
  '<Properties><Leading type="unit">9</Leading></Properties><Content>a</Content>',
);
const run = fc
  .tuple(
    space,
    mostly(one("$ID/[No character style]", "C", "Gone"), "", "A&amp;B", "$ID/[No character style]2"),
    others,
    inside,
  )
  .map(
    ([gap, style, rest, xml]) =>
      `${gap}<CharacterStyleRange AppliedCharacterStyle="CharacterStyle/${style}"${rest}>${xml}</CharacterStyleRange>`,
  );
const paragraphs = joined(
  fc
    .tuple(space, one("P", "Q"), others, joined(run, 3), space)
    .map(
      ([a, style, rest, runs, b]) =>
        `${a}<ParagraphStyleRange AppliedParagraphStyle="ParagraphStyle/${style}"${rest}>${runs}${b}</ParagraphStyleRange>`,
    ),
  4,
);
const story = joined(
  fc
    .tuple(one("", "", "Footnote", "HiddenText", "Note", "XMLElement", "Content"), paragraphs)
    .map(([name, xml]) => (name ? `<${name}>${xml}</${name}>` : xml)),
  3,
);

async function allThatIsRead(xml: string) {
  const bytes = buildIdml({ paragraphStyles: [{ name: "P" }], characterStyles: [{ name: "C" }], stories: [{ xml }] });
  const resolution = new Resolution(await openDocument(inputOfBytes("a.idml", bytes), nodeHost));
  await resolution.prepareAll();
  const { content, cascade } = resolution;
  const said = ({ style, mark, values, traits }) => [style, mark, [...values], [...traits]];
  return {
    faults: cascade.findings(resolution).filter(({ code }) => code === "damaged-part"),
    notes: [...content.embedded.values()].flat().map((held) => "note" in held && held.note.map(({ index }) => index)),
    paragraphs: content.paragraphs.map((paragraph) => [
      [paragraph.at, paragraph.depth, paragraph.label, said(paragraph.markup)],
      content
        .runsOf(paragraph)
        .map((run) => [content.runs.at(run), content.runs.text(run), said(content.markupOf(run))]),
    ]),
  };
}

afterEach(() => vi.restoreAllMocks());

test("a story is read as the parser alone reads it, faults included", async () => {
  const addWhole = vi.spyOn(Flow.prototype, "addWhole");
  let taken = 0;
  const same = async (xml: string) => {
    addWhole.mockClear();
    // A tab in the tag keeps every offset, and is not plain.
    const parsed = await allThatIsRead(xml.replaceAll("<ParagraphStyleRange ", "<ParagraphStyleRange\t"));
    expect(addWhole).not.toHaveBeenCalled();
    expect(await allThatIsRead(xml)).toEqual(parsed);
    taken += addWhole.mock.calls.length;
  };
  await fc.assert(fc.asyncProperty(story, same), { seed: 22, numRuns: 500 });
  expect(taken).toBeGreaterThan(100);
});
