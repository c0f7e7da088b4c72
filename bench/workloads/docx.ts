import { buildDocx, type DocxStyle } from "../../src/builders/docx.ts";
import { type BookStyle, type Palette, paragraphsOf, stylesOf } from "./book.ts";
import { Random, times } from "./random.ts";

const CHARACTER: Palette = {
  "rPr.sz": times(12, (step) => 16 + 2 * step),
  "rPr.b": [true, false],
  "rPr.i": [true, false],
  "rPr.spacing": [-10, 0, 10, 25, 50],
  "rPr.color": ["000000", "1F3864", "C00000"],
  "rPr.position": [0, 2, 4],
};
const PARAGRAPH: Palette = {
  ...CHARACTER,
  "pPr.jc": ["left", "center", "both"],
  "pPr.spacing.before": [0, 60, 120, 240],
  "pPr.spacing.after": [0, 60, 120, 240],
  "pPr.ind.left": [0, 240, 480],
};

export function docxBook(runs: number): Uint8Array {
  const random = new Random(1);
  const styles = {
    paragraph: stylesOf(random, "Paragraph", 400, PARAGRAPH),
    character: stylesOf(random, "Character", 100, CHARACTER),
  };
  const declared = (kind: "paragraph" | "character", root?: string): DocxStyle[] =>
    styles[kind].map(({ name, basedOn = root, values }: BookStyle) => ({ id: name, kind, basedOn, values }));
  return buildDocx({
    defaults: { "rPr.sz": 22, "rPr.rFonts.ascii": "Calibri", "pPr.spacing.after": 160 },
    styles: [...declared("paragraph", "Normal"), ...declared("character")],
    body: paragraphsOf(random, runs, styles, CHARACTER),
  });
}
