import { leaflet, p } from "../src/testing/leaflet.ts";

/** Head is based on Body, and Note on a style that no chapter has. */
export function chapter(words: string, { size = 10, magenta = 100, note = true, before = [] as string[] } = {}) {
  return leaflet(
    [
      { name: "Body", values: { PointSize: size } },
      { name: "Head", basedOn: "Body", values: { FillColor: "Color/Red" } },
      ...(note ? [{ name: "Note", basedOn: "Small print" }] : []),
    ],
    [...before.map((text) => p("Body", text)), p("Head", `About ${words}`), p("Body", `${words} need water`)],
    { colours: { Red: [0, magenta, 100, 0] } },
  );
}

/** In chapter 2 a style has drifted, and in chapter 10 a swatch. */
export const BOOK = [
  { name: "chapter 10.idml", bytes: chapter("Tulips", { magenta: 40, note: false }) },
  { name: "chapter 1.idml", bytes: chapter("Crocuses") },
  { name: "chapter 2.idml", bytes: chapter("Snowdrops", { size: 11 }) },
  { name: "chapter 3.idml", bytes: chapter("Bluebells") },
];
