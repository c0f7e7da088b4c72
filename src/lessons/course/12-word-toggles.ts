import type { BuiltInLesson } from "../built-in.ts";

export default {
  title: "Bold on bold is not bold",
  summary: "Word’s toggles, where two styles cancel each other out.",
  document: {
    format: "docx",
    spec: {
      defaults: { "rPr.rFonts.ascii": "Calibri", "rPr.sz": 22 },
      styles: [
        { id: "Notice", basedOn: "Normal", values: { "rPr.b": true, "rPr.sz": 28 } },
        { id: "Intro", basedOn: "Normal", values: { "rPr.sz": 26 } },
        { id: "Strong", kind: "character", values: { "rPr.b": true } },
      ],
      body: [
        { style: "Intro", runs: ["Let the dough rest ", { text: "overnight", style: "Strong" }, " in a cool place."] },
        {
          style: "Notice",
          runs: ["Do not open the oven ", { text: "too early", style: "Strong" }, ", or the loaf will sink."],
        },
      ],
    },
  },
  steps: [
    {
      type: "predict",
      say: [
        "“overnight” is bold because of the {character style} Strong. Its paragraph style, Intro, is not bold.",
        "Suppose that you make Intro bold as well. **Is bold on or off for “overnight” then?**",
      ],
      suppose: [{ do: "set", at: "overnight", attribute: "rPr.b", layer: "Intro", to: "On" }],
      at: "overnight",
      attribute: "rPr.b",
      choices: [
        {
          value: "On",
          mistake:
            "That assumes that bold is a value that the stronger style sets. In Word’s styles it is a switch, and each kind of style flips it.",
        },
        { value: "Off" },
      ],
      why: [
        "In Word’s styles, bold is a {toggle}. The paragraph style switches it on, and the character style switches it again, to off. The word still stands out, but the other way round.",
      ],
    },
    {
      type: "predict",
      say: [
        "The paragraph style Notice is bold, so “too early”, in Strong, has come out plain.",
        "Suppose that you set bold to Off in Strong. **Is bold on or off for “too early” then?**",
      ],
      suppose: [{ do: "set", at: "too early", attribute: "rPr.b", layer: "Strong", to: "Off" }],
      at: "too early",
      attribute: "rPr.b",
      choices: [
        { value: "On" },
        {
          value: "Off",
          mistake:
            "That assumes that Off in a style forces plain text. Only Off set by hand does that. In a character style it means “leave it as it is”.",
        },
      ],
      why: [
        "Off in a character style means “don’t flip it”, so the paragraph’s bold stays. But look at “overnight”: it has lost its bold.",
      ],
    },
    {
      type: "try",
      say: [
        "The notice should be bold from end to end. Mend it with the {what if} controls, without spoiling Strong elsewhere.",
      ],
      at: "too early",
      attribute: "rPr.b",
      goals: [
        { type: "value", say: "“too early” is bold", at: "too early", attribute: "rPr.b", is: "On" },
        { type: "value", say: "The rest of the notice is still bold", at: "Do not open", attribute: "rPr.b", is: "On" },
        { type: "value", say: "“overnight” is still bold", at: "overnight", attribute: "rPr.b", is: "On" },
      ],
      hint: "These words don’t need Strong. Set **Character style** to (none).",
      example: [{ do: "apply", at: "too early", kind: "character", style: null }],
      why: [
        "Only one style flips bold now. In Word, select the words and press Ctrl+Space, which takes off their character style and any character formatting set by hand.",
      ],
    },
  ],
  takeaway:
    "In Word, bold in a paragraph style and bold in a character style cancel out. So do italic, capitals and strikethrough.",
} satisfies BuiltInLesson;
