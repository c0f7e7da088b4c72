import { buildPdf } from "../builders/pdf.ts";
import { leaflet, p } from "./leaflet.ts";

const NOTICE = "The harbour office is closed on Sundays.";

/** A notice in which “sandbank” is 14 pt by hand. */
export const NOTICE_IDML = leaflet(
  [{ name: "Body", values: { PointSize: 10 } }],
  [p("Body", NOTICE), p("Body", "Mind the ", { text: "sandbank", values: { PointSize: 14 } }, " at low water.")],
);

/** With 14 it is true to the document; with 10 its maker dropped the override. */
export const noticePdf = (size: number, catalogue = "") =>
  buildPdf({
    size: 10,
    catalogue,
    pages: [[NOTICE, [{ text: "Mind the " }, { text: "sandbank", size }, { text: " at low water." }]]],
  });

export const UNRELATED_PDF = buildPdf({ pages: [["Minutes from an annual general meeting"]] });
