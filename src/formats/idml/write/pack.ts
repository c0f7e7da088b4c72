import { strToU8, type Zippable, zipSync } from "fflate";

export const PACKAGING_NAMESPACE = "http://ns.adobe.com/AdobeInDesign/idml/1.0/packaging";
export const DOM_VERSION = "16.0";
export const XML_DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
/** InDesign refuses a design map without it. */
export const DOCUMENT_INSTRUCTION =
  '<?aid style="50" type="document" readerVersion="6.0" featureSet="257" product="16.0(77)" ?>\n';

const CONTAINER = `${XML_DECLARATION}<container version="1.0" xmlns="urn:oasis:names:tc:opendocument:xmlns:container"><rootfiles><rootfile full-path="designmap.xml" media-type="text/xml"/></rootfiles></container>`;

/** An IDML package of these parts. The same parts give the same bytes, and no clock time goes in. */
export function packIdml(parts: Iterable<[path: string, text: string]>): Uint8Array {
  // First and stored, so that the type can be read at a fixed offset.
  const files: Zippable = { mimetype: [strToU8("application/vnd.adobe.indesign-idml-package"), { level: 0 }] };
  for (const [path, text] of [...parts, ["META-INF/container.xml", CONTAINER] as const]) files[path] = strToU8(text);
  return zipSync(files, { mtime: new Date(2000, 0, 1) });
}
