import { SPECIAL_CHARACTER } from "../src/cascade/special-characters.ts";
import { idml } from "./documents.ts";

const story = (id: string, paragraphs: unknown[], values = {}) => ({ id, paragraphs, values });
const body = (...runs: unknown[]) => ({ style: "Body", runs });
const cell = (text: string) => ({ paragraphs: [body(text)] });

/** A cover and three spreads. The story `long` starts a page with each chapter, from page 2 to page 7. */
export const booklet = idml(
  {
    paragraphStyles: [
      { name: "Body", values: { PointSize: 14, Leading: 18 } },
      { name: "Chapter", values: { PointSize: 24, StartParagraph: "NextPage" } },
    ],
    characterStyles: [{ name: "Emphasis", values: { FontStyle: "Italic" } }],
    stories: [
      story("cover", [
        body("Tides ", { text: "rise", style: "Emphasis" }, " and ", { text: "fall", values: { Tracking: 40 } }),
        { ...body("Moor the boat"), values: { BulletsAndNumberingListType: "NumberedList" } },
        body({ table: { rows: [[cell("High"), cell("Low")]] } }),
      ]),
      story("hebrew", [
        { ...body("גאות ושפל"), values: { ParagraphDirection: "RightToLeftDirection", Justification: "RightAlign" } },
      ]),
      story("upright", [body("Upright text")], { "StoryPreference.StoryOrientation": "Vertical" }),
      story("tight", [body("Fits"), body("Spills"), body("Spills further")]),
      story("folio", [body(`Folio ${SPECIAL_CHARACTER.pageNumber}`)]),
      story(
        "long",
        ["one", "two", "three", "four", "five", "six"].flatMap((name) => [
          { style: "Chapter", runs: [`Chapter ${name}`] },
          body(`Words of part ${name}.`),
        ]),
      ),
    ],
    parentPage: [{ id: "folio-frame", story: "folio", bounds: [560, 36, 585, 384] }],
    pages: [
      [
        { id: "cover-frame", story: "cover", bounds: [60, 42, 200, 378] },
        { id: "hebrew-frame", story: "hebrew", bounds: [220, 42, 260, 378] },
        { id: "upright-frame", story: "upright", bounds: [280, 300, 480, 378] },
        { id: "tight-frame", story: "tight", bounds: [500, 42, 520, 200] },
        { id: "picture", bounds: [280, 42, 480, 280], values: { ContentType: "GraphicType" } },
      ],
      ...[2, 3, 4, 5, 6, 7].map((page) => ({ facing: page % 2 === 1, items: [{ id: `f${page}`, story: "long" }] })),
    ],
  },
  "booklet.idml",
);

/** Runs in the page. Where the first run with this text lies on its page, in points. */
export function boxOnPage(text: string) {
  const run = [...document.querySelectorAll("[data-page] [data-run-id]")].find((each) =>
    each.textContent.includes(text),
  );
  const page = run?.closest<HTMLElement>("[data-page]");
  if (!page) return undefined;
  const [box, trim] = [run.getBoundingClientRect(), page.getBoundingClientRect()];
  const scale = trim.width / 420;
  const [left, right] = [box.left, box.right].map((x) => (x - trim.left) / scale);
  const [top, bottom] = [box.top, box.bottom].map((y) => (y - trim.top) / scale);
  return { page: Number(page.dataset.page), left, top, right, bottom };
}
