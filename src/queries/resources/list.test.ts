import { expect, test } from "vitest";
import { buildDocx } from "../../builders/docx.ts";
import { idmlParts } from "../../builders/idml.ts";
import { resolve } from "../../testing/resolve.ts";
import { hitsOfResource, resourcesOf } from "./list.ts";

async function listOf(...document: Parameters<typeof resolve>) {
  const uses = await resourcesOf((await resolve(...document)).resolution);
  return Object.fromEntries(
    uses.map(({ name, status, hitList, sources }) => [
      name,
      { status, places: hitList.places.length, from: sources.map(({ label }) => label) },
    ]),
  );
}

const parts = idmlParts({
  colours: { Moss: [70, 30, 90, 20], Rust: [0, 70, 100, 20], Idle: [0, 0, 100, 0] },
  fonts: [
    { family: "Alder", style: "Regular", status: "Installed" },
    { family: "Alder", style: "Bold", status: "Substituted" },
  ],
  characterStyles: [{ name: "Strong", values: { FontStyle: "Bold" } }],
  paragraphStyles: [
    { name: "Body", values: { AppliedFont: "Alder", FillColor: "Color/Moss", UnderlineColor: "Color/Idle" } },
    { name: "Unused", values: { AppliedFont: "Birch", FillColor: "Color/Idle" } },
  ],
  stories: [
    {
      paragraphs: [
        {
          style: "Body",
          runs: ["One ", { text: "two ", style: "Strong" }, { text: "three", values: { FillColor: "Color/Gone" } }],
        },
      ],
    },
  ],
  pages: [
    { items: [{ type: "Rectangle", values: { FillColor: "Color/Rust", StrokeColor: "Color/Idle", StrokeWeight: 0 } }] },
  ],
});

test("IDML: what is drawn is listed with its status and sources, the missing first", async () => {
  const list = await listOf(parts);
  expect(list).toEqual({
    "Alder Bold": { status: "Missing", places: 1, from: ["Body", "Strong"] },
    Gone: { status: "Missing", places: 1, from: ["Set by hand"] },
    "Alder Regular": { status: "Installed", places: 2, from: ["Body"] },
    Moss: { status: "CMYK", places: 2, from: ["Body"] },
    Rust: { status: "CMYK", places: 1, from: ["Set by hand"] },
  });
  expect(Object.keys(list).slice(0, 2)).toEqual(["Alder Bold", "Gone"]);
});

test("the list follows a what-if, and a switch brings its colour into use", async () => {
  const owner = { type: "style", id: "ParagraphStyle/Body" } as const;
  const list = await listOf(parts, { edits: [{ op: "set", owner, name: "Underline", value: "true" }] });
  expect(list.Idle).toMatchObject({ places: 3, from: ["Body"] });
});

test("a source leads to the text that it gives the font to", async () => {
  const { resolution, place } = await resolve(parts);
  const hits = await hitsOfResource(resolution, { index: 0, source: 1 });
  expect(hits?.places).toMatchObject([{ offset: place("two").offset }]);
});

test("a bullet's own font and colour count", async () => {
  const values = {
    AppliedFont: "Alder",
    BulletsAndNumberingListType: "BulletList",
    BulletsFont: "Dingbats",
    BulletsFontStyle: "Regular",
    BulletsCharacterStyle: "Dot",
  };
  const list = await listOf(
    idmlParts({
      colours: { Rust: [0, 70, 100, 20] },
      characterStyles: [{ name: "Dot", values: { FillColor: "Color/Rust" } }],
      paragraphStyles: [
        {
          name: "Item",
          values: {
            ...values,
            "BulletChar.BulletCharacterType": "UnicodeWithFont",
            "BulletChar.BulletCharacterValue": 8226,
          },
        },
      ],
      stories: [{ paragraphs: [{ style: "Item", runs: ["Milk"] }] }],
    }),
  );
  expect(list.Rust).toMatchObject({ places: 1, from: ["Dot"] });
  expect(list["Dingbats Regular"]).toMatchObject({ status: "Unknown", places: 1 });
});

test("Word and CSS have lists too", async () => {
  const styles = [{ id: "Quote", values: { "rPr.rFonts.ascii": "Alder", "rPr.color": "C00000" } }];
  expect(await listOf(buildDocx({ styles, body: [{ style: "Quote", runs: ["Said"] }] }))).toMatchObject({
    Alder: { from: ["Quote"] },
    "#C00000": { from: ["Quote"] },
  });
  expect(
    await listOf({ "a.html": "<!doctype html><style>p { font-family: Alder, serif }</style><p>Ink" }),
  ).toMatchObject({
    Alder: { places: 1, from: ["p"] },
  });
});
