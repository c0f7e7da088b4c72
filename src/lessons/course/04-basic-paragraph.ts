import type { BuiltInLesson } from "../built-in.ts";

export default {
  title: "The [Basic Paragraph] trap",
  summary: "Why text changes its font when you paste it into another document.",
  document: {
    format: "idml",
    spec: {
      paragraphStyles: [
        { name: "[Basic Paragraph]", values: { AppliedFont: "Noto Serif" } },
        { name: "Heading", values: { AppliedFont: "Noto Serif", FontStyle: "Bold", PointSize: 18 } },
        { name: "Body", basedOn: "[Basic Paragraph]", values: { PointSize: 10 } },
      ],
      stories: [
        {
          paragraphs: [
            { style: "Heading", runs: ["Autumn offer"] },
            { style: "Body", runs: ["Order by September, and delivery is free."] },
          ],
        },
      ],
    },
  },
  steps: [
    {
      type: "predict",
      say: [
        "Every InDesign document has a style called [Basic Paragraph], and anyone can edit it. Here it sets Noto Serif. Body is based on it, and sets only a size.",
        "You paste this text into a document whose [Basic Paragraph] is Courier New. Where two styles share a name, that document’s own is kept. **What font is the Body text there?**",
      ],
      suppose: [{ do: "set", at: "Order by", attribute: "AppliedFont", layer: "[Basic Paragraph]", to: "Courier New" }],
      at: "Order by",
      attribute: "AppliedFont",
      choices: [
        {
          value: "Noto Serif",
          mistake:
            "That assumes that Body carries its font with it. Body stores only a size, and borrows the font from whichever [Basic Paragraph] it finds.",
        },
        { value: "Courier New" },
        {
          value: "Minion Pro",
          mistake:
            "That assumes that the link to [Basic Paragraph] breaks on pasting. It goes by name, and the other document has a style of that name.",
        },
      ],
      why: [
        "The trial gives [Basic Paragraph] the other document’s font. Body came along unchanged, but it never had a font of its own. Heading is not based on [Basic Paragraph], and kept its look.",
      ],
    },
    {
      type: "try",
      say: [
        "Make Body safe to paste, without changing how it looks. Click a style in the graph, or its name beside the text, and the {what if} controls also offer **Based on**.",
      ],
      at: "Order by",
      attribute: "AppliedFont",
      needsGraph: true,
      goals: [
        { type: "no-finding", say: "No style is based on [Basic Paragraph]", code: "based-on-basic-paragraph" },
        {
          type: "value",
          say: "The text has Noto Serif from Body itself",
          at: "Order by",
          attribute: "AppliedFont",
          is: "Noto Serif",
          from: {
            column: "Body",
            otherwise: "Body only borrows this font, so it would not travel with the style.",
          },
        },
      ],
      hint: "Base Body on [No paragraph style]. It then loses the font it was borrowing, so set Font in Body to Noto Serif.",
      example: [
        { do: "base", style: "Body", on: "[No paragraph style]" },
        { do: "set", at: { style: "Body" }, attribute: "AppliedFont", layer: "Body", to: "Noto Serif" },
      ],
      why: [
        "Body now carries its own font, and hangs from the {root}, [No paragraph style], which can’t be edited in InDesign.",
      ],
    },
  ],
  takeaway:
    "Base your own styles on [No paragraph style], or on each other, and leave [Basic Paragraph] out of the chain.",
} satisfies BuiltInLesson;
