import { leaflet, p } from "./leaflet.ts";

/** Ten words are italic by hand, Note's parent is missing, and nothing uses Spare. */
export const BY_HAND = leaflet(
  [
    { name: "Body", values: { PointSize: 10 } },
    { name: "Note", basedOn: "Small print", values: { PointSize: 8 } },
    { name: "Spare", values: { PointSize: 30 } },
  ],
  [
    ...Array.from({ length: 10 }, (_, index) =>
      p("Body", "Sow ", { text: `variety${index}`, values: { FontStyle: "Italic" } }, " in spring."),
    ),
    p("Note", "Keep seed dry."),
  ],
);
