import type { Finding } from "../../../../cascade/finding.ts";
import { DamagedPart } from "../../../../container/errors.ts";
import { checkSize, type Package, textBytesOf } from "../../../../container/package.ts";
import type { Part } from "../../../../container/part.ts";
import { baseName, folderOf, resolveReference } from "../../../../container/paths.ts";
import { entryOf } from "../../../../lib/maps.ts";
import { damagedPart } from "../../../findings/damaged-part.ts";
import { matchesGrammar } from "../../vocabulary/grammar.ts";
import { type Import, readSheet, type Sheet } from "../sheet/sheet.ts";
import { readDataAddress } from "./data-address.ts";
import { decodePage, decodeSheet } from "./decode.ts";
import { type Element, elementsUnder, type PageMode } from "./element.ts";
import { parseHtml, parseXhtml } from "./parse-page.ts";
import { pagesOf } from "./spine.ts";

/** Where a `link` or an `@import` leads. */
export interface SheetLink {
  id: string;
  /** Undefined if it was not read. */
  sheet: Sheet | undefined;
  /** Why not: it is not there, is on another host, lies outside the folder that may be read, or has an unusable address. */
  unread?: "absent" | "remote" | "outside" | "address";
  /** Why a browser does not apply the sheet that it finds there, as a clause. */
  refused?: string;
}

/** A `link` or `style` element. */
export interface SheetElement extends SheetLink {
  element: Element;
}

export interface Page {
  path: string;
  root: Element;
  /** In the order of the page. */
  elements: Element[];
  mode: PageMode;
  /** What its `meta name="color-scheme"` offers, else "normal". */
  colourScheme: string;
  sheetElements: SheetElement[];
}

const ABSOLUTE = /^([a-z][a-z\d+.-]*:|\/\/)/i;
const REMOTE = /^(https?:|ftp:|\/\/)/i;

/** The first that is valid counts. */
function colourSchemeOf(elements: Element[]): string {
  const offered = elements
    .filter(({ name, attributes }) => name === "meta" && attributes.get("name")?.toLowerCase() === "color-scheme")
    .map(({ attributes }) => attributes.get("content")?.trim() ?? "");
  return offered.find((value) => matchesGrammar("color-scheme", value)) ?? "normal";
}

export const relationsOf = (link: Element): string[] => link.attributes.get("rel")?.toLowerCase().split(/\s+/) ?? [];

/** Every page of the document with every sheet that it reaches, whatever the medium or the rule set. */
export class Site {
  readonly pages: Page[] = [];
  readonly isEpub: boolean;
  readonly sheets = new Map<string, Sheet>();
  readonly imports = new Map<Import, SheetLink>();
  readonly findings: Finding[] = [];
  /** By sheet: a sentence on how it was found, where that was by its name alone. */
  readonly foundByName = new Map<Sheet, string>();
  /** Sheets that only a late `@import` leads to. A browser never loads them; they are read to show what is lost. */
  readonly neverLoaded = new Set<Sheet>();
  private readonly dataLinks = new Map<string, SheetLink>();
  private readonly container: Package;
  private readonly hasNoFolders: boolean;
  private readonly encodings = new Map<Sheet, string>();

  constructor(container: Package) {
    this.container = container;
    this.hasNoFolders = container.parts.every(({ path }) => !path.includes("/"));
    const { parts, epub } = pagesOf(container, this.findings);
    this.isEpub = epub;
    checkSize(parts);
    for (const part of parts) this.unlessDamaged(() => this.addPage(part, epub), parts.length === 1);
    this.followImports(({ late }) => !late);
    const loaded = this.sheets.size;
    this.followImports((each) => !this.imports.has(each));
    for (const sheet of [...this.sheets.values()].slice(loaded)) this.neverLoaded.add(sheet);
  }

  /** The links of the imports that a browser follows from a sheet, whatever their conditions. */
  importsOf(sheet: Sheet): { link: SheetLink; at: number }[] {
    const followed = this.neverLoaded.has(sheet) ? [] : sheet.imports.filter(({ late }) => !late);
    return followed.map((each) => ({ link: this.imports.get(each) as SheetLink, at: each.at }));
  }

  private followImports(wanted: (found: Import) => boolean): void {
    // The map grows as imports are found.
    for (const sheet of this.sheets.values())
      for (const each of sheet.imports.filter(wanted))
        this.imports.set(each, this.find(sheet.path, each.href, this.encodings.get(sheet) ?? "utf-8"));
  }

  private unlessDamaged<Result>(read: () => Result, needed = false): Result | undefined {
    try {
      return read();
    } catch (error) {
      if (needed || !(error instanceof DamagedPart)) throw error;
      this.findings.push(damagedPart(error.part, error.detail));
      return undefined;
    }
  }

  private addPage(part: Part, epub: boolean): void {
    const { path } = part;
    const { text, encoding } = decodePage(part);
    const mustBeXml = epub || /\.xht(ml?)?$/i.test(path);
    // A browser goes by the file's ending. The XML declaration decides only where that says nothing.
    const isXml = mustBeXml || (!/\.html?$/i.test(path) && /^\s*<\?xml/.test(text));
    const { root, mode, damage } = isXml ? parseXhtml(text) : parseHtml(text);
    if (damage && (mustBeXml || !damage.includes("XML"))) this.findings.push(damagedPart(path, damage));
    const sheetElements: SheetElement[] = [];
    let base: string | undefined;
    let styles = 0;
    const elements = [...elementsUnder(root)];
    for (const [number, element] of elements.entries()) {
      element.number = number;
      const href = element.attributes.get("href")?.trim();
      if (element.name === "base" && href && !ABSOLUTE.test(href))
        base ??= resolveReference(path, href.replace(/\/$/, "/index.html"));
      if (
        (element.name !== "style" && element.name !== "link") ||
        !/^(text\/css.*)?$/i.test(element.attributes.get("type") ?? "")
      )
        continue;
      if (element.name === "style") {
        styles += 1;
        const id = `${path}#style-${styles}`;
        const name = `${baseName(path)} <style>${styles > 1 ? ` ${styles}` : ""}`;
        const css = element.content.filter((each) => typeof each === "string").join("");
        sheetElements.push({
          id,
          element,
          sheet: this.addSheet({ id, name, path, firstLine: element.line }, css, encoding),
        });
      } else if (href && relationsOf(element).includes("stylesheet"))
        sheetElements.push({ ...this.find(base ?? path, href, encoding), element });
    }
    this.pages.push({ path, root, elements, mode, colourScheme: colourSchemeOf(elements), sheetElements });
  }

  private addSheet(fields: Pick<Sheet, "id" | "name" | "path" | "firstLine">, text: string, encoding: string): Sheet {
    const sheet = readSheet({ ...fields, origin: "author", text });
    this.sheets.set(sheet.id, sheet);
    this.encodings.set(sheet, encoding);
    return sheet;
  }

  /** The site's root is not known, so `/a.css` is looked for in every folder above the page. */
  private partAt(from: string, href: string): Part | undefined {
    let part = this.container.get(resolveReference(from, href));
    if (!href.startsWith("/")) return part;
    for (let folder = folderOf(from); !part && folder; folder = folderOf(folder.slice(0, -1)))
      part = this.container.get(resolveReference(folder, href.slice(1)));
    return part;
  }

  private readData(from: string, href: string, linkedIn: string): SheetLink {
    const [file = from, number] = [from.split("#data-")[0], this.dataLinks.size + 1];
    const id = `${file}#data-${number}`;
    const data = readDataAddress(href);
    if (!data) return { id, sheet: undefined, unread: "address" };
    const { text, encoding } = decodeSheet(data.bytes, data.charset ?? linkedIn);
    const name = `${baseName(file)} data:${number > 1 ? ` ${number}` : ""}`;
    const refused = data.type === "text/css" ? undefined : "its data: address does not give the type text/css";
    return { id, sheet: this.addSheet({ id, name, path: id, firstLine: 1 }, text, encoding), refused };
  }

  private find(from: string, href: string, linkedIn: string): SheetLink {
    if (/^data:/i.test(href)) return entryOf(this.dataLinks, href, () => this.readData(from, href, linkedIn));
    if (ABSOLUTE.test(href)) return { id: href, sheet: undefined, unread: REMOTE.test(href) ? "remote" : "address" };
    const path = resolveReference(from, href);
    const exact = this.partAt(from, href);
    const name = baseName(path).toLowerCase();
    const sameName =
      exact || !this.hasNoFolders ? [] : this.container.parts.filter((each) => each.path.toLowerCase() === name);
    const part = exact ?? (sameName.length === 1 ? sameName[0] : undefined);
    if (!part || path === "")
      return { id: path || href, sheet: undefined, unread: this.container.isOutside(path) ? "outside" : "absent" };
    const sheet = entryOf(this.sheets, part.path, () => {
      const { text = "", encoding = linkedIn } =
        this.unlessDamaged(() => decodeSheet(textBytesOf(part), linkedIn)) ?? {};
      return this.addSheet({ id: part.path, name: baseName(part.path), path: part.path, firstLine: 1 }, text, encoding);
    });
    if (!exact)
      this.foundByName.set(
        sheet,
        `${from} asks for ${path}. The files came without their folders, so ${part.path} is taken to be that sheet.`,
      );
    return { id: sheet.id, sheet };
  }
}
