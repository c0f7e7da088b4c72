import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { describe, expect, it } from "vitest";
import { buildEpub, buildSite, pageText } from "../builders/css.ts";
import { buildDocx } from "../builders/docx.ts";
import { buildIdml } from "../builders/idml.ts";
import { nodeHost } from "../cli/node-host.ts";
import { inputOfBytes, sourceOfBytes } from "../container/source.ts";
import { NO_REDACTION, placeOf, targetOf } from "../document/places.ts";
import { Resolution, type Settings } from "../document/resolution.ts";
import { COURSE } from "../lessons/course.ts";
import { editsOf, findPlace } from "../lessons/edits.ts";
import { provenanceOf } from "../queries/explain/provenance.ts";
import { describeEdits } from "../queries/what-if/describe-edit.ts";
import { resolve } from "../testing/resolve.ts";
import { builtInCase } from "./built-in.ts";
import { MANIFEST } from "./find.ts";
import { caseOf, resolveInput } from "./open.ts";
import { savedCase } from "./save.ts";

const IDML = buildIdml({
  paragraphStyles: [
    { name: "Body", values: { PointSize: 10 } },
    { name: "Aside", values: { PointSize: 7 } },
  ],
  stories: [
    {
      paragraphs: [
        { style: "Aside", runs: ["Elsewhere"] },
        { style: "Body", runs: ["Doors open ", { text: "promptly", values: { Tracking: 5 } }] },
      ],
    },
  ],
});
const DOCX = buildDocx({
  styles: [
    { id: "Body", values: { "rPr.sz": 20 } },
    { id: "Aside", values: { "rPr.sz": 14 } },
  ],
  body: [
    { style: "Aside", runs: ["Elsewhere"] },
    { style: "Body", runs: ["Doors open ", { text: "promptly", values: { "rPr.i": true } }] },
  ],
});
const BODY = '<aside><p>Elsewhere</p></aside><main><p>Doors</p><p data-x="late one">open <b>promptly</b></p></main>';
const SHEET = `@import "more/base.css"; aside p { font-size: 7px } p + p { font-size: 10px }
  @media print { [data-x~="late"] > b { letter-spacing: 2px } }`;
const FILES = { "site.css": SHEET, "more/base.css": "main { color: green }" };
const SITE = buildSite({ ...FILES, "index.html": pageText({ links: ["site.css"], body: BODY }), "secret.txt": "key" });
const XHTML = `<html xmlns="http://www.w3.org/1999/xhtml"><head><link rel="stylesheet" href="../site.css"/></head><body>${BODY}</body></html>`;
const EPUB = buildEpub({ ...FILES, "text/one.xhtml": XHTML }, ["text/one.xhtml"]);

const page = { attribute: "font-size", layers: ["p + p", "aside p"], at: "open", to: "14px" };
const KINDS = [
  { name: "IDML", bytes: IDML, attribute: "PointSize", settings: { ruleSet: "paged" } },
  { name: "DOCX", bytes: DOCX, attribute: "rPr.sz", settings: {} },
  { name: "site", bytes: SITE, ...page, settings: { options: { media: "print" } } },
  { name: "EPUB", bytes: EPUB, ...page, settings: { options: { media: "print" } } },
].map((kind) => ({ layers: ["Body", "Aside"], at: "promptly", to: "14 pt", ...kind }));
type Kind = (typeof KINDS)[number];

/** With one change that reaches the selection, and one that lies elsewhere. */
async function made({ bytes, attribute, layers, at, to, settings }: Kind, extent = "whole") {
  const { resolution, place } = await resolve(bytes, settings as Settings);
  const edits = await editsOf(resolution, [
    { do: "set", at, attribute, layer: layers[0], to },
    { do: "set", at: "Elsewhere", attribute, layer: layers[1], to },
  ]);
  const edited = new Resolution(resolution.document, { ...settings, edits });
  const selection = targetOf(place("promptly"));
  return { edited, selection, saved: await savedCase(edited, { extent, selection, attribute, note: " Why? " }) };
}

const reopen = (bytes: Uint8Array, settings = {}) => resolveInput(inputOfBytes("a.zip", bytes), nodeHost, settings);
const tableAt = (resolution: Resolution, target: string) =>
  provenanceOf(resolution, placeOf(resolution, target), NO_REDACTION);
const values = ({ rows }) => rows.filter(({ notable }) => notable).map(({ name, text }) => [name, text]);

describe.each(KINDS)("a case of a $name", (kind) => {
  it("opens on the very table that its maker saw", async () => {
    const { edited, selection, saved } = await made(kind);
    const { resolution, manifest } = await reopen(saved.bytes);
    expect(manifest).toMatchObject({ selection, attribute: kind.attribute, note: "Why?" });
    expect(await tableAt(resolution, selection)).toEqual(await tableAt(edited, selection));
    expect(describeEdits(resolution)).toEqual(describeEdits(edited));
    expect(resolution.ruleSet).toEqual(edited.ruleSet);
  });

  it.each(["minimal", "redacted"])(
    "keeps the selection's values and its part of the what-if when %s",
    async (extent) => {
      const { edited, selection, saved } = await made(kind, extent);
      const { resolution, manifest } = await reopen(saved.bytes);
      const table = await tableAt(resolution, manifest.selection);
      expect(table.title).toBe(extent === "minimal" ? "promptly" : "xxxxxxxx");
      expect(values(table)).toEqual(values(await tableAt(edited, selection)));
      expect(values(table)).toContainEqual([kind.attribute, kind.to]);
      expect(resolution.content.paragraphs.map((each) => resolution.content.textOf(each)).join()).not.toContain("Else");
      expect(saved.warnings).toEqual(["1 change of the what-if is left out, with what it touches."]);
    },
  );
});

it("holds a package byte for byte, and of a site only its pages and sheets", async () => {
  expect(unzipSync((await made(KINDS[0])).saved.bytes)["document/document"]).toEqual(IDML);
  expect(Object.keys(unzipSync((await made(KINDS[2])).saved.bytes)).sort()).toEqual([
    MANIFEST,
    "document/index.html",
    "document/more/base.css",
    "document/site.css",
  ]);
});

it("keeps a style selected in a reproduction", async () => {
  const { resolution } = await resolve(IDML);
  const selection = targetOf(findPlace(resolution, { style: "Body" }));
  const saved = await savedCase(resolution, { extent: "redacted", selection });
  expect([(await reopen(saved.bytes)).manifest.selection, saved.warnings]).toEqual([selection, []]);
});

it("lets a flag beat the case's own rule set", async () => {
  const { resolution } = await reopen((await made(KINDS[0])).saved.bytes, { ruleSet: "indesign" });
  expect(resolution.ruleSet.id).toBe("indesign");
});

it("opens unzipped, and zipped again inside its folder", async () => {
  const parts = Object.entries(unzipSync((await made(KINDS[2])).saved.bytes)).map(([path, part]) => [
    `a/${path}`,
    part,
  ]);
  const sources = parts.map(([path, part]) => sourceOfBytes(path, part));
  expect((await resolveInput({ name: "a", sources }, nodeHost, {})).manifest.note).toBe("Why?");
  expect((await reopen(zipSync(Object.fromEntries(parts)))).manifest.note).toBe("Why?");
});

describe("a damaged case", () => {
  const changed = async (change: (manifest, parts) => unknown) => {
    const parts = unzipSync((await made(KINDS[0])).saved.bytes);
    const manifest = JSON.parse(strFromU8(parts[MANIFEST]));
    const text = change(manifest, parts);
    return zipSync({ ...parts, [MANIFEST]: strToU8(typeof text === "string" ? text : JSON.stringify(manifest)) });
  };
  const lesson = { id: "a", title: "A", steps: [{ ...COURSE[0].steps[0] }] };

  it.each([
    [() => "{", "is not valid JSON"],
    [() => "null", "does not have the format"],
    [(manifest) => Object.assign(manifest, { version: 2 }), "version 2, from a newer Cascade Explorer"],
    [(manifest) => Object.assign(manifest, { note: 7 }), "damaged. note: It must be text."],
    [(manifest) => Object.assign(manifest, { edits: [{}] }), "edits: It must be a list of changes"],
    [(manifest) => Object.assign(manifest, { rules: "quark" }), "damaged. There is no rule set “quark”"],
    [(manifest) => Object.assign(manifest, { selection: "text:9:0:u1" }), "It selects “text:9:0:u1”"],
    [
      (manifest) => Object.assign(manifest.edits.edits[0].owner, { id: "Gone" }),
      "Its what-if: It names the style “Gone”",
    ],
    [(manifest) => Object.assign(manifest, { lesson }), "Step 1: The lesson’s document has no words “Keep daffodils”"],
    [(_, parts) => delete parts["document/document"], "nothing in its folder document/"],
    [(_, parts) => Object.assign(parts, { "document/document": strToU8("%PDF-1.4") }), "It is a PDF"],
    [() => " ".repeat(2 ** 26 + 1), "larger than 64 MiB"],
  ])(
    "is refused with the cause (%#)",
    async (change, cause) => {
      await expect(reopen(await changed(change))).rejects.toThrow(cause);
    },
    30_000,
  );

  it("is told from other zips when it is cut short, and notices a changed byte", async () => {
    const { bytes } = (await made(KINDS[0])).saved;
    await expect(reopen(bytes.slice(0, -200))).rejects.toThrow("The case file is damaged: its zip is cut short");
    await expect(reopen(bytes.with(1200, bytes[1200] ^ 1))).rejects.toThrow("don’t match their checksum");
  });

  it("is held to the limit on size before anything is inflated", async () => {
    const bytes = (await made(KINDS[0])).saved.bytes.slice();
    const view = new DataView(bytes.buffer);
    const lastEntry = bytes.findLastIndex((_, at) => at + 4 <= bytes.length && view.getUint32(at, true) === 0x02014b50);
    view.setUint32(lastEntry + 24, 2 ** 31 + 2 ** 30, true);
    await expect(reopen(bytes)).rejects.toThrow("the limit is 2 GiB");
  });
});

describe("several cases", () => {
  const [first, second] = COURSE.map(({ id, ...lesson }) => builtInCase(id, lesson));
  const files = { "10 b.case.zip": second, "2 a.case.zip": first, "1 cut.case.zip": first.slice(0, 500) };
  const dropped = { name: "drop", sources: Object.entries(files).map(([path, bytes]) => sourceOfBytes(path, bytes)) };

  it.each([
    ["dropped together", dropped],
    ["zipped together", inputOfBytes("course.zip", zipSync(files))],
  ])("%s are a course in the order of their names, past a damaged one", async (_, input) => {
    const { course, index } = await caseOf(input, nodeHost);
    expect(course.map(({ lesson, fault }) => lesson?.id ?? fault)).toEqual([
      expect.stringContaining("damaged"),
      "based-on",
      "nothing-changed",
    ]);
    expect(index).toBe(1);
    expect((await caseOf(input, nodeHost, 2)).manifest.lesson.id).toBe("nothing-changed");
    await expect(resolveInput(input, nodeHost, {})).rejects.toThrow("It holds 3 case files");
  });

  it.each([
    ["leaflet.idml", IDML],
    ["site.zip", SITE],
  ])("never take the place of %s beside them", async (path, bytes) => {
    const sources = [...dropped.sources, sourceOfBytes(path, bytes)];
    expect(await caseOf({ name: "drop", sources }, nodeHost)).toBeUndefined();
  });
});
