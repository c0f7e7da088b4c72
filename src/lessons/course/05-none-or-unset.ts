import type { BuiltInLesson } from "../built-in.ts";

export default {
  title: "None is not the same as not set",
  summary: "One says “no colour”. The other says nothing at all.",
  document: {
    format: "idml",
    spec: {
      colours: { Moss: [70, 20, 90, 20], Plum: [50, 90, 20, 10] },
      paragraphStyles: [
        { name: "Heading", values: { FontStyle: "Bold", PointSize: 18 } },
        { name: "Tip", values: { FillColor: "Color/Moss" } },
        { name: "Offer", values: { FillColor: "Color/Plum" } },
      ],
      characterStyles: [
        { name: "Emphasis", values: { FontStyle: "Italic" } },
        { name: "Strong", values: { FontStyle: "Bold", FillColor: "Swatch/None" } },
      ],
      stories: [
        {
          paragraphs: [
            { style: "Heading", runs: ["This week"] },
            {
              style: "Tip",
              runs: [
                "Water pots ",
                { text: "sparingly", style: "Emphasis" },
                ", and ",
                { text: "never", style: "Strong" },
                " in a frost.",
              ],
            },
            { style: "Offer", runs: ["All tulips are ", { text: "half price", style: "Strong" }, " until Sunday."] },
          ],
        },
      ],
    },
  },
  steps: [
    {
      type: "predict",
      say: [
        "The paragraph style Tip sets the colour Moss. The {character style} Emphasis leaves colour blank.",
        "Suppose that you change the colour in Tip to Plum. **What colour is “sparingly”, which is in Emphasis?**",
      ],
      suppose: [{ do: "set", at: "sparingly", attribute: "FillColor", layer: "Tip", to: "Plum" }],
      at: "sparingly",
      attribute: "FillColor",
      choices: [
        {
          value: "Moss",
          mistake:
            "That assumes that Emphasis copied the colour when it was applied. A blank copies nothing: it shows whatever the paragraph has now.",
        },
        { value: "Plum" },
        {
          value: "[None]",
          mistake:
            "That assumes that a blank means “no colour”. A blank says nothing, and lets the paragraph’s colour through.",
        },
      ],
      why: [
        "A blank passes the question on to the next {layer}. In the **Provenance** table, Emphasis has an empty cell in the Fill colour row.",
      ],
    },
    {
      type: "predict",
      say: [
        "Whoever made Strong wanted it to have no colour of its own either, and clicked the swatch [None].",
        "**What colour is “never”, which is in Strong, in the same Moss paragraph?**",
      ],
      at: "never",
      attribute: "FillColor",
      choices: [
        {
          value: "Moss",
          mistake:
            "That assumes that [None] means “I don’t mind”. Only a blank means that. [None] is a swatch, and Strong sets it.",
        },
        {
          value: "[Black]",
          mistake:
            "That assumes that [None] means “back to the default”. It is a swatch of its own, and nothing falls back to black.",
        },
        { value: "[None]" },
      ],
      why: [
        "None is a value like any other, and it wins. It means “no ink”: the word can be read here, but on InDesign’s page it leaves a gap.",
      ],
    },
    {
      type: "try",
      say: [
        "Bring the missing words back with the {what if} controls. Words in Strong should take the colour of whichever paragraph they are in.",
      ],
      at: "never",
      attribute: "FillColor",
      goals: [
        {
          type: "value",
          say: "“never” is Moss, from Tip",
          at: "never",
          attribute: "FillColor",
          is: "Moss",
          from: {
            column: "Tip",
            otherwise: "Now Strong is Moss in every paragraph, even a Plum one. It should not set a colour at all.",
          },
        },
        { type: "value", say: "“half price” is Plum", at: "half price", attribute: "FillColor", is: "Plum" },
        { type: "value", say: "“never” is still bold", at: "never", attribute: "FontStyle", is: "Bold" },
      ],
      hint: "With Fill colour and Strong chosen, press **Remove**.",
      example: [{ do: "set", at: "never", attribute: "FillColor", layer: "Strong", to: null }],
      why: [
        "Strong no longer has a say in colour. In InDesign’s Character Style Options, Ctrl-click the chosen swatch (Command-click on a Mac) to leave the colour blank.",
      ],
    },
  ],
  takeaway:
    "None, 0 and Off are values, and they block what lies beneath. To let a value through, leave the attribute blank.",
} satisfies BuiltInLesson;
