import type { Finding } from "../../../../cascade/finding.ts";
import { DamagedPart } from "../../../../container/errors.ts";
import type { Package } from "../../../../container/package.ts";
import type { Part } from "../../../../container/part.ts";
import { resolveReference } from "../../../../container/paths.ts";
import { readXml, type XmlElement } from "../../../../container/xml-tree.ts";
import { damagedPart } from "../../../findings/damaged-part.ts";
import { missingPart } from "../../../findings/missing-part.ts";
import { isPage } from "./is-page.ts";

function named(root: XmlElement, name: string): XmlElement[] {
  const all = [root];
  for (const element of all) for (const child of element.children) all.push(child);
  return all.filter((element) => element.name.split(":").at(-1) === name);
}

function spineOf(container: Package, index: Part, findings: Finding[]): Part[] {
  const top = index.path.replace(/META-INF\/container\.xml$/i, "");
  const path = resolveReference(top, named(readXml(index), "rootfile")[0]?.attributes["full-path"] ?? "");
  const part = container.get(path);
  if (!part) {
    findings.push(missingPart(path));
    return [];
  }
  const book = readXml(part);
  const items = new Map(named(book, "item").map(({ attributes }) => [attributes.id, attributes]));
  const paths = named(book, "itemref").flatMap(({ attributes }) => {
    const item = items.get(attributes.idref);
    return item?.href && !item["media-type"]?.startsWith("image/") ? [resolveReference(path, item.href)] : [];
  });
  return [...new Set(paths)].flatMap((each) => {
    const page = container.get(each);
    if (!page) findings.push(missingPart(each));
    return page ?? [];
  });
}

/** Nearest the top first, then `index`, then by name with numbers in order. */
function sortKey({ path }: Part): string {
  const name = path.toLowerCase().replace(/(^|\/)index\./, "$1 .");
  return `${path.split("/").length} ${name}`.replace(/\d+/g, (digits) => digits.padStart(12, "0"));
}

/** An EPUB's pages in the order of its spine; otherwise every page of the package. */
export function pagesOf(container: Package, findings: Finding[]): { parts: Part[]; epub: boolean } {
  const index = container.parts.find(({ path }) => /(^|\/)META-INF\/container\.xml$/i.test(path));
  try {
    const parts = index ? spineOf(container, index, findings) : [];
    if (parts.length > 0) return { parts, epub: true };
  } catch (error) {
    if (!(error instanceof DamagedPart)) throw error;
    findings.push(damagedPart(error.part, error.detail));
  }
  const pages = container.parts.filter((part) => isPage(part, container.parts.length === 1));
  return { parts: pages.sort((a, b) => (sortKey(a) < sortKey(b) ? -1 : 1)), epub: index !== undefined };
}
