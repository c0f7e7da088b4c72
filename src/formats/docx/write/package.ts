import { strToU8, zipSync } from "fflate";
import { NAMESPACES } from "../read/namespaces.ts";

export type PartType = "document" | "styles" | "numbering" | "settings" | "theme" | "footnotes" | "header" | "footer";

const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
const PACKAGE = "http://schemas.openxmlformats.org/package/2006";
const OFFICE = "application/vnd.openxmlformats-officedocument";

/** A fixed date, so that the same content gives the same bytes. */
const MODIFIED = new Date(2000, 0, 1);

function contentType(type: PartType): string {
  if (type === "theme") return `${OFFICE}.theme+xml`;
  return `${OFFICE}.wordprocessingml.${type === "document" ? "document.main" : type}+xml`;
}

/** A part's relationship id is its type. */
function relationships(targets: [type: string, target: string][]): string {
  const each = targets.map(
    ([type, to]) => `<Relationship Id="${type}" Type="${NAMESPACES.r}/${type}" Target="${to}"/>`,
  );
  return `<Relationships xmlns="${PACKAGE}/relationships">${each.join("")}</Relationships>`;
}

/** Zips the parts with their content types and relationships. It holds no metadata. */
export function zipDocument(parts: ReadonlyMap<PartType, string>): Uint8Array {
  const types = [...parts.keys()];
  const overrides = types.map((type) => `<Override PartName="/word/${type}.xml" ContentType="${contentType(type)}"/>`);
  const files: [path: string, xml: string][] = [
    [
      "[Content_Types].xml",
      `<Types xmlns="${PACKAGE}/content-types"><Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/><Default Extension="xml" ContentType="application/xml"/>${overrides.join("")}</Types>`,
    ],
    ["_rels/.rels", relationships([["officeDocument", "word/document.xml"]])],
    [
      "word/_rels/document.xml.rels",
      relationships(types.filter((type) => type !== "document").map((type) => [type, `${type}.xml`])),
    ],
    ...[...parts].map(([type, xml]): [string, string] => [`word/${type}.xml`, xml]),
  ];
  return zipSync(Object.fromEntries(files.map(([path, xml]) => [path, strToU8(DECLARATION + xml)])), {
    mtime: MODIFIED,
  });
}
