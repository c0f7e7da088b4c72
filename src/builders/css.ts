import { strToU8, zipSync } from "fflate";
import { element } from "../container/xml-node.ts";
import { containerXml, writeXml } from "../container/xml-writer.ts";

/** Contents by path. */
export type Files = Record<string, string | Uint8Array>;

export interface PageSpec {
  /** Goes into a `style` element, on line 3, after the links. */
  css?: string;
  /** The attributes of each `link`; a string is the address of an ordinary sheet. */
  links?: (string | Record<string, string>)[];
  body: string;
}

function linkTag(link: string | Record<string, string>): string {
  const attributes = { rel: "stylesheet", ...(typeof link === "string" ? { href: link } : link) };
  return `<link${Object.entries(attributes)
    .map(([name, value]) => ` ${name}="${value}"`)
    .join("")}>`;
}

export function pageText({ css, links = [], body }: PageSpec): string {
  const style = css === undefined ? "" : `<style>${css}</style>`;
  return `<!doctype html>\n<html lang="en"><head><meta charset="utf-8">${links.map(linkTag).join("")}\n${style}</head>\n<body>${body}</body></html>\n`;
}

export const buildPage = (spec: PageSpec): Uint8Array => strToU8(pageText(spec));

/** A zip of pages and sheets, the same bytes each time. */
export function buildSite(files: Files): Uint8Array {
  const entries = Object.entries(files).map(([path, file]) => [path, typeof file === "string" ? strToU8(file) : file]);
  return zipSync(Object.fromEntries(entries), { mtime: new Date(2020, 0, 1) });
}

/** `spine` lists the pages among `files`, which go into the folder `OEBPS`. */
export function buildEpub(files: Files, spine: string[]): Uint8Array {
  const items = spine.map((href, at) => element("item", { id: `p${at}`, href, "media-type": "application/xhtml+xml" }));
  const references = spine.map((_, at) => element("itemref", { idref: `p${at}` }));
  const book = element("package", { xmlns: "http://www.idpf.org/2007/opf", version: "3.0" }, [
    element("manifest", {}, items),
    element("spine", {}, references),
  ]);
  return buildSite({
    mimetype: "application/epub+zip",
    "META-INF/container.xml": containerXml("OEBPS/book.opf", "application/oebps-package+xml"),
    "OEBPS/book.opf": writeXml(book),
    ...Object.fromEntries(Object.entries(files).map(([path, file]) => [`OEBPS/${path}`, file])),
  });
}
