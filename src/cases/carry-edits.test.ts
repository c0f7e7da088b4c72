import { describe, expect, it } from "vitest";
import { buildDocx } from "../builders/docx.ts";
import { buildIdml } from "../builders/idml.ts";
import { nodeHost } from "../cli/node-host.ts";
import { inputOfBytes } from "../container/source.ts";
import { NO_REDACTION, placeOf, targetOf } from "../document/places.ts";
import { Resolution } from "../document/resolution.ts";
import { provenanceOf } from "../queries/explain/provenance.ts";
import { createStyle, removeStyle, renameStyle } from "../queries/fix/style-actions.ts";
import { resolve } from "../testing/resolve.ts";
import { resolveInput } from "./open.ts";
import { savedCase } from "./save.ts";

const IDML = buildIdml({
  colours: { Plum: [40, 90, 0, 0] },
  paragraphStyles: [
    { name: "Body", values: { PointSize: 10 } },
    { name: "Base", values: { Tracking: 30 } },
    { name: "Other", basedOn: "Base", values: { PointSize: 7 }, grep: [{ style: "Strong", pattern: "\\w+" }] },
  ],
  characterStyles: [{ name: "Strong", values: { FontStyle: "Bold" } }],
  stories: [{ paragraphs: [{ style: "Body", runs: [{ text: "Doors", values: { LeftIndent: 5 } }] }] }],
});
const DOCX = buildDocx({
  styles: [
    { id: "Body", values: { "rPr.sz": 20 } },
    { id: "Base", values: { "rPr.i": true } },
    { id: "Other", basedOn: "Base", values: { "rPr.sz": 14, "pPr.numPr.numId": 1 } },
  ],
  lists: [[{ text: "%1.", values: { "pPr.ind.left": 700 } }]],
  body: [{ style: "Body", runs: [{ text: "Doors", values: { "rPr.b": true } }] }],
});

const owner = ({ id }) => ({ type: "style", id });
/** Each needs something that the paragraph as it stands does not. */
const WHAT_IFS = {
  apply: ({ other }) => ({ op: "apply", owner: { type: "paragraph", index: 0 }, style: other.id }),
  parent: ({ body, other }) => ({ op: "parent", owner: owner(body), parent: other.id }),
  colour: ({ body, colour: [name, value] }) => ({ op: "set", owner: owner(body), name, value }),
  create: ({ resolution, editing, place }) => createStyle(resolution, editing, place, "paragraph", "Fresh"),
  rename: ({ resolution, editing, body }) => renameStyle(resolution, editing, body, "Prose"),
  merge: ({ resolution, editing, body, other }) => removeStyle(resolution, editing, body, other),
};

async function shown(resolution: Resolution, target: string) {
  await resolution.prepareAll();
  const { rows } = await provenanceOf(resolution, placeOf(resolution, target), NO_REDACTION);
  return rows.filter(({ notable }) => notable).map(({ why, swatch }) => [why, swatch]);
}

describe.each([
  { name: "IDML", bytes: IDML, colour: ["FillColor", "Color/Plum"] },
  { name: "DOCX", bytes: DOCX, colour: ["rPr.color", "660066"] },
])("a case of a $name", ({ bytes, colour }) => {
  it.each(Object.entries(WHAT_IFS))("has all that the what-if “%s” needs, at any extent", async (_, make) => {
    const { resolution, place } = await resolve(bytes);
    const [body, other] = ["Body", "Other"].map((name) =>
      resolution.cascade.graph.styles.find((style) => style.name === name),
    );
    const editing = await resolution.document.model.editing();
    const edit = await make({ resolution, editing, place: place("Doors"), body, other, colour });
    const edited = new Resolution(resolution.document, { edits: [edit] });
    const selection = targetOf(place("Doors"));
    expect(await shown(edited, selection)).not.toEqual(await shown(resolution, selection));
    for (const extent of ["whole", "minimal", "redacted"]) {
      const saved = await savedCase(edited, { extent, selection });
      const opened = await resolveInput(inputOfBytes("a.zip", saved.bytes), nodeHost, {});
      expect([saved.changes, saved.warnings]).toEqual([1, []]);
      expect(await shown(opened.resolution, opened.manifest.selection)).toEqual(await shown(edited, selection));
    }
  });
});
