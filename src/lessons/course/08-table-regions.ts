import type { BuiltInLesson } from "../built-in.ts";

export default {
  title: "Table regions",
  summary: "How a table style hands out cell styles, and what gets in its way.",
  document: {
    format: "idml",
    spec: {
      colours: { Leaf: [35, 0, 55, 0], Sky: [25, 5, 0, 0], Cream: [0, 3, 18, 0], Rose: [0, 30, 10, 0] },
      paragraphStyles: [{ name: "Body", values: { PointSize: 10 } }],
      cellStyles: [
        { name: "Head Cell", values: { FillColor: "Color/Leaf" } },
        { name: "Name Cell", values: { FillColor: "Color/Sky" } },
        { name: "Body Cell", values: { FillColor: "Color/Cream" } },
      ],
      tableStyles: [
        {
          name: "Price List",
          values: {
            HeaderRegionSameAsBodyRegion: false,
            HeaderRegionCellStyle: "Head Cell",
            LeftColumnRegionSameAsBodyRegion: false,
            LeftColumnRegionCellStyle: "Name Cell",
            BodyRegionCellStyle: "Body Cell",
          },
        },
      ],
      stories: [
        {
          paragraphs: [
            {
              style: "Body",
              runs: [
                "Our spring list",
                {
                  table: {
                    style: "Price List",
                    headerRows: 1,
                    rows: [
                      [
                        { paragraphs: [{ style: "Body", runs: ["Bulb"] }] },
                        { paragraphs: [{ style: "Body", runs: ["Flowers"] }] },
                        { style: "Body Cell", paragraphs: [{ style: "Body", runs: ["Cost"] }] },
                      ],
                      [
                        { paragraphs: [{ style: "Body", runs: ["Crocus"] }] },
                        { paragraphs: [{ style: "Body", runs: ["March"] }] },
                        { paragraphs: [{ style: "Body", runs: ["4.50"] }] },
                      ],
                    ],
                  },
                },
              ],
            },
          ],
        },
      ],
    },
  },
  steps: [
    {
      type: "predict",
      say: [
        "A table style names a cell style for each {region} of a table. Price List gives the header row Head Cell (Leaf green), the left column Name Cell (Sky blue), and the rest Body Cell (Cream).",
        "“Bulb” is in both the header row and the left column. Suppose that you change the fill in Name Cell to Rose. **What fill does the “Bulb” cell have then?**",
      ],
      suppose: [{ do: "set", at: { cell: "Crocus" }, attribute: "FillColor", layer: "Name Cell", to: "Rose" }],
      at: { cell: "Bulb" },
      attribute: "FillColor",
      choices: [
        { value: "Leaf" },
        {
          value: "Rose",
          mistake:
            "That assumes that the left column includes its header cell. Where two regions meet, the header row wins.",
        },
        {
          value: "Cream",
          mistake:
            "That assumes that the body’s style steps in where two regions clash. It is the weakest, and gets only the cells that no other region claims.",
        },
      ],
      why: [
        "Header and footer rows come before the left and right columns, and those before the body. So “Crocus” turned Rose, and “Bulb” did not.",
      ],
    },
    {
      type: "try",
      say: [
        "One header cell, “Cost”, is the wrong colour. It is selected, and the **Provenance** table shows why.",
        "Use the {what if} controls to make it follow the table style, like its neighbours.",
      ],
      at: { cell: "Cost" },
      attribute: "FillColor",
      goals: [
        {
          type: "value",
          say: "“Cost” is Leaf, from the header region",
          at: { cell: "Cost" },
          attribute: "FillColor",
          is: "Leaf",
          from: {
            column: "Head Cell",
            layer: "region-cell-style",
            otherwise:
              "The colour is right, but the cell still has a style of its own, and would keep it if the table got another style. Take its own style away.",
          },
        },
        { type: "value", say: "“March” is still Cream", at: { cell: "March" }, attribute: "FillColor", is: "Cream" },
      ],
      hint: "Someone applied Body Cell to this cell, and that beats the region’s style. Set **Cell style** to (none).",
      example: [{ do: "apply", at: { cell: "Cost" }, kind: "cell", style: null }],
      why: [
        "With no cell style of its own, the cell takes the one for its region. In InDesign, select the cell and click [None] in the Cell Styles panel.",
      ],
    },
  ],
  takeaway:
    "Strongest first: what is set by hand on a cell, its own cell style, its region’s cell style, the table style.",
} satisfies BuiltInLesson;
