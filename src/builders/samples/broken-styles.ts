import { buildIdml, type IdmlSpec, type ParagraphSpec, type StyleSpec } from "../idml.ts";
import { PARAGRAPH_ROOT } from "../idml-roots.ts";
import { harbour } from "./illustrations.ts";

const FIRST_YEAR = 2008;
const YEARS = 17;

/** Each year's newsletter began as a copy of the last, with a new style based on the old one. */
const YEARLY: StyleSpec[] = Array.from({ length: YEARS }, (_, index) => ({
  name: `Text ${FIRST_YEAR + index}`,
  basedOn: index === 0 ? "Body" : `Text ${FIRST_YEAR + index - 1}`,
  values: { SpaceAfter: 4.25 + index / 4 },
}));

const p = (style: string, ...runs: ParagraphSpec["runs"]): ParagraphSpec => ({ style, runs });

const spec: IdmlSpec = {
  colours: { Harbour: [90, 55, 15, 20] },
  paragraphStyles: [
    { name: "[No paragraph style]", values: PARAGRAPH_ROOT },
    { name: "Body", values: { AppliedFont: "Noto Serif", PointSize: 10, Leading: 14, SpaceAfter: 4 } },
    {
      name: "Heading",
      values: {
        AppliedFont: "Noto Sans",
        FontStyle: "Bold",
        PointSize: 18,
        SpaceBefore: 16,
        FillColor: "Color/Harbour",
      },
    },
    { name: "Sidebar", basedOn: "Sidebar Tip", values: { AppliedFont: "Noto Sans", PointSize: 9 } },
    { name: "Sidebar Tip", basedOn: "Sidebar", values: { FontStyle: "Italic", FillColor: "Color/Harbour" } },
    { name: "Sidebar List", basedOn: "Sidebar Tip", values: { LeftIndent: 10 } },
    {
      name: "Pull Quote",
      basedOn: "Pull Quote",
      values: { PointSize: 15, SpaceBefore: 6, SpaceAfter: 16, Justification: "CenterAlign" },
    },
    { name: "Caption", basedOn: "Small Print", values: { FontStyle: "Italic" } },
    { name: "Credit", basedOn: "Caption", values: { Justification: "RightAlign" } },
    ...YEARLY,
    { name: "Masthead", basedOn: "Heading", values: { PointSize: 34, FillColor: "Color/Paper" } },
  ],
  characterStyles: [{ name: "Boat Name", values: { FontStyle: "Italic" } }],
  stories: [
    {
      paragraphs: [
        p("Sidebar", "High water on Saturday is at 10.42."),
        p("Sidebar Tip", "The slipway is green below the third ring. Wear boots."),
        p("Sidebar List", "Bring a scraper, gloves and something for lunch."),
        p("Heading", "The boats go back in"),
        p("Byline", "From the harbour office"),
        p(
          "Body",
          "The crane is booked for eight o’clock, and ",
          { text: "Curlew", style: "Boat Name" },
          " goes first, as she is blocking the gate.",
        ),
        p(
          `Text ${FIRST_YEAR + YEARS - 1}`,
          "Mooring fees stay as they were last season. Please pay before you launch.",
        ),
        p("Pull Quote", "“Nobody has ever finished the varnishing in time.”"),
        p("Caption", "The inner harbour at low water, looking north."),
        p("Credit", "Photograph from the club’s archive"),
      ],
    },
    { id: "masthead", paragraphs: [p("Masthead", "Harbour News")] },
  ],
  pages: [
    [
      { id: "frame-u1", story: "u1", bounds: [118, 36, 356, 384] },
      { id: "harbour", bounds: [358, 36, 559, 384], children: harbour() },
    ],
  ],
  parentPage: [
    { id: "band", bounds: [0, 0, 104, 420], values: { FillColor: "Color/Harbour" } },
    { id: "masthead-frame", story: "masthead", bounds: [48, 36, 96, 384] },
  ],
};

export const sample = { file: "broken-styles.idml", bytes: (): Uint8Array => buildIdml(spec) };
