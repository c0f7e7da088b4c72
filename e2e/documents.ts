import { buildIdml, type IdmlSpec } from "../src/builders/idml.ts";

/** Small enough that every run is on screen. */
export const LEAFLET = {
  colours: { Red: [0, 100, 100, 0] },
  paragraphStyles: [
    {
      name: "[No paragraph style]",
      values: { AppliedFont: "Minion Pro", PointSize: 12, FillColor: "Color/Black", Tracking: 0 },
    },
    { name: "Body", values: { PointSize: 10 }, grep: [{ style: "Figures", pattern: "\\d+" }], next: "Note" },
    { name: "Indented", basedOn: "Body", values: { FirstLineIndent: 18 } },
    { name: "Note", basedOn: "Body", values: { PointSize: 8 } },
    { name: "Heading", values: { PointSize: 20, FillColor: "Color/Red" } },
  ],
  characterStyles: [
    { name: "Emphasis", values: { FontStyle: "Italic", PointSize: 11 } },
    { name: "Figures", values: { Tracking: 50 } },
  ],
  stories: [
    {
      paragraphs: [
        { style: "Heading", runs: ["Harvest supper"] },
        {
          style: "Indented",
          runs: ["Doors open ", { text: "promptly", style: "Emphasis", values: { PointSize: 14 } }, " for 120 guests."],
        },
        { style: "Body", runs: ["Bring a plate."] },
        { style: "Note", runs: ["Dogs stay outside."] },
      ],
    },
  ],
} satisfies IdmlSpec;

export const idml = (spec: IdmlSpec, name = "leaflet.idml") => ({ name, bytes: buildIdml(spec) });
export const leaflet = idml(LEAFLET);
