import type { BuiltInLesson } from "../built-in.ts";

export default {
  title: "I edited the style, and nothing changed",
  summary: "Find the override that stands between a style and its text.",
  document: {
    format: "idml",
    spec: {
      paragraphStyles: [
        { name: "Heading", values: { FontStyle: "Bold", PointSize: 18 } },
        { name: "Body", values: { PointSize: 10 } },
      ],
      stories: [
        {
          paragraphs: [
            { style: "Heading", runs: ["Opening hours"] },
            { style: "Body", runs: ["The nursery opens at nine every day."] },
            { style: "Body", runs: [{ text: "The tea room is closed on Mondays.", values: { PointSize: 10 } }] },
          ],
        },
      ],
    },
  },
  steps: [
    {
      type: "predict",
      say: [
        "Both paragraphs under the heading are in Body, and both are 10 pt. But someone once selected the second, and typed its size by hand. That made an {override}.",
        "Suppose that you change the size in Body to 13 pt. **What size is “The tea room is closed” then?**",
      ],
      suppose: [{ do: "set", at: "The nursery", attribute: "PointSize", layer: "Body", to: "13 pt" }],
      at: "The tea room",
      attribute: "PointSize",
      choices: [
        { value: "10 pt" },
        {
          value: "12 pt",
          mistake:
            "That assumes that a clash between a style and an override ends at the default. One of the two always wins outright.",
        },
        {
          value: "13 pt",
          mistake:
            "That assumes that a value typed by hand is no override if it matches the style. It is stored all the same, and stays when the style moves on.",
        },
      ],
      why: [
        "The first paragraph grew, and this one stayed. In the **Provenance** table, **By hand** is the strongest {layer}, so Body’s new size is struck out.",
        "While its value matched the style’s, nothing on the page gave the override away.",
      ],
    },
    {
      type: "try",
      say: [
        "Make both paragraphs 13 pt, so that next time one change to Body is enough.",
        "It takes two changes in the {what if} controls. The list after “in” says where each is made.",
      ],
      at: "The tea room",
      attribute: "PointSize",
      goals: [
        {
          type: "value",
          say: "“The nursery…” is 13 pt",
          at: "The nursery",
          attribute: "PointSize",
          is: "13 pt",
          from: {
            column: "Body",
            otherwise: "The size is right, but it does not come from Body. Undo, and set it there.",
          },
        },
        {
          type: "value",
          say: "“The tea room…” is 13 pt, from Body",
          at: "The tea room",
          attribute: "PointSize",
          is: "13 pt",
          from: {
            column: "Body",
            otherwise:
              "It is 13 pt, but not because of Body, so it would be left behind again. Clear the {override}, and let Body set the size.",
          },
        },
      ],
      hint: "Set Size in Body to 13. Then choose “By hand, on this text”, and press **Clear override**.",
      example: [
        { do: "set", at: "The tea room", attribute: "PointSize", layer: "Body", to: "13 pt" },
        { do: "set", at: "The tea room", attribute: "PointSize", layer: "By hand", to: null },
      ],
      why: [
        "With the override gone, Body is the strongest layer that sets a size. In InDesign, look for a + after the style’s name, and choose Clear Overrides in the Paragraph Styles panel.",
      ],
    },
  ],
  takeaway:
    "When a style seems to do nothing, something stronger sets the same attribute. Remove that, and don’t add another on top.",
} satisfies BuiltInLesson;
