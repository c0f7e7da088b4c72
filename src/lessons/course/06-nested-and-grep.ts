import type { BuiltInLesson } from "../built-in.ts";

export default {
  title: "Nested and GREP styles",
  summary: "Formatting that nobody applied, and where it comes from.",
  document: {
    format: "idml",
    spec: {
      colours: { Moss: [70, 20, 90, 20], Rust: [10, 75, 95, 15], Plum: [50, 90, 20, 10] },
      paragraphStyles: [
        { name: "Heading", values: { FontStyle: "Bold", PointSize: 18 } },
        {
          name: "Diary",
          nested: [{ style: "Lead-in", characters: ":" }],
          grep: [{ style: "Figures", pattern: "\\d+" }],
        },
      ],
      characterStyles: [
        { name: "Lead-in", values: { FontStyle: "Bold", FillColor: "Color/Moss" } },
        { name: "Figures", values: { FillColor: "Color/Rust" } },
      ],
      stories: [
        {
          paragraphs: [
            { style: "Heading", runs: ["Sowing diary"] },
            { style: "Diary", runs: ["Week 12: sow sweet peas, 5 to a pot."] },
            { style: "Diary", runs: ["Week 18: plant them out, 30 cm apart."] },
          ],
        },
      ],
    },
  },
  steps: [
    {
      type: "predict",
      say: [
        "The paragraph style Diary applies two character styles by itself. A {GREP or nested|nested style} applies Lead-in (Bold, Moss) up to the colon. A {GREP or nested|GREP style} applies Figures (Rust) to every number.",
        "Both reach the “12” in “Week 12:”. Suppose that you change the colour in Lead-in to Plum. **What colour is “12” then?**",
      ],
      suppose: [{ do: "set", at: "12", attribute: "FillColor", layer: "Lead-in", to: "Plum" }],
      at: "12",
      attribute: "FillColor",
      choices: [
        {
          value: "Moss",
          mistake:
            "That assumes that “12” had Lead-in’s colour, and keeps it. Moss is gone from the document’s styles, and never won here anyway.",
        },
        {
          value: "Plum",
          mistake:
            "That assumes that the nested style is the stronger, as it starts the paragraph. Where both set an attribute, the GREP style wins.",
        },
        { value: "Rust" },
      ],
      why: [
        "A GREP style beats a nested style, and both beat the paragraph style. The **Provenance** table gives each its own column. A character style that you apply yourself would beat them all.",
      ],
    },
    {
      type: "predict",
      say: [
        "Figures won the colour, and sets nothing else. Suppose that you change the font style in Lead-in from Bold to Italic. **What font style is “12” then?**",
      ],
      suppose: [{ do: "set", at: "12", attribute: "FontStyle", layer: "Lead-in", to: "Italic" }],
      at: "12",
      attribute: "FontStyle",
      choices: [
        {
          value: "Regular",
          mistake:
            "That assumes that the GREP style replaces the nested style whole. It wins only what it sets, and Figures sets no font style.",
        },
        {
          value: "Bold",
          mistake: "That assumes that Figures shields “12” from every change to Lead-in. It shields only the colour.",
        },
        { value: "Italic" },
      ],
      why: [
        "The two styles add up, attribute by attribute. “12” has its colour from one and its font style from the other.",
      ],
    },
    {
      type: "try",
      say: [
        "All the numbers are to be Plum, including any typed later. Find where their colour comes from, and change it with the {what if} controls.",
      ],
      at: "30",
      attribute: "FillColor",
      goals: [
        {
          type: "value",
          say: "“30” is Plum",
          at: "30",
          attribute: "FillColor",
          is: "Plum",
          from: {
            column: "Figures",
            otherwise:
              "The colour should come from the style that the GREP rule applies, so that new numbers get it too.",
          },
        },
        { type: "value", say: "“12” is Plum", at: "12", attribute: "FillColor", is: "Plum" },
        {
          type: "value",
          say: "“sweet peas” is still [Black]",
          at: "sweet peas",
          attribute: "FillColor",
          is: "[Black]",
        },
      ],
      hint: "The rule only picks out the text. The look is in the character style: set Fill colour in Figures to Plum.",
      example: [{ do: "set", at: "30", attribute: "FillColor", layer: "Figures", to: "Plum" }],
      why: [
        "The rule says which text, and the character style says how it looks. In InDesign, the rules are in Paragraph Style Options, under GREP Style and under Drop Caps and Nested Styles.",
      ],
    },
  ],
  takeaway: "If text has a look but no override and no character style, look for a rule in its paragraph style.",
} satisfies BuiltInLesson;
