import type { BuiltInLesson } from "../built-in.ts";

export default {
  title: "Cycles and missing parents",
  summary: "Two ways for a chain to break, and how to mend them.",
  document: {
    format: "idml",
    spec: {
      paragraphStyles: [
        { name: "Body", values: { AppliedFont: "Noto Sans", PointSize: 10 } },
        { name: "Sidebar", basedOn: "Sidebar Tip", values: { PointSize: 9 } },
        { name: "Sidebar Tip", basedOn: "Sidebar", values: { FontStyle: "Italic" } },
        { name: "Caption", basedOn: "Small Print", values: { FontStyle: "Italic" } },
      ],
      stories: [
        {
          paragraphs: [
            { style: "Body", runs: ["Ferns thrive where little else will grow."] },
            { style: "Sidebar", runs: ["Most of them like damp shade."] },
            { style: "Sidebar Tip", runs: ["Cut off old fronds in March."] },
            { style: "Caption", runs: ["A shuttlecock fern, unfurling."] },
          ],
        },
      ],
    },
  },
  steps: [
    {
      type: "predict",
      say: [
        "InDesign won’t let you break a {chain}, but a file written by a script can arrive broken. The **Style graph** draws such styles apart from the rest.",
        "Caption is based on Small Print, which is not in the file. Caption sets no size, Body sets 10 pt, and the {root} sets 12 pt. **What size is the caption?**",
      ],
      at: "A shuttlecock",
      attribute: "PointSize",
      needsGraph: true,
      choices: [
        {
          value: "8 pt",
          mistake:
            "That assumes that the file remembers what Small Print set. A style stores only its parent’s name, so those values went with the parent.",
        },
        {
          value: "10 pt",
          mistake:
            "That assumes that Body is a fallback for every style. It is an ordinary style, and counts only for those that are based on it.",
        },
        { value: "12 pt" },
      ],
      why: [
        "Whatever Small Print used to set is lost, and Body is not in this chain. The explorer goes on at the root. It marks that as {assumed}, because programs may differ on a broken file.",
      ],
    },
    {
      type: "try",
      say: [
        "There is also a cycle: Sidebar is based on Sidebar Tip, which is based on Sidebar. Neither reaches Body, so neither gets its font.",
        "Mend both faults. Click a style in the graph, or its name beside the text, and change **Based on** in the {what if} controls. Or, in the graph, drag the style onto its new parent.",
      ],
      at: "Most of them",
      attribute: "AppliedFont",
      needsGraph: true,
      goals: [
        { type: "no-finding", say: "There is no cycle", code: "cycle" },
        { type: "no-finding", say: "No parent is missing", code: "missing-parent" },
        {
          type: "value",
          say: "The sidebar has Body’s font",
          at: "Most of them",
          attribute: "AppliedFont",
          is: "Noto Sans",
          from: {
            column: "Body",
            otherwise: "That is a copy of Body’s font, and won’t follow it. Give the style a chain that leads to Body.",
          },
        },
        {
          type: "value",
          say: "The caption has Body’s font",
          at: "A shuttlecock",
          attribute: "AppliedFont",
          is: "Noto Sans",
          from: {
            column: "Body",
            otherwise: "That is a copy of Body’s font, and won’t follow it. Give Caption a chain that leads to Body.",
          },
        },
      ],
      hint: "Base Sidebar on Body. Then click Caption in the graph, and base that on Body too.",
      example: [
        { do: "base", style: "Sidebar", on: "Body" },
        { do: "base", style: "Caption", on: "Body" },
      ],
      why: [
        "One new parent opens a loop, and mends every style that hangs from it. All the styles are back in one tree.",
      ],
    },
  ],
  takeaway:
    "Every chain should end at the root. When a file comes from a script or another program, read the Findings first.",
} satisfies BuiltInLesson;
