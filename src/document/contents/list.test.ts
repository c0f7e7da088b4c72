import { expect, test } from "vitest";
import { nodeHost } from "../../cli/node-host.ts";
import { inputOfBytes, sourceOfBytes } from "../../container/source.ts";
import { entriesOf, writeZip } from "../../container/testing/zip-writer.ts";
import { DOCX, HTML, ICML, IDML } from "../../testing/inputs.ts";
import { openDocument } from "../open.ts";
import { fileIn, listContents } from "./list.ts";

type Files = Record<string, string | Uint8Array>;
const zipped = (files: Files) => writeZip(Object.entries(files).map(([name, data]) => ({ name, data })));
const unzipped = (folder: string, zip: Uint8Array) =>
  Object.fromEntries(entriesOf(zip).map(({ name, data }) => [folder + name, data]));
const asZip = (files: Files) => inputOfBytes("job.zip", zipped(files));
const asFolder = (files: Files) => ({
  name: "job",
  sources: Object.entries(files).map(([path, data]) => sourceOfBytes(path, Buffer.from(data))),
});

const JOBS: [string, Files, main: string[], secondary: string[]][] = [
  ["a linked story", { "J/J.idml": IDML, "J/Links/a.icml": ICML }, ["J/J.idml"], ["J/Links/a.icml"]],
  ["a story in any folder", { "J.idml": IDML, "Text/a.icml": ICML }, ["J.idml"], ["Text/a.icml"]],
  [
    "a placed layout and manuscript",
    { "J.idml": IDML, "Links/ad.idml": IDML, "Links/m.docx": DOCX },
    ["J.idml"],
    ["Links/ad.idml", "Links/m.docx"],
  ],
  ["a font's pages", { "J.idml": IDML, "Document fonts/index.html": HTML, "EULA.htm": HTML }, ["J.idml"], []],
  ["a zip of fonts", { "J.docx": DOCX, "Fonts.zip": zipped({ "specimen.html": HTML }) }, ["J.docx"], []],
  ["a brief in a package", { "J.idml": IDML, "J.indd": "x", "Brief.docx": DOCX }, ["J.idml"], ["Brief.docx"]],
  [
    "chapters at any depth",
    { "c10.idml": IDML, "c2.idml": IDML, "d/e.idml": IDML },
    ["c2.idml", "c10.idml", "d/e.idml"],
    [],
  ],
  ["a site with a download", { "index.html": HTML, "files/form.docx": DOCX }, ["index.html"], ["files/form.docx"]],
  ["a page beside a document", { "a.docx": DOCX, "b.html": HTML }, ["a.docx", "b.html"], []],
  [
    "documents beside an unzipped one",
    { ...unzipped("a/", IDML), "b.docx": DOCX, "c.icml": ICML },
    ["a", "b.docx"],
    ["c.icml"],
  ],
  ["a file that Word embeds", { ...unzipped("a/", DOCX), "a/word/embeddings/b.docx": DOCX }, ["a"], []],
  [
    "a package in a zip",
    { "in.zip": zipped({ "J/J.idml": IDML, "J/Links/a.icml": ICML }), "note.txt": "" },
    ["in.zip/J/J.idml"],
    ["in.zip/J/Links/a.icml"],
  ],
];

test.each(JOBS)("with %s, each document is listed and opens by its path", async (_, files, main, secondary) => {
  for (const input of [asZip(files), asFolder(files)]) {
    const { documents } = listContents(input, nodeHost);
    expect(documents.map((each) => [each.path, each.secondary])).toEqual([
      ...main.map((path) => [path, false]),
      ...secondary.map((path) => [path, true]),
    ]);
    for (const { path, format } of documents)
      expect((await openDocument({ ...input, document: path }, nodeHost)).format).toBe(format);
    const opening = openDocument(input, nodeHost);
    if (main.length > 1) await expect(opening).rejects.toThrow(main[1]);
    else expect((await opening).format).toBe(documents[0].format);
  }
});

test("what is not read is named, with the reason", async () => {
  const input = asZip({ "a.docx": DOCX, "~$a.docx": "\x05owner", "cut.docx": DOCX.subarray(0, 99), "b.indd": "x" });
  expect(listContents(input, nodeHost)).toMatchObject({
    documents: [{ name: "a.docx" }],
    unreadable: [{ path: "cut.docx", reason: expect.stringMatching(/truncated/) }],
    passedOver: [{ path: "b.indd" }, { path: "~$a.docx", reason: expect.stringMatching(/lock file/) }],
  });
  await expect(openDocument({ ...input, document: "cut.docx" }, nodeHost)).rejects.toThrow(/truncated/);
  await expect(openDocument(inputOfBytes("~$a.docx", Buffer.from("\x05owner")), nodeHost)).rejects.toThrow(/lock file/);
});

test.each([
  [{ "J.idml": IDML, "J.pdf": "own", "Proof.pdf": "", "Links/J.pdf": "" }, ["own"]],
  [{ "J.idml": IDML, "Print v2.pdf": "own", "Links/logo.pdf": "" }, ["own"]],
  [{ "J.idml": IDML, "Links/J.pdf": "" }, [undefined]],
  [{ "a.idml": IDML, "b.idml": IDML, "PDF/b.pdf": "own", "all.pdf": "" }, [undefined, "own"]],
  [{ "in.zip": zipped({ "J.idml": IDML, "J.pdf": "own" }) }, ["own"]],
])("a document's PDF is found (%#)", (files, expected) => {
  const input = asZip(files);
  const { documents } = listContents(input, nodeHost);
  expect(documents.map(({ pdf }) => pdf && Buffer.from(fileIn(input, nodeHost, pdf)).toString())).toEqual(expected);
});

test("the limit on size holds for all the documents together, but one that is over it alone is only a bad one", () => {
  const sized = (size: number) =>
    writeZip(
      entriesOf(IDML).map((each) => (/Styles/.test(each.name) ? { ...each, declared: { size } } : each)),
      { zip64: true },
    );
  const large = sized(2 ** 30);
  expect(() => listContents(asFolder({ "a.idml": large, "b.idml": large, "c.idml": large }), nodeHost)).toThrow(
    /2 GiB/,
  );
  expect(listContents(asFolder({ "a.idml": IDML, "b.idml": sized(2 ** 32) }), nodeHost).documents).toHaveLength(2);
});
