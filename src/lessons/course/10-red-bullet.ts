import type { BuiltInLesson } from "../built-in.ts";

export default {
  title: "Why is the bullet red?",
  summary: "A bullet takes the overrides of its paragraph’s first character.",
  document: {
    format: "idml",
    spec: {
      colours: { Red: [0, 100, 100, 0] },
      paragraphStyles: [
        { name: "Heading", values: { FontStyle: "Bold", PointSize: 18 } },
        { name: "List", values: { BulletsAndNumberingListType: "BulletList", LeftIndent: 14, FirstLineIndent: -14 } },
      ],
      characterStyles: [{ name: "Black Bullet", values: { FillColor: "Color/Black" } }],
      stories: [
        {
          paragraphs: [
            { style: "Heading", runs: ["Before you sow"] },
            { style: "List", runs: ["Rake the bed level."] },
            {
              style: "List",
              runs: ["Wear gloves for ", { text: "foxgloves", values: { FillColor: "Color/Red" } }, "."],
            },
            { style: "List", runs: [{ text: "Never", values: { FillColor: "Color/Red" } }, " sow in frozen soil."] },
          ],
        },
      ],
    },
  },
  steps: [
    {
      type: "predict",
      say: [
        "The paragraph style List gives each paragraph a bullet. A bullet is a {marker}: InDesign makes it, and you can’t select it there. List’s text is black.",
        "“foxgloves” was made red by hand. **What colour is the bullet of that paragraph?**",
      ],
      at: { marker: "Wear gloves" },
      attribute: "FillColor",
      choices: [
        { value: "[Black]" },
        {
          value: "Red",
          mistake:
            "That assumes that any colour in the paragraph reaches its bullet. Only the first character counts, and that is the black W.",
        },
      ],
      why: [
        "A bullet starts from the paragraph style, and takes what is set by hand on the first character. The W has nothing. What comes later does not matter.",
      ],
    },
    {
      type: "predict",
      say: ["“Never” is red by hand too. **What colour is the bullet before it?**"],
      at: { marker: "Never" },
      attribute: "FillColor",
      choices: [
        {
          value: "[Black]",
          mistake:
            "That assumes that a bullet follows the paragraph style alone. It starts there, but then takes what is set by hand on the first character.",
        },
        { value: "Red" },
      ],
      why: [
        "The first character is the red N, and the bullet takes its {override}. The bullet is now selected: the **Provenance** table shows its own layers.",
      ],
    },
    {
      type: "try",
      say: [
        "Make that bullet black, and keep “Never” red.",
        "A paragraph style can name a {character style} for its bullets, which beats the first character. This document has one ready: Black Bullet.",
      ],
      at: "Never",
      attribute: "BulletsCharacterStyle",
      goals: [
        {
          type: "value",
          say: "The bullet is black",
          at: { marker: "Never" },
          attribute: "FillColor",
          is: "[Black]",
          from: {
            column: "Black Bullet",
            otherwise:
              "It is black only while the first character is. Give the bullets a character style of their own.",
          },
        },
        { type: "value", say: "“Never” is still red", at: "Never", attribute: "FillColor", is: "Red" },
        {
          type: "value",
          say: "Every bullet of List has that style",
          at: { style: "List" },
          attribute: "BulletsCharacterStyle",
          is: "Black Bullet",
        },
      ],
      hint: "The row for the bullet’s character style is selected. Choose List after “in”, and type Black Bullet after “to”.",
      example: [{ do: "set", at: "Never", attribute: "BulletsCharacterStyle", layer: "List", to: "Black Bullet" }],
      why: [
        "Black Bullet sets only a colour, so a bullet still takes a size or weight that is set by hand on the first character. In InDesign, choose it in Paragraph Style Options, under Bullets and Numbering.",
      ],
    },
  ],
  takeaway:
    "A bullet or a list number takes whatever is set by hand on the first character after it. To hold it steady, give it a character style that sets what must not change.",
} satisfies BuiltInLesson;
