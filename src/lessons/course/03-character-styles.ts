import type { BuiltInLesson } from "../built-in.ts";

export default {
  title: "Character style against paragraph style",
  summary: "Which one wins, and why a character style should say little.",
  document: {
    format: "idml",
    spec: {
      colours: { Moss: [70, 20, 90, 20] },
      paragraphStyles: [
        { name: "Body", values: { PointSize: 10 } },
        { name: "Heading", values: { PointSize: 20, FillColor: "Color/Moss" } },
      ],
      characterStyles: [{ name: "Latin Name", values: { FontStyle: "Italic", PointSize: 10 } }],
      stories: [
        {
          paragraphs: [
            { style: "Body", runs: ["The snowdrop, ", { text: "Galanthus", style: "Latin Name" }, ", flowers first."] },
            { style: "Heading", runs: ["Growing ", { text: "Narcissus", style: "Latin Name" }, " in pots"] },
          ],
        },
      ],
    },
  },
  steps: [
    {
      type: "predict",
      say: [
        "A paragraph style formats a whole paragraph. A {character style} formats some words in it. Latin Name is one: it sets Italic and 10 pt, and nothing else.",
        "Suppose that you change the size in Heading from 20 pt to 30 pt. **What size is “Narcissus”, which is in Latin Name?**",
      ],
      suppose: [{ do: "set", at: "Narcissus", attribute: "PointSize", layer: "Heading", to: "30 pt" }],
      at: "Narcissus",
      attribute: "PointSize",
      choices: [
        { value: "10 pt" },
        {
          value: "20 pt",
          mistake:
            "That assumes that the word had the heading’s size, and keeps it. It never had: Latin Name sets a size of its own.",
        },
        {
          value: "30 pt",
          mistake:
            "That assumes that the paragraph style is the stronger, as it covers more text. Where both set an attribute, the character style wins.",
        },
      ],
      why: [
        "Where both set an attribute, the character style wins. Its column in the **Provenance** table is to the left of the paragraph style’s.",
      ],
    },
    {
      type: "predict",
      say: ["Suppose that you change the colour in Heading from Moss to [Black]. **What colour is “Narcissus” then?**"],
      suppose: [{ do: "set", at: "Narcissus", attribute: "FillColor", layer: "Heading", to: "[Black]" }],
      at: "Narcissus",
      attribute: "FillColor",
      choices: [
        {
          value: "Moss",
          mistake:
            "That assumes that a character style shuts the paragraph style out altogether. It blocks only what it sets, and Latin Name sets no colour.",
        },
        { value: "[Black]" },
      ],
      why: [
        "Each attribute is decided by itself. Latin Name says nothing about colour, so the paragraph’s colour shows through, whatever it is.",
      ],
    },
    {
      type: "try",
      say: [
        "Latin Name should work in any paragraph. Mend it with the {what if} controls, so that it takes the size of the words around it.",
      ],
      at: "Narcissus",
      attribute: "PointSize",
      goals: [
        {
          type: "value",
          say: "“Narcissus” is 20 pt, from Heading",
          at: "Narcissus",
          attribute: "PointSize",
          is: "20 pt",
          from: {
            column: "Heading",
            otherwise:
              "That fits this heading, but a size in Latin Name is wrong for every other paragraph. Take the size out of it altogether.",
          },
        },
        { type: "value", say: "“Narcissus” is still italic", at: "Narcissus", attribute: "FontStyle", is: "Italic" },
        { type: "value", say: "“Galanthus” is still 10 pt", at: "Galanthus", attribute: "PointSize", is: "10 pt" },
      ],
      hint: "With Size and Latin Name chosen, press **Remove**.",
      example: [{ do: "set", at: "Narcissus", attribute: "PointSize", layer: "Latin Name", to: null }],
      why: [
        "Latin Name now says only “italic”, and each paragraph supplies its own size. In InDesign, empty the Size field in Character Style Options.",
      ],
    },
  ],
  takeaway: "A character style beats the paragraph style, but only in what it sets. Let it set as little as it can.",
} satisfies BuiltInLesson;
