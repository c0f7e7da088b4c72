import { strToU8, unzipSync, zipSync } from "fflate";
import { describe, expect, test, vi } from "vitest";
import { buildDocx } from "../../builders/docx.ts";
import { buildIdml, type IdmlSpec, idmlParts } from "../../builders/idml.ts";
import type { Edit } from "../../cascade/edit.ts";
import { Resolution } from "../../document/resolution.ts";
import { packIdml } from "../../formats/idml/write/pack.ts";
import { resolve } from "../../testing/resolve.ts";
import { editingOf } from "./plan.ts";
import { savedCopy } from "./save.ts";
import { partOf } from "./testing/mended.ts";

const STORY = "Stories/Story_u1.xml";
const SHARED_RANGE = `<ParagraphStyleRange AppliedParagraphStyle='ParagraphStyle/Body'><CharacterStyleRange Tracking="5"><Content>One</Content><Br/><Content>Two &amp; a half</Content><Br/><Content>Three</Content></CharacterStyleRange></ParagraphStyleRange>`;
const SPEC: IdmlSpec = {
  paragraphStyles: [
    { name: "Body", values: { PointSize: 10 } },
    { name: "Twin", values: { PointSize: 10 } },
  ],
  stories: [{ xml: SHARED_RANGE }, { paragraphs: [{ style: "Body", runs: ["Elsewhere"] }] }],
};
const BODY = { type: "style", id: "ParagraphStyle/Body" } as const;
const onRun = (index: number, name: string, value: string): Edit => ({
  op: "set",
  owner: { type: "run", index },
  name,
  value,
});

async function whatIf(bytes: Uint8Array, ...edits: Edit[]) {
  return new Resolution((await resolve(bytes)).resolution.document, { edits });
}

describe("the copy", () => {
  test("a range that paragraphs share is split where one of them changes", async () => {
    const apply: Edit = { op: "apply", owner: { type: "paragraph", index: 1 }, style: "ParagraphStyle/Twin" };
    const { bytes } = await savedCopy(await whatIf(buildIdml(SPEC), apply, onRun(1, "Leading", "14")));
    const range = (style: string, inner: string) =>
      `<ParagraphStyleRange AppliedParagraphStyle=${style}><CharacterStyleRange Tracking="5">${inner}</CharacterStyleRange></ParagraphStyleRange>`;
    expect(partOf(bytes, STORY).replace(/>\s+</g, "><")).toContain(
      range("'ParagraphStyle/Body'", "<Content>One</Content><Br/>") +
        range(
          '"ParagraphStyle/Twin"',
          '<Properties><Leading type="unit">14</Leading></Properties><Content>Two &amp; a half</Content><Br/>',
        ) +
        range("'ParagraphStyle/Body'", "<Content>Three</Content>"),
    );
  });

  test("only the element that must change does, and other parts stay as they were packed", async () => {
    const parts = Object.entries(unzipSync(buildIdml(SPEC)));
    const original = zipSync(Object.fromEntries(parts), { level: 0 });
    const { bytes } = await savedCopy(
      await whatIf(original, { op: "set", owner: BODY, name: "PointSize", value: "11" }),
    );
    const styles = "Resources/Styles.xml";
    expect(partOf(bytes, styles)).toBe(partOf(original, styles).replace('PointSize="10"', 'PointSize="11"'));
    expect(Object.keys(unzipSync(bytes))).toEqual(parts.map(([path]) => path));
    for (const [path, stored] of parts)
      expect(Buffer.from(bytes).includes(Buffer.from(stored)), path).toBe(path !== styles);
    expect(Buffer.from(bytes).toString("latin1", 30, 49)).toBe("mimetypeapplication");
  });

  test("Word's properties go in the schema's order, before a tracked change", async () => {
    const change = '<w:rPrChange w:id="1" w:author="A"><w:rPr/></w:rPrChange>';
    const xml = `<w:r><w:rPr><w:i/><w:u w:val="single"/>${change}</w:rPr><w:t>One</w:t></w:r>`;
    const edits = [onRun(0, "rPr.sz", "30"), onRun(0, "rPr.b", "true"), onRun(0, "rPr.vertAlign", "subscript")];
    const { bytes, extension } = await savedCopy(await whatIf(buildDocx({ body: [{ runs: [{ xml }] }] }), ...edits));
    expect(extension).toBe("docx");
    expect(partOf(bytes, "word/document.xml")).toContain(
      `<w:rPr><w:b/><w:i/><w:sz w:val="30"/><w:u w:val="single"/><w:vertAlign w:val="subscript"/>${change}</w:rPr>`,
    );
  });

  test("a name with markup in it stays a name", async () => {
    const name = `A: <b> & "c"`;
    const { bytes } = await savedCopy(await whatIf(buildIdml(SPEC), { op: "rename", owner: BODY, name }));
    expect((await resolve(bytes)).resolution.cascade.graph.nameOf(BODY.id)).toBe(name);
  });
});

describe("the proof", () => {
  /** Saves through a writer that makes this slip. */
  async function savedWithSlip(path: string, from: string, to: string) {
    const edited = await whatIf(buildIdml(SPEC), onRun(3, "Tracking", "40"));
    const editing = await editingOf(edited);
    vi.spyOn(edited.document.model, "editing").mockResolvedValue({
      ...editing,
      write(overlay) {
        const { bytes, extension } = editing.write(overlay);
        const slipped = strToU8(partOf(bytes, path).replace(from, to));
        return { bytes: zipSync({ ...unzipSync(bytes), [path]: slipped }), extension };
      },
    });
    return savedCopy(edited);
  }

  test.each([
    ["lost text", STORY, "a half", "a hal", /the text differs at “Two & a half.*page 1/i],
    [
      "a further paragraph",
      "Stories/Story_u2.xml",
      "</Story>",
      `${SHARED_RANGE}</Story>`,
      /differs at “Elsewhere|paragraphs and/,
    ],
    ["a lost edit", "Stories/Story_u2.xml", ' Tracking="40"', "", /Tracking differs at “Elsewhere/],
    ["another style of the same look", STORY, "/Body", "/Twin", /the applied style differs at “One/],
    [
      "a change to an unused style",
      "Resources/Styles.xml",
      'Name="Twin"',
      'Name="Twin" Tracking="9"',
      /Tracking differs in Twin/,
    ],
    ["a damaged part", STORY, "</Story>", "", /Story_u1/],
  ])("refuses %s, and names the place", async (_, path, from, to, message) => {
    const saving = savedWithSlip(path, from, to);
    await expect(saving).rejects.toThrow(/^Nothing was saved/);
    await expect(saving).rejects.toThrow(message);
  });

  test("refuses a clean-up that changes the look", async () => {
    const edited = await whatIf(buildIdml(SPEC), onRun(2, "Tracking", "6"));
    await expect(savedCopy(edited, new Resolution(edited.document))).rejects.toThrow(
      /does not look as the original does: Tracking differs at “Three”/,
    );
  });

  test("refuses a what-if that uses a style which it no longer makes, or has deleted", async () => {
    const apply: Edit = { op: "apply", owner: { type: "paragraph", index: 0 }, style: "ParagraphStyle/Made" };
    await expect(savedCopy(await whatIf(buildIdml(SPEC), apply))).rejects.toThrow(/style “.*Made” without having it/);
    await expect(savedCopy(await whatIf(buildIdml(SPEC), { op: "delete", owner: BODY }))).rejects.toThrow(/“Body”/);
  });

  test("a document with a damaged or missing part is not saved", async () => {
    const { [STORY]: story = "", ...rest } = idmlParts(SPEC);
    for (const parts of [rest, { ...rest, [STORY]: story.slice(0, -40) }])
      await expect(savedCopy(await whatIf(packIdml(Object.entries(parts))))).rejects.toThrow(
        /^Nothing was saved\..*Story_u1\.xml/,
      );
  });

  test("a web page is not saved", async () => {
    await expect(savedCopy(await whatIf(strToU8("<!doctype html><p>Hi")))).rejects.toThrow(
      "Only an IDML, ICML or DOCX",
    );
  });
});
