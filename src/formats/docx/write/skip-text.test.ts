import { expect, test } from "vitest";
import { EditablePart } from "../../../container/package-editor.ts";
import { QuickSaxes } from "../../../container/quick-saxes.ts";
import { canonical, NAMESPACES } from "../read/namespaces.ts";
import { skipTextBut } from "./skip-text.ts";

const PLAIN = "<w:p><w:pPr/><w:r><w:t>one</w:t></w:r><w:r><w:rPr/><w:t>two</w:t></w:r></w:p>";
const BOX = `<w:txbxContent>${PLAIN}</w:txbxContent>`;
const BODY = [
  PLAIN,
  "<w:p/><w:p></w:p>",
  "<w:p><!-- </w:p> --><w:r><w:t><![CDATA[</w:r>]]></w:t></w:r></w:p>",
  `<w:p><w:r><w:pict>${BOX}</w:pict><w:t>after</w:t></w:r></w:p >`,
  `<w:p><w:r><mc:AlternateContent><mc:Choice>${BOX}</mc:Choice></mc:AlternateContent></w:r></w:p>`,
  PLAIN,
];
const XML = `<w:body xmlns:w="${NAMESPACES.w}" xmlns:mc="${NAMESPACES.mc}">${BODY.join("\n")}</w:body>`;

function opened(offsets?: number[]) {
  const bytes = new TextEncoder().encode(XML);
  const part = { path: "a.xml", size: bytes.length, chunks: () => [bytes] };
  return new EditablePart(part, canonical, new QuickSaxes(), offsets && skipTextBut(offsets));
}

test("any paragraph or run is edited as if nothing had been passed over", () => {
  const all = opened().root.descendants();
  for (const { at } of all.filter(({ name }) => name === "w:p" || name === "w:r")) {
    const [whole, skipping] = [opened(), opened([at])];
    expect(skipping.root.descendants().length).toBeLessThan(all.length);
    for (const part of [whole, skipping]) part.elementAt(at).ensure("w:rPr").setAttribute("k", "v");
    expect(skipping.bytes()).toEqual(whole.bytes());
  }
});

test("a text box that has a twin keeps all its runs", () => {
  const choice = opened([])
    .root.descendants()
    .find(({ name }) => name === "mc:Choice");
  expect(choice.descendants().filter(({ name }) => name === "w:r")).toHaveLength(2);
});
