import { strToU8, type Zippable, zipSync } from "fflate";
import { type Child, element, type NewAttributes, type NewElement } from "../../../container/xml-node.ts";
import { containerXml, writeXml, type XmlOptions } from "../../../container/xml-writer.ts";
import { inSchemaOrder } from "./schema-order.ts";

export const MIMETYPE = "application/vnd.adobe.indesign-idml-package";
export const DOM_VERSION = "16.0";
const PACKAGING_NAMESPACE = "http://ns.adobe.com/AdobeInDesign/idml/1.0/packaging";
/** InDesign refuses a design map without it. */
const DOCUMENT_INSTRUCTION = {
  target: "aid",
  data: 'style="50" type="document" readerVersion="6.0" featureSet="257" product="16.0(77)" ',
};

/** Collects the text of a package's parts. */
export class IdmlParts {
  private readonly texts = new Map<string, string>();
  private readonly rootAttributes: NewAttributes;
  private readonly options: XmlOptions;

  constructor(version: string, options: XmlOptions = {}) {
    this.rootAttributes = { "xmlns:idPkg": PACKAGING_NAMESPACE, DOMVersion: version };
    this.options = options;
  }

  /** Gives the element that lists the part in the design map. */
  add(type: string, src: string, children: Child[]): NewElement {
    const root = element(`idPkg:${type}`, this.rootAttributes, children);
    this.texts.set(src, writeXml(inSchemaOrder(root), this.options));
    return element(`idPkg:${type}`, { src });
  }

  withDesignMap(attributes: NewAttributes, children: Child[]): [path: string, text: string][] {
    const root = element("Document", { ...this.rootAttributes, Self: "d", ...attributes }, children);
    return [
      ["designmap.xml", writeXml(inSchemaOrder(root), { ...this.options, instructions: [DOCUMENT_INSTRUCTION] })],
      ...this.texts,
    ];
  }
}

/** An IDML package of these parts. The same parts give the same bytes, and no clock time goes in. */
export function packIdml(parts: Iterable<[path: string, text: string]>): Uint8Array {
  // First and stored, so that the type can be read at a fixed offset.
  const files: Zippable = { mimetype: [strToU8(MIMETYPE), { level: 0 }] };
  for (const [path, text] of parts) files[path] = strToU8(text);
  files["META-INF/container.xml"] = strToU8(containerXml("designmap.xml", "text/xml"));
  return zipSync(files, { mtime: new Date(2000, 0, 1) });
}
