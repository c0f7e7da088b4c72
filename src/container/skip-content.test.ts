import { expect, test } from "vitest";
import { EditablePart } from "./package-editor.ts";
import { QuickSaxes } from "./quick-saxes.ts";
import { skipAllBut } from "./skip-content.ts";

const PLAIN = "<w:p><w:pPr/><w:r><w:t>one</w:t></w:r><w:r><w:rPr/><w:t>two</w:t></w:r></w:p>";
const BOX = `<w:txbxContent>${PLAIN}</w:txbxContent>`;
const BODY = [
  PLAIN,
  "<w:p/><w:p></w:p>",
  "<w:p><!-- </w:p> --><w:r><w:t><![CDATA[</w:r>]]></w:t></w:r></w:p>",
  `<w:p><w:r><w:pict>${BOX}</w:pict><w:t>after</w:t></w:r></w:p >`,
  PLAIN,
];
const XML = `<w:body>${BODY.join("\n")}</w:body>`;

const isText = ({ name }) => name === "w:p" || name === "w:r";

function opened(offsets?: number[]) {
  const bytes = new TextEncoder().encode(XML);
  const part = { path: "a.xml", size: bytes.length, chunks: () => [bytes] };
  return new EditablePart(part, (handler) => handler, new QuickSaxes(), offsets && skipAllBut(offsets, isText));
}

test("any paragraph or run is edited as if nothing had been passed over", () => {
  const all = opened().root.descendants();
  for (const { at } of all.filter(isText)) {
    const [whole, skipping] = [opened(), opened([at])];
    expect(skipping.root.descendants().length).toBeLessThan(all.length);
    for (const part of [whole, skipping]) part.elementAt(at).ensure("w:rPr").setAttribute("k", "v");
    expect(skipping.bytes()).toEqual(whole.bytes());
  }
});
