import { entryOf } from "../lib/maps.ts";

export interface PdfRun {
  text: string;
  /** A PostScript name. The font is not embedded, and each of its glyphs is half as wide as its size. */
  font?: string;
  size?: number;
  /** `#rrggbb`, or four inks from 0 to 1. */
  colour?: string | number[];
  /** Operators to come before it, which last for this run alone: `2 Tr`. */
  operators?: string;
  skew?: number;
  /** From the page's top left. By default it follows the run before it. */
  at?: [x: number, y: number];
}

/** Each line is one run or several. */
export type PdfLines = (string | PdfRun | PdfRun[])[];

export interface PdfSpec {
  pages: PdfLines[];
  /** For runs that state none. */
  font?: string;
  size?: number;
  pageSize?: [width: number, height: number];
  /** Further entries of the catalogue and the trailer. */
  catalogue?: string;
  trailer?: string;
}

const MARGIN = 40;
const FIRST_OWN_CODE = 128;

const hex = (number: number, digits: number): string => number.toString(16).padStart(digits, "0");
const stream = (body: string): string => `<< /Length ${body.length} >>\nstream\n${body}\nendstream`;

function fill(colour: string | number[]): string {
  if (typeof colour !== "string") return `${colour.join(" ")} k`;
  return `${[1, 3, 5].map((at) => (Number.parseInt(colour.slice(at, at + 2), 16) / 255).toFixed(4)).join(" ")} rg`;
}

function unicodeMap(codes: Map<string, number>): string {
  const utf16 = (text: string): string =>
    Array.from({ length: text.length }, (_, at) => hex(text.charCodeAt(at), 4)).join("");
  const entries = [...codes].map(([text, code]) => `1 beginbfchar <${hex(code, 2)}> <${utf16(text)}> endbfchar`);
  return stream(`begincmap 1 begincodespacerange <00> <ff> endcodespacerange\n${entries.join("\n")}\nendcmap`);
}

function assembled(objects: string[], trailer: string): Uint8Array {
  let file = "%PDF-1.7\n";
  const offsets = objects.map((body, index) => {
    const offset = file.length;
    file += `${index + 1} 0 obj\n${body}\nendobj\n`;
    return `${String(offset).padStart(10, "0")} 00000 n \n`;
  });
  const table = `xref\n0 ${objects.length + 1}\n0000000000 65535 f \n${offsets.join("")}`;
  file += `${table}trailer\n<< /Size ${objects.length + 1} /Root 1 0 R ${trailer} >>\nstartxref\n${file.length}\n%%EOF\n`;
  return new TextEncoder().encode(file);
}

/** A PDF of plain lines of text, with at most 128 different characters beyond ASCII. */
export function buildPdf({
  pages,
  font: usualFont = "Helvetica",
  size: usualSize = 12,
  pageSize: [width, height] = [595, 842],
  catalogue = "",
  trailer = "",
}: PdfSpec): Uint8Array {
  const fonts = new Map<string, number>();
  const codes = new Map<string, number>();
  let ownCodes = 0;
  const codeOf = (character: string): string =>
    hex(
      entryOf(codes, character, () => (character < "\x7F" ? character.charCodeAt(0) : FIRST_OWN_CODE + ownCodes++)),
      2,
    );

  const contents = pages.map((lines) => {
    let [x, y] = [MARGIN, MARGIN];
    return lines.flatMap((line) => {
      const runs = typeof line === "string" ? [{ text: line }] : [line].flat();
      [x, y] = [MARGIN, y + 1.4 * Math.max(...runs.map((run: PdfRun) => run.size ?? usualSize))];
      return runs.map(
        ({ text, font = usualFont, size = usualSize, colour = "#000000", operators = "", skew = 0, at }: PdfRun) => {
          const [left, baseline] = at ?? [x, y];
          const characters = [...text];
          x = left + (characters.length * size) / 2;
          const place = `/F${entryOf(fonts, font, () => fonts.size)} ${size} Tf 1 0 ${skew} 1 ${left} ${height - baseline} Tm`;
          return `q ${fill(colour)} ${operators} BT ${place} <${characters.map(codeOf).join("")}> Tj ET Q`;
        },
      );
    });
  });

  const widths = `/FirstChar 0 /LastChar 255 /Widths [${"500 ".repeat(256)}]`;
  const fontEntries = [...fonts].map(
    ([name, index]) =>
      `/F${index} << /Type /Font /Subtype /Type1 /BaseFont /${name.replaceAll(" ", "#20")} ${widths} /Encoding /WinAnsiEncoding /ToUnicode 3 0 R >>`,
  );
  const kids = pages.map((_, index) => `${5 + index * 2} 0 R`).join(" ");
  return assembled(
    [
      `<< /Type /Catalog /Pages 2 0 R ${catalogue} >>`,
      `<< /Type /Pages /Count ${pages.length} /Kids [${kids}] /MediaBox [0 0 ${width} ${height}] >>`,
      unicodeMap(codes),
      `<< /Font << ${fontEntries.join(" ")} >> >>`,
      ...contents.flatMap((operators, index) => [
        `<< /Type /Page /Parent 2 0 R /Resources 4 0 R /Contents ${6 + index * 2} 0 R >>`,
        stream(operators.join("\n")),
      ]),
    ],
    trailer,
  );
}
