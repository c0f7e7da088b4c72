import { describe, expect, test } from "vitest";
import { type IdmlSpec, type ItemSpec, idmlParts } from "../../../builders/idml.ts";
import type { Content } from "../../../cascade/content.ts";
import { holdersOf, wholeTransform } from "../../../cascade/pages.ts";
import { mayBeOnPage, whereInWords, whereIs, whereIsStory } from "../../../document/where.ts";
import { resolve } from "../../../testing/resolve.ts";
import { open, p } from "../testing/documents.ts";

const storiesNamed = (...ids: string[]) => ids.map((id) => ({ id, paragraphs: [p(undefined, id)] }));
const listed = (content: Content) =>
  content.stories.map((story) => `${story.id}: ${whereInWords(whereIsStory(content, story))}`);

describe("places", () => {
  const layout: IdmlSpec = {
    stories: [
      ...storiesNamed("unplaced", "folio", "lower", "upper", "aside", "anchored"),
      { id: "first", paragraphs: [p(undefined, { text: "first", anchored: { id: "f0", story: "anchored" } })] },
    ],
    parentPage: [{ id: "f1", story: "folio" }],
    pages: [
      [
        { id: "f2", story: "first" },
        { id: "f3", story: "aside", bounds: [0, 900, 10, 990] },
      ],
      [
        { id: "f4", story: "lower", bounds: [300, 0, 400, 99] },
        { id: "g", type: "Group", children: [{ id: "f5", story: "upper", bounds: [0, 0, 99, 99] }] },
      ],
    ],
  };
  const expected = [
    "first: Page 1",
    "upper: Page 2",
    "lower: Page 2",
    "aside: Pasteboard by page 1",
    "folio: Parent page A",
    "unplaced: Not on a page",
    "anchored: Page 1, anchored",
    "items-page-1: Page 1",
    "items-page-2: Page 2",
    "items-s1: Pasteboard by page 1",
    "items-parent: Parent page A",
  ];

  test("stories are listed in reading order, then the items", async () => {
    const { content } = (await open(layout)).resolution;
    expect(listed(content)).toEqual(expected);
    expect(content.stories[1].frame).toMatchObject({ id: "f5", parent: { id: "g" } });
  });

  test("large spreads, which are read in turn with their stories, give the same", async () => {
    const parts = idmlParts(layout);
    parts["Spreads/Spread_s1.xml"] += " ".repeat(2 ** 18);
    expect(listed((await resolve(parts)).resolution.content)).toEqual(expected);
  });

  test("CS4 pages, which have no bounds, lie on either side of the spine", async () => {
    const parts = idmlParts({
      stories: storiesNamed("left", "right"),
      preferences: { "DocumentPreference.PageWidth": 400, "DocumentPreference.PageHeight": 600 },
      pages: [[]],
    });
    const frame = (story: string, x: number) =>
      `<TextFrame Self="f${story}" ParentStory="${story}" ItemTransform="1 0 0 1 ${x} 0"><Properties><PathGeometry><GeometryPathType><PathPointArray><PathPointType Anchor="0 0"/><PathPointType Anchor="90 90"/></PathPointArray></GeometryPathType></PathGeometry></Properties></TextFrame>`;
    parts["Spreads/Spread_s1.xml"] =
      `<Spread Self="s1" BindingLocation="1"><Page Self="a" Name="2"/><Page Self="b" Name="3"/>${frame("right", 50)}${frame("left", -350)}</Spread>`;
    const { content } = (await resolve(parts)).resolution;
    expect(listed(content).slice(0, 2)).toEqual(["left: Page 2", "right: Page 3"]);
    expect(content.pages[0].bounds).toEqual({ left: -400, top: -300, right: 0, bottom: 300 });
  });
});

describe("threads", () => {
  const threaded = (...values: ItemSpec["values"][]) =>
    open({ pages: values.map((each, index) => [{ id: `f${index + 1}`, story: "u1", values: each }]) }, [
      p(undefined, "Opening"),
      p(undefined, "Middle"),
      p(undefined, "Closing"),
    ]);
  const links = (PreviousTextFrame: string, NextTextFrame: string) => ({ PreviousTextFrame, NextTextFrame });

  test.each([
    ["follow their links", [links("f3", "n"), links("n", "f3"), links("f2", "f1")], ["f2", "f3", "f1"], undefined],
    ["end where they loop", [links("f2", "f2"), links("f1", "f1")], ["f1", "f2"], "loop"],
    ["keep the frames after a gap", [links("n", "gone"), links("gone", "n")], ["f1", "f2"], "gap"],
  ])("%s", async (_, values, order, fault) => {
    const [story] = (await threaded(...values)).resolution.content.stories;
    expect([story.thread.map(({ id }) => id), story.threadFault]).toEqual([order, fault]);
  });

  test("text is on a range of pages, until there is an estimate", async () => {
    const { resolution, place } = await threaded({}, {}, {});
    const { content } = resolution;
    const words = () => ["Opening", "Middle", "Closing"].map((text) => whereInWords(whereIs(content, place(text))));
    expect(words()).toEqual(["Page 1", "Pages 1–3", "Pages 1–3"]);
    expect(["3", "4"].map((name) => mayBeOnPage(whereIs(content, place("Middle")), name))).toEqual([true, false]);
    const starts = [0, 1].map((paragraph) => ({ paragraph, offset: 0, name: String(paragraph + 1) }));
    content.stories[0].pageMap = { starts, estimated: true, end: 2 };
    expect(words()).toEqual(["Page 1", "About page 2", "Pages 1–3"]);
  });
});

test("an anchored frame is scaled by its groups and by the frame that it is anchored in", async () => {
  const anchored: ItemSpec = { id: "inner", story: "boxed", transform: [2, 0, 0, 2, 0, 0] };
  const { content } = (
    await open({
      stories: [
        { id: "host", paragraphs: [p(undefined, "One ", { text: "two", anchored })] },
        ...storiesNamed("boxed"),
      ],
      pages: [[{ id: "g", type: "Group", transform: [3, 0, 0, 3, 0, 0], children: [{ id: "outer", story: "host" }] }]],
    })
  ).resolution;
  const [frame] = content.storyWithId("boxed")?.thread ?? [];
  expect(holdersOf(frame).map(({ id }) => id)).toEqual(["inner", "outer", "g"]);
  expect([wholeTransform(frame)[0], frame.anchor?.offset]).toEqual([6, 7]);
});
