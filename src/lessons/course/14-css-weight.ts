import type { BuiltInLesson } from "../built-in.ts";

export default {
  title: "Weight and inheritance",
  summary: "What !important beats, and why an inherited value beats nothing.",
  document: {
    format: "html",
    spec: {
      css: [
        "#news { font-size: 20px }",
        "p { font-size: 13px }",
        ".small { font-size: 11px !important }",
        "#deadline { font-size: 28px }",
      ].join("\n"),
      body: '<h1>Allotment society</h1><section id="news">Latest<p>The water is back on.</p></section><p id="deadline" class="small">Rents are due on Friday.</p>',
    },
  },
  steps: [
    {
      type: "predict",
      say: [
        "An id, written with #, has more {specificity} than any number of {class|classes}. Both of these rules fit “Rents are due on Friday”:",
        "`.small { font-size: 11px !important }` `#deadline { font-size: 28px }`",
        "**What size is it?**",
      ],
      at: "Rents are due",
      attribute: "font-size",
      choices: [
        { value: "11px" },
        {
          value: "13px",
          mistake:
            "That assumes that the rule for p settles a clash between the other two. It fits, but is the weakest of the three.",
        },
        {
          value: "28px",
          mistake:
            "That assumes that specificity comes first. It is compared only between values of the same weight, and one of these is !important.",
        },
      ],
      why: [
        "{weight|Weight} is compared first. A value marked !important beats ordinary ones, however specific or late they are.",
      ],
    },
    {
      type: "predict",
      say: [
        "The nearest thing that CSS has to a {chain} is {inheritance}. “The water is back on” is a paragraph (p) inside the section with the id news.",
        "`#news { font-size: 20px }` `p { font-size: 13px }`",
        "**What size is it?**",
      ],
      at: "The water",
      attribute: "font-size",
      choices: [
        { value: "13px" },
        {
          value: "16px",
          mistake:
            "That assumes that two clashing rules leave the browser’s default. The default counts only where nothing sets or hands down a size.",
        },
        {
          value: "20px",
          mistake:
            "That assumes that the id’s specificity is handed down with the value. An inherited value has none, and any rule on the paragraph beats it.",
        },
      ],
      why: [
        "#news fits the section, not the paragraph, so its specificity does not count here. Even the weakest rule on the paragraph itself beats whatever it would inherit.",
      ],
    },
    {
      type: "try",
      say: [
        "The news should take its size from the section around it. Use the {what if} controls to let that size through.",
      ],
      at: "The water",
      attribute: "font-size",
      goals: [
        { type: "value", say: "“The water…” is 20px", at: "The water", attribute: "font-size", is: "20px" },
        {
          type: "value",
          say: "It would follow #news to 30px",
          suppose: [{ do: "set", at: "Latest", attribute: "font-size", layer: "#news", to: "30px" }],
          at: "The water",
          attribute: "font-size",
          is: "30px",
        },
      ],
      hint: "With font-size and p chosen, press **Remove**.",
      example: [{ do: "set", at: "The water", attribute: "font-size", layer: "p", to: null }],
      why: [
        "The paragraph has no size of its own now, so it takes the section’s, much as a style takes what it leaves blank from its parent.",
      ],
    },
  ],
  takeaway:
    "In CSS, weight comes before specificity, and specificity before order. Any rule that fits a paragraph beats what it would inherit.",
} satisfies BuiltInLesson;
