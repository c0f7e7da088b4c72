import type { BuiltInLesson } from "../built-in.ts";

export default {
  title: "Specificity and order",
  summary: "A web page has no chain of styles. Its rules compete.",
  document: {
    format: "html",
    spec: {
      css: [".sale { font-size: 24px }", ".item { font-size: 14px }", "p { font-size: 18px }"].join("\n"),
      body: '<h1>Seed shop</h1><p class="item">Poppy, one packet</p><p class="sale item">Cornflower, half price</p>',
    },
  },
  steps: [
    {
      type: "predict",
      say: [
        "In CSS nothing is based on anything. Each rule has a {selector} that says what it applies to, and all the rules that fit compete. This page has three, in this order:",
        "`.sale { font-size: 24px }` `.item { font-size: 14px }` `p { font-size: 18px }`",
        "“Poppy” is a paragraph (p) with the {class} item. **What size is it?**",
      ],
      at: "Poppy",
      attribute: "font-size",
      choices: [
        { value: "14px" },
        {
          value: "18px",
          mistake:
            "That assumes that the last rule wins. Order counts only between rules that are equally specific, and a class is more specific than p.",
        },
        {
          value: "24px",
          mistake:
            "That assumes that the first rule wins, or that every rule applies. .sale does not fit “Poppy”, which lacks that class.",
        },
      ],
      why: [
        "The rule for p comes last, and still loses. A class has more {specificity} than a tag’s name, and that is compared before order.",
      ],
    },
    {
      type: "predict",
      say: [
        "`.sale { font-size: 24px }` `.item { font-size: 14px }` `p { font-size: 18px }`",
        "“Cornflower” is a paragraph with two classes, sale and item. **What size is it?**",
      ],
      at: "Cornflower",
      attribute: "font-size",
      choices: [
        { value: "14px" },
        {
          value: "18px",
          mistake:
            "That assumes that the last rule wins. It is less specific than either class, so order never comes into it.",
        },
        {
          value: "24px",
          mistake:
            "That assumes that the order of the classes on the paragraph counts, or that the first rule wins. Between equals, the later rule in the sheet wins.",
        },
      ],
      why: [
        "Each rule names one class, so their specificity is equal, and the later rule wins. The order of the classes on the paragraph plays no part.",
      ],
    },
    {
      type: "try",
      say: [
        "The sale line should be 24px, as its rule says, and other items should stay 14px. The rules can’t be moved here, but the {what if} controls can change, add or remove a value in any of them.",
      ],
      at: "Cornflower",
      attribute: "font-size",
      goals: [
        {
          type: "value",
          say: "“Cornflower” is 24px, from .sale",
          at: "Cornflower",
          attribute: "font-size",
          is: "24px",
          from: {
            column: ".sale",
            otherwise: "The size is right, but it does not come from .sale. Let that rule win.",
          },
        },
        { type: "value", say: "“Poppy” is still 14px", at: "Poppy", attribute: "font-size", is: "14px" },
      ],
      hint: "Move the 14px to a weaker rule: remove font-size from .item, and set it to 14px in p.",
      example: [
        { do: "set", at: "Cornflower", attribute: "font-size", layer: ".item", to: null },
        { do: "set", at: "Cornflower", attribute: "font-size", layer: "p", to: "14px" },
      ],
      why: [
        "The tie is gone, and .sale wins. In a real style sheet the neatest mend is to move its rule below .item, or to write .item.sale, which is more specific. Marking it !important works too, but is hard to beat later.",
      ],
    },
  ],
  takeaway: "Between ordinary rules like these, the more specific one wins. Order only breaks a tie.",
} satisfies BuiltInLesson;
