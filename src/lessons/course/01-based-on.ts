import type { BuiltInLesson } from "../built-in.ts";

export default {
  title: "Based on: the first to set it wins",
  summary: "How a style takes what it leaves out from the style above it.",
  document: {
    format: "idml",
    spec: {
      paragraphStyles: [
        { name: "Body", values: { AppliedFont: "Noto Serif", PointSize: 10 } },
        { name: "Note", basedOn: "Body", values: { PointSize: 8 } },
        { name: "Warning", basedOn: "Note", values: { FontStyle: "Bold" } },
        { name: "Heading", basedOn: "Body", values: { FontStyle: "Bold", PointSize: 18 } },
      ],
      stories: [
        {
          paragraphs: [
            { style: "Heading", runs: ["Planting bulbs"] },
            { style: "Body", runs: ["Plant each bulb at three times its own depth."] },
            { style: "Note", runs: ["Snowdrops do best when moved in leaf."] },
            { style: "Warning", runs: ["Keep daffodils away from pets."] },
          ],
        },
      ],
    },
  },
  steps: [
    {
      type: "predict",
      say: [
        "A style stores only what differs from the style it is based on. Here Warning is based on Note, and Note on Body. That is Warning’s {chain}.",
        "Body sets 10 pt. Note sets 8 pt. Warning sets no size. **What size is “Keep daffodils away from pets”, in Warning?**",
      ],
      at: "Keep daffodils",
      attribute: "PointSize",
      needsGraph: true,
      choices: [
        { value: "8 pt" },
        {
          value: "10 pt",
          mistake:
            "That assumes that the style at the top of the chain is in charge. It is the other way round: the nearest style that sets a size wins, and Note is nearer to Warning than Body is.",
        },
        {
          value: "12 pt",
          mistake:
            "That assumes that a blank in Warning means InDesign’s default. A blank means “ask the style that I am based on”.",
        },
      ],
      why: [
        "In the **Provenance** table, read the Size row from left to right. Warning is blank, so Note is asked next, and it has a size. The values further along are struck out: they never get a turn.",
        "The **Style graph** lights up the same chain.",
      ],
    },
    {
      type: "predict",
      say: [
        "Suppose that you change the size in Body from 10 pt to 14 pt. **What size is the Warning paragraph then?**",
      ],
      suppose: [{ do: "set", at: "Keep daffodils", attribute: "PointSize", layer: "Body", to: "14 pt" }],
      at: "Keep daffodils",
      attribute: "PointSize",
      choices: [
        { value: "8 pt" },
        {
          value: "12 pt",
          mistake:
            "That assumes that Note stores “2 pt less than Body”. A style stores the size itself, 8 pt, and no difference.",
        },
        {
          value: "14 pt",
          mistake:
            "That assumes that a change reaches every style below it. It reaches only those that leave the size blank, and Note does not.",
        },
      ],
      why: [
        "The change has been made as a trial. Body grew, but Note sets its own size, so it is a {shield} for itself and for Warning.",
      ],
    },
    {
      type: "try",
      say: [
        "All the text is to change to Noto Sans. One change can do it, if you make it in the right style.",
        "The {what if} controls are now open in the **Provenance** panel. Choose a style after “in”, type the font’s name after “to”, and press **Try it**.",
      ],
      at: "Keep daffodils",
      attribute: "AppliedFont",
      goals: [
        {
          type: "value",
          say: "Warning text is in Noto Sans",
          at: "Keep daffodils",
          attribute: "AppliedFont",
          is: "Noto Sans",
          from: {
            column: "Body",
            otherwise:
              "The font is right, but set further down the chain, where the other styles can’t share it. Undo, and set it in the style that they are all based on.",
          },
        },
        {
          type: "value",
          say: "The heading is in Noto Sans",
          at: "Planting bulbs",
          attribute: "AppliedFont",
          is: "Noto Sans",
        },
      ],
      hint: "The filled value in the Font row is in Body’s column. Set Font in Body to Noto Sans.",
      example: [{ do: "set", at: "Keep daffodils", attribute: "AppliedFont", layer: "Body", to: "Noto Sans" }],
      why: ["No style below Body sets a font, so all of them follow it. One change reached every paragraph."],
    },
  ],
  takeaway:
    "For each attribute, InDesign goes up the chain and stops at the first style that sets it. Set what is shared once, high up.",
} satisfies BuiltInLesson;
