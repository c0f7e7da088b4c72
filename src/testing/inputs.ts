import { buildPage } from "../builders/css.ts";
import { buildDocx } from "../builders/docx.ts";
import { buildIcml, buildIdml } from "../builders/idml.ts";
import { type Entry, entriesOf, writeZip } from "../container/testing/zip-writer.ts";

export const TEXT = "Café “crème” €5";

const spec = {
  paragraphStyles: [{ name: "Légende", values: { PointSize: 9.5 } }],
  stories: ["First story", TEXT, "Last story"].map((text) => ({ paragraphs: [{ style: "Légende", runs: [text] }] })),
};
export const IDML = buildIdml(spec);
export const ICML = buildIcml(spec);
export const DOCX = buildDocx({
  styles: [{ id: "Légende", values: { "rPr.sz": 19 } }],
  body: [{ style: "Légende", runs: [TEXT] }],
  header: ["Running head"],
});
export const HTML = buildPage({ css: ".légende { font-size: 9.5px }", body: `<p class="légende">${TEXT}</p>` });

/** The package with one part changed. */
export const withPart = (zip: Uint8Array, name: string, change: (data: string) => Partial<Entry>) =>
  writeZip(entriesOf(zip).map((entry) => (entry.name === name ? { ...entry, ...change(entry.data) } : entry)));

const compoundFile = (stream: string) =>
  Buffer.concat([Buffer.from("d0cf11e0a1b11ae1", "hex"), Buffer.alloc(5000), Buffer.from(stream, "utf16le")]);

/** A file's name, its bytes, and the cause and way out that it is refused with. */
export const REFUSED: [name: string, bytes: Uint8Array, message: RegExp][] = [
  ["native.idml", Buffer.from("0606edf5d81d46e5bd31efe7fe74b71d", "hex"), /native InDesign file.*Export.*IDML/],
  ["old.docx", compoundFile("WordDocument"), /old binary.*save it as \.docx/],
  ["locked.docx", compoundFile("EncryptedPackage"), /password-protected\. Remove the password/],
  ["locked.zip", writeZip([{ name: "a.idml", data: IDML, declared: { flags: 1 } }]), /password-protected\. Unzip it/],
  ["empty.idml", new Uint8Array(), /empty.*download it first/],
  ["cut.idml", IDML.subarray(0, IDML.length / 2), /truncated.*again/],
  ["cut.docx", DOCX.subarray(0, DOCX.length - 9), /truncated.*again/],
  ["print.pdf", Buffer.from("%PDF-1.7"), /a PDF.*Open the IDML or DOCX/],
  ["letter.rtf", Buffer.from("{\\rtf1 Dear}"), /RTF.*save it as \.docx/],
  ["sums.xlsx", writeZip([{ name: "xl/workbook.xml", data: "<workbook/>" }]), /Excel workbook\. Open an/],
  ["site.css", Buffer.from("p { color: red }"), /style sheet with no page\. Open it together/],
  [
    "part.icml",
    Buffer.from("<ParagraphStyleRange><CharacterStyleRange/></ParagraphStyleRange>"),
    /fragment of ICML.*--standalone/,
  ],
  ["Story_u1.xml", Buffer.from("<idPkg:Story><Story/></idPkg:Story>"), /one part of an IDML package\. Open the whole/],
  ["photo.png", Buffer.from("89504e470d0a1a0a", "hex"), /not in a format that can be read\. Open an/],
  ["lzma.zip", writeZip([{ name: "a.idml", data: IDML, declared: { method: 14 } }]), /method 14.*Unzip it/],
];
