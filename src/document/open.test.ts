import { describe, expect, test } from "vitest";
import { pageText } from "../builders/css.ts";
import { Refusal } from "../container/errors.ts";
import { type Entry, entriesOf, writeZip } from "../container/testing/zip-writer.ts";
import { DOCX, HTML, ICML, IDML, REFUSED, TEXT, withPart } from "../testing/inputs.ts";
import { resolve } from "../testing/resolve.ts";

const WINDOWS_1252 = { "€": "\x80", "“": "\x93", "”": "\x94" };
const declaring = (text: string, encoding: string) => text.replace(/(encoding|charset)="utf-8"/i, `$1="${encoding}"`);
const utf16 = (text: string) => Buffer.from(declaring(text, "UTF-16"), "utf16le");
const legacy = (text: string) =>
  Buffer.from(
    text.replace(/[€“”]/g, (each) => WINDOWS_1252[each]),
    "latin1",
  );

const SAVED_AS: [string, (text: string) => string | Uint8Array][] = [
  ["with a byte-order mark", (text) => `\ufeff${text}`],
  ["in UTF-16", (text) => utf16(`\ufeff${text}`)],
  ["in big-endian UTF-16", (text) => utf16(`\ufeff${text}`).swap16()],
  ["in UTF-16 with no mark", utf16],
  ["in UTF-16 that still declares UTF-8", (text) => Buffer.from(`\ufeff${text}`, "utf16le")],
  ["in UTF-8 that declares UTF-16", (text) => declaring(text, "UTF-16")],
  ["in declared Windows-1252", (text) => legacy(declaring(text, "windows-1252"))],
  ["with CRLF", (text) => text.replaceAll("\n", "\r\n")],
  ["with CR", (text) => text.replaceAll("\n", "\r")],
];

const renamed = (entries: Entry[], rename: (name: string) => string) =>
  entries.map((entry) => ({ ...entry, name: rename(entry.name as string) }));
const LITTER = [
  { name: "Job/", data: "" },
  { name: "__MACOSX/Job/._designmap.xml", data: "\0\x05\x16\x07" },
  { name: "Job/.DS_Store", data: "\0" },
];
const inZip = (data: Uint8Array, ...beside: Entry[]) => writeZip([...beside, { name: "Job/Final.bin", data }]);

const PACKED_AS: [string, (entries: Entry[]) => Parameters<typeof resolve>[0]][] = [
  ["zipped again in a folder", (entries) => writeZip([...LITTER, ...renamed(entries, (name) => `Job/${name}`)])],
  ["with backslashes", (entries) => writeZip(renamed(entries, (name) => `Job/${name}`.replaceAll("/", "\\")))],
  [
    "with no mimetype or .rels",
    (entries) => writeZip(entries.filter(({ name }) => !/mimetype|\/\.rels/.test(`${name}`))),
  ],
  [
    "in reverse order, not compressed",
    (entries) => writeZip(entries.map((each) => ({ ...each, stored: true })).reverse()),
  ],
  ["as zip64", (entries) => writeZip(entries, { zip64: true })],
  ["with a comment", (entries) => writeZip(entries, { comment: "Sent by the printer" })],
  ["with no checksums", (entries) => writeZip(entries.map((each) => ({ ...each, declared: { checksum: 0 } })))],
  ["unzipped", (entries) => Object.fromEntries(entries.map(({ name, data }) => [`Job/${name}`, data]))],
  ["inside a zip", (entries) => inZip(writeZip(entries))],
  ["inside two zips", (entries) => inZip(inZip(writeZip(entries)))],
  ["beside a broken zip", (entries) => inZip(writeZip(entries), { name: "Fonts.zip", data: "PK\x03\x04" })],
  [
    "among a thousand pictures",
    (entries) => ({
      ...Object.fromEntries(Array.from({ length: 1000 }, (_, at) => [`Links/${at}.jpg`, "picture"])),
      "Book.zip": writeZip(entries),
    }),
  ],
];

async function expectLike(clean: Uint8Array, variant: Parameters<typeof resolve>[0]) {
  const [expected, actual] = await Promise.all([resolve(clean), resolve(variant)]);
  expect(actual.run(TEXT)).toBeDefined();
  expect(actual.lines).toEqual(expected.lines);
}

describe.each([
  ["an ICML file", ICML],
  ["a page", HTML],
])("%s opens like the clean one", (_, clean) => {
  test.each(SAVED_AS)("%s", (_, save) => expectLike(clean, save(Buffer.from(clean).toString())));
  test("inside a zip", () => expectLike(clean, writeZip([...LITTER, { name: "document", data: clean }])));
});

describe.each([
  ["an IDML package", IDML],
  ["a Word document", DOCX],
])("%s opens like the clean one", (_, clean) => {
  const entries = entriesOf(clean);
  test.each([...SAVED_AS, ["after a blank line", (text: string) => `\r\n${text}`]])("with its parts %s", (_, save) =>
    expectLike(clean, writeZip(entries.map(({ name, data }) => ({ name, data: save(data) })))),
  );
  test.each(PACKED_AS)("%s", (_, pack) => expectLike(clean, pack(entries)));
});

test.each([
  ["Shift_JIS", "93fa967b8cea", "日本語"],
  ["windows-1251", "d2e5eaf1f2", "Текст"],
  ["macintosh", "4361668e", "Café"],
])("text in declared %s is read", async (encoding, hex, text) => {
  const [before, after] = declaring(Buffer.from(ICML).toString(), encoding)
    .replaceAll("é", "e")
    .split(/Cafe.*5/);
  const { runs } = await resolve(Buffer.concat([Buffer.from(before), Buffer.from(hex, "hex"), Buffer.from(after)]));
  expect(runs[1].text).toBe(text);
});

test("XML in a code page that it does not declare is refused, not guessed", async () => {
  await expect(resolve(legacy(Buffer.from(ICML).toString()))).rejects.toThrow(/not valid UTF-8/);
});

test.each([
  ["code page 437", "café.css", { name: Buffer.from("caf\x82.css", "latin1") }],
  ["UTF-8 with its accents apart", "café.css", { name: "cafe\u0301.css" }],
  [
    "Shift-JIS, with a Unicode name too",
    "本.css",
    { name: Buffer.from("\x96\x7b.css", "latin1"), unicodeName: "本.css" },
  ],
])("a part is found by a name in %s", async (_, href, name) => {
  const page = { name: "site/index.html", data: pageText({ links: [`../${href}`], body: "<p>text</p>" }) };
  const { run } = await resolve(writeZip([page, { ...name, data: "p { font-size: 9px }" }]));
  expect(run("text")["font-size"].value).toBe("9px");
});

test.each(REFUSED)("%s is refused with its cause and the way out", async (name, bytes, message) => {
  const refusal = await resolve({ [name]: bytes }).catch((error) => error);
  expect(refusal).toBeInstanceOf(Refusal);
  expect(refusal.message).toMatch(message);
});

const DAMAGE: [string, (data: string) => Partial<Entry>, RegExp][] = [
  ["does not inflate", () => ({ damage: (packed) => packed.fill(0xff) }), /compressed data is corrupt/],
  [
    "has a changed byte",
    (data) => ({
      stored: true,
      damage: (packed) => packed.fill(0x31, data.indexOf("1.0") + 2, data.indexOf("1.0") + 3),
    }),
    /checksum/,
  ],
  ["is not where the directory says", () => ({ declared: { offset: 7 } }), /wrong place/],
  ["is shorter than declared", () => ({ declared: { size: 10 ** 6 } }), /ends after/],
  [
    "inflates past its declared size",
    (data) => ({ data: data + " ".repeat(10 ** 7), declared: { size: 900 } }),
    /past its declared size/,
  ],
  ["is cut short", (data) => ({ data: data.slice(0, -30) }), /XML breaks/],
  ["nests too deep", () => ({ data: "<a>".repeat(1001) + "</a>".repeat(1001) }), /deeper than 1,000/],
  ["declares entities", (data) => ({ data: data.replace("?>", '?><!DOCTYPE a [<!ENTITY b "c">]>') }), /entities/],
  ["declares an unknown encoding", (data) => ({ data: declaring(data, "ebcdic") }), /unknown encoding/],
];

describe.each(DAMAGE)("a part that %s", (_, damage, cause) => {
  test.each([
    ["Stories/Story_u2.xml", IDML, "Last story"],
    ["word/header.xml", DOCX, TEXT],
  ])("is reported, and the rest is shown: %s", async (name, zip, rest) => {
    const { findings, run } = await resolve(withPart(zip, name, damage));
    expect(findings.filter(({ severity }) => severity === "error")).toMatchObject([
      { code: "damaged-part", message: expect.stringMatching(cause) },
    ]);
    expect(run(rest)).toBeDefined();
  });

  test("is refused if the document needs it", async () => {
    await expect(resolve(withPart(IDML, "designmap.xml", damage))).rejects.toThrow(cause);
  });
});

describe("limits", () => {
  const declaredAs = (size: number, names: RegExp) => (zip: Uint8Array) =>
    writeZip(
      entriesOf(zip).map((each) => (names.test(each.name) ? { ...each, declared: { size } } : each)),
      { zip64: true },
    );

  test.each([
    ["stories", declaredAs(2 ** 30, /^Stories/)(IDML)],
    ["InDesign styles", declaredAs(2 ** 40, /Styles/)(IDML)],
    ["a design map", declaredAs(2 ** 32, /designmap/)(IDML)],
    ["Word text", declaredAs(2 ** 31, /document.xml$/)(DOCX)],
    ["Word styles", declaredAs(2 ** 32, /styles/)(DOCX)],
    ["Word relationships", declaredAs(2 ** 32, /rels$/)(DOCX)],
    ["a page", writeZip([{ name: "a.html", data: HTML, declared: { size: 2 ** 31 + 1 } }])],
    ["inner zips", writeZip(["a", "b", "c"].map((name) => ({ name, data: IDML, declared: { size: 2 ** 30 } })))],
  ])("%s of more than 2 GiB are refused by their declared size", async (_, bytes) => {
    await expect(resolve(bytes)).rejects.toThrow(/the limit is 2 GiB/);
  });

  test("a part that is never read does not count", async () => {
    const film = { name: "Links/film.mov", data: "frames", declared: { size: 2 ** 33 } };
    await expectLike(IDML, writeZip([...entriesOf(IDML), film], { zip64: true }));
  });

  test("a page of more than 256 MiB is refused", async () => {
    const bytes = writeZip([{ name: "a.html", data: HTML, declared: { size: 2 ** 28 + 1 } }]);
    await expect(resolve(bytes)).rejects.toThrow(/256 MiB/);
  });

  test("200,000 parts open, and one more is refused", async () => {
    const parts = Object.fromEntries(entriesOf(IDML).map(({ name, data }) => [name, data]));
    for (let count = Object.keys(parts).length; count < 200_000; count += 1) parts[`Links/${count}`] = "";
    await expectLike(IDML, parts);
    await expect(resolve({ ...parts, more: "" })).rejects.toThrow(/200,000 parts/);
  });
});
