import type { BuiltInLesson } from "../built-in.ts";

export default {
  title: "The lines are further apart than the leading",
  summary: "The baseline grid, and the largest leading in a line.",
  document: {
    format: "idml",
    spec: {
      preferences: { "GridPreference.BaselineDivision": 12 },
      paragraphStyles: [
        { name: "Heading", values: { FontStyle: "Bold", PointSize: 18 } },
        { name: "Body", values: { PointSize: 10, Leading: 13, GridAlignment: "AlignBaseline" } },
        { name: "Note", values: { PointSize: 9, Leading: 11 } },
      ],
      stories: [
        {
          paragraphs: [
            { style: "Heading", runs: ["Storing tubers"] },
            {
              style: "Body",
              runs: [
                "Lift dahlias once the first frost has blackened their leaves. Cut the stems short, shake off the soil, and stand the tubers upside down for a week to drain. Then pack them in dry sand, and keep them somewhere cool and dark until the spring.",
              ],
            },
            { style: "Note", runs: ["Label each tuber."] },
            { style: "Note", runs: ["A bag of sand costs ", { text: "£", values: { Leading: 20 } }, "4.50"] },
          ],
        },
      ],
    },
  },
  steps: [
    {
      type: "predict",
      say: [
        "Body sets a {leading} of 13 pt, and nothing overrides it. Body also aligns its lines to the {baseline grid}, which has a line every 12 pt.",
        "**How far apart are the lines of “Lift dahlias…”?**",
      ],
      at: "Lift dahlias",
      attribute: "Leading",
      choices: [
        {
          value: "12 pt",
          mistake:
            "That assumes that a line snaps to the nearest grid line. The grid never brings lines closer than their leading: it only rounds up.",
        },
        {
          value: "13 pt",
          mistake:
            "That assumes that the winning leading is what the reader sees. It wins, but each line must then move down to a line of the grid.",
        },
        { value: "24 pt" },
      ],
      why: [
        "13 pt does not fit into one step of the grid, so each line takes two. The Leading row shows the value that won, and after the arrow the {used value}: what the reader sees.",
        "Any leading from just over 12 pt up to 24 pt would look the same.",
      ],
    },
    {
      type: "try",
      say: ["Use the {what if} controls to bring Body’s lines 12 pt apart. They must stay on the grid."],
      at: "Lift dahlias",
      attribute: "Leading",
      goals: [
        {
          type: "value",
          say: "The lines are 12 pt apart",
          at: "Lift dahlias",
          attribute: "Leading",
          is: "12 pt",
          from: {
            column: "Body",
            otherwise: "The distance is right, but other Body text won’t share it. Set it in Body.",
          },
        },
        {
          type: "value",
          say: "They are still on the grid",
          at: "Lift dahlias",
          attribute: "GridAlignment",
          is: "AlignBaseline",
        },
      ],
      hint: "Set Leading in Body to 12 pt or less.",
      example: [{ do: "set", at: "Lift dahlias", attribute: "Leading", layer: "Body", to: "12 pt" }],
      why: ["The leading now fits into one step of the grid. One point less has halved the distance."],
    },
    {
      type: "predict",
      say: [
        "Note is not on the grid, and sets a leading of 11 pt. In the last paragraph, the pound sign was pasted in, and brought 20 pt with it as an {override}. The figures after it have none.",
        "**How far below the line before it is “4.50”?**",
      ],
      at: "4.50",
      attribute: "Leading",
      choices: [
        {
          value: "11 pt",
          mistake:
            "That assumes that leading belongs to the paragraph, or to each word by itself. A whole line has one distance, and any character in it can push that up.",
        },
        { value: "20 pt" },
        {
          value: "31 pt",
          mistake:
            "That assumes that the two leadings add up. They don’t: one of them is used, and the other is ignored.",
        },
      ],
      why: [
        "In InDesign each character has a leading, and a line takes the largest that it holds. A space counts, and so does the paragraph’s end, so the cause can be invisible.",
        "The file does not record where lines break. For the words further from the sign, the table therefore gives both values.",
      ],
    },
    {
      type: "try",
      say: ["Bring that line back to Note’s 11 pt. The cause is not in the figures that are selected now."],
      at: "4.50",
      attribute: "Leading",
      goals: [
        {
          type: "value",
          say: "“4.50” is 11 pt below the line before",
          at: "4.50",
          attribute: "Leading",
          is: "11 pt",
        },
        {
          type: "value",
          say: "The pound sign takes its leading from Note",
          at: "£",
          attribute: "Leading",
          is: "11 pt",
          from: {
            column: "Note",
            otherwise:
              "That is a copy of Note’s leading, and will push the line down again if Note gets less. Clear the {override}.",
          },
        },
      ],
      hint: "Click the pound sign in the text. Choose “By hand, on this text” for Leading, and press **Clear override**.",
      example: [{ do: "set", at: "£", attribute: "Leading", layer: "By hand", to: null }],
      why: ["Every character of the line now has Note’s leading, so that is the largest."],
    },
  ],
  takeaway:
    "The leading that wins is only the least distance. A line takes the largest leading in it, and the grid rounds that up.",
} satisfies BuiltInLesson;
