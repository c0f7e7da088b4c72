import type { BuiltInLesson } from "../built-in.ts";

export default {
  title: "Some settings merge, some replace",
  summary: "Why a Word style keeps its parent’s spacing but loses its border colour.",
  document: {
    format: "docx",
    spec: {
      defaults: { "rPr.rFonts.ascii": "Calibri", "rPr.sz": 22 },
      styles: [
        {
          id: "Box",
          basedOn: "Normal",
          values: {
            "pPr.spacing.before": 240,
            "pPr.spacing.after": 240,
            "pPr.pBdr.top.val": "single",
            "pPr.pBdr.top.sz": 8,
            "pPr.pBdr.top.color": "C00000",
          },
        },
        {
          id: "Tip",
          basedOn: "Box",
          values: { "pPr.spacing.after": 60, "pPr.pBdr.top.val": "dotted", "pPr.pBdr.top.sz": 8 },
        },
      ],
      body: [
        "Bread needs only flour, water, salt and time.",
        { style: "Box", runs: ["The oven must be as hot as it will go."] },
        { style: "Tip", runs: ["A tray of water makes a better crust."] },
      ],
    },
  },
  steps: [
    {
      type: "predict",
      say: [
        "Word’s styles form a {chain} too. Box sets 12 pt of space before and 12 pt after. Tip is based on Box, and changes only the space after, to 3 pt.",
        "**How much space is there before the Tip paragraph, “A tray of water…”?**",
      ],
      at: "A tray",
      attribute: "pPr.spacing.before",
      choices: [
        {
          value: "0 pt",
          mistake:
            "That assumes that spacing is one setting, which Tip replaced. Before and after are inherited each by itself.",
        },
        { value: "3 pt", mistake: "That assumes that Tip’s 3 pt counts for both sides. It sets only the space after." },
        { value: "12 pt" },
      ],
      why: [
        "Spacing merges: each part of it is inherited by itself. The **Provenance** table shows the space before coming from Box, and the space after from Tip.",
      ],
    },
    {
      type: "predict",
      say: [
        "Box also has a solid top border in dark red, #C00000. Tip sets a dotted top border, and names no colour.",
        "**What is the colour of Tip’s top border?**",
      ],
      at: "A tray",
      attribute: "pPr.pBdr.top.color",
      choices: [
        {
          value: "#C00000",
          mistake:
            "That assumes that a border merges part by part, as spacing does. A style that sets a border replaces all of it, colour included.",
        },
        { value: "not set" },
      ],
      why: [
        "A border is replaced whole: line, width and colour together. Tip has its own, so nothing of Box’s is kept, and the red is dimmed in the table. Word draws the line in its automatic colour, usually black.",
      ],
    },
    {
      type: "try",
      say: ["Give every Tip a border that is both dotted and dark red, using the {what if} controls."],
      at: "A tray",
      attribute: "pPr.pBdr.top.color",
      goals: [
        {
          type: "value",
          say: "Tip’s top border is #C00000",
          at: "A tray",
          attribute: "pPr.pBdr.top.color",
          is: "#C00000",
        },
        { type: "value", say: "It is still dotted", at: "A tray", attribute: "pPr.pBdr.top", is: "Dotted" },
        { type: "value", say: "Box’s border is still solid", at: "The oven", attribute: "pPr.pBdr.top", is: "Single" },
      ],
      hint: "No colour in Box can get through. Set Top border colour in Tip to #C00000.",
      example: [{ do: "set", at: "A tray", attribute: "pPr.pBdr.top.color", layer: "Tip", to: "#C00000" }],
      why: [
        "A style that changes any part of a border has to state all of it. If Box’s red changes one day, Tip will need the same change.",
      ],
    },
  ],
  takeaway: "In Word, spacing and indents merge part by part. A border, a shading or an underline is replaced whole.",
} satisfies BuiltInLesson;
