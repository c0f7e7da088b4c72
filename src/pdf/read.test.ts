import { expect, test } from "vitest";
import { buildPdf } from "../builders/pdf.ts";
import { pdfText, readBytes } from "../testing/pdf.ts";
import { checkPdfSize } from "./limits.ts";

const PASSWORD = `/Encrypt << /Filter /Standard /V 1 /R 2 /P -4 /O <${"11".repeat(32)}> /U <${"22".repeat(32)}> >> /ID [<00> <00>]`;

test("a glyph has its place, size, font and colour", async () => {
  const { pages, inks } = await pdfText({
    pages: [[{ text: "Ab c", at: [100, 200], size: 20, font: "ABCDEF+Lora-Bold", colour: "#336699" }]],
  });
  expect(pages[0].texts).toEqual(["A", "b", "c"]);
  expect([...pages[0].places.subarray(4, 8)].map((each) => each + 0)).toEqual([110, 200, 10, 0]);
  expect(inks).toMatchObject([{ font: "Lora-Bold", size: 20, colour: "#336699", fakedBold: false }]);
});

test.each([
  ["an empty file", () => new Uint8Array(), /empty \(0 bytes\)/],
  ["another kind of file", () => new TextEncoder().encode("words"), /not a PDF/],
  ["a cut file", () => buildPdf({ pages: [["Words"]] }).slice(0, 40), /damaged/],
  ["a protected file", () => buildPdf({ pages: [["Words"]], trailer: PASSWORD }), /password-protected/],
  ["pictures alone", () => buildPdf({ pages: [[]] }), /no text: it is scanned/],
  ["a recognised scan", () => buildPdf({ pages: [[{ text: "Words", operators: "3 Tr" }]] }), /it is a scan/],
  ["too many pages", () => buildPdf({ pages: Array(2001).fill([]) }), /2,001 pages, and the limit/],
])("%s is refused with its cause", async (_, bytes, cause) => {
  await expect(readBytes(bytes())).rejects.toThrow(cause);
});

test("a file over 200 MB is refused before it is read", () => {
  expect(() => checkPdfSize(200 * 2 ** 20 + 1)).toThrow(/larger than 200 MB/);
});
