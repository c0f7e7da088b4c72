import { strToU8, zipSync } from "fflate";
import { element, type NewElement } from "../../../container/xml-node.ts";
import { writeXml } from "../../../container/xml-writer.ts";
import { NAMESPACES } from "../read/namespaces.ts";

export type PartType =
  | "document"
  | "styles"
  | "numbering"
  | "settings"
  | "theme"
  | "fontTable"
  | "footnotes"
  | "endnotes"
  | "header"
  | "footer";

const PACKAGE = "http://schemas.openxmlformats.org/package/2006";
const OFFICE = "application/vnd.openxmlformats-officedocument";

/** A fixed date, so that the same content gives the same bytes. */
const MODIFIED = new Date(2000, 0, 1);

const WORD_DECLARATIONS = {
  ...Object.fromEntries(Object.entries(NAMESPACES).map(([prefix, uri]) => [`xmlns:${prefix}`, uri])),
  // Readers that do not know Word 2010's text effects must be told that they may pass over them.
  "mc:Ignorable": "w14",
};

function withNamespaces(type: PartType, { name, attributes, children }: NewElement): NewElement {
  const declarations = type === "theme" ? { "xmlns:a": NAMESPACES.a } : WORD_DECLARATIONS;
  return element(name, { ...declarations, ...attributes }, children);
}

function contentTypes(types: PartType[]): NewElement {
  const contentType = (type: PartType): string =>
    type === "theme"
      ? `${OFFICE}.theme+xml`
      : `${OFFICE}.wordprocessingml.${type === "document" ? "document.main" : type}+xml`;
  return element("Types", { xmlns: `${PACKAGE}/content-types` }, [
    element("Default", { Extension: "rels", ContentType: "application/vnd.openxmlformats-package.relationships+xml" }),
    element("Default", { Extension: "xml", ContentType: "application/xml" }),
    ...types.map((type) => element("Override", { PartName: `/word/${type}.xml`, ContentType: contentType(type) })),
  ]);
}

/** A part's relationship id is its type. */
function relationships(targets: [type: string, target: string][]): NewElement {
  const each = targets.map(([Id, Target]) => element("Relationship", { Id, Type: `${NAMESPACES.r}/${Id}`, Target }));
  return element("Relationships", { xmlns: `${PACKAGE}/relationships` }, each);
}

/** Zips the parts with their content types and relationships. It holds no metadata. */
export function zipDocument(parts: ReadonlyMap<PartType, NewElement>): Uint8Array {
  const types = [...parts.keys()];
  const files: [path: string, root: NewElement][] = [
    ["[Content_Types].xml", contentTypes(types)],
    ["_rels/.rels", relationships([["officeDocument", "word/document.xml"]])],
    [
      "word/_rels/document.xml.rels",
      relationships(types.filter((type) => type !== "document").map((type) => [type, `${type}.xml`])),
    ],
    ...[...parts].map(([type, root]): [string, NewElement] => [`word/${type}.xml`, withNamespaces(type, root)]),
  ];
  return zipSync(Object.fromEntries(files.map(([path, root]) => [path, strToU8(writeXml(root))])), { mtime: MODIFIED });
}
