import { damagedPart, type Finding } from "../../../../cascade/finding.ts";
import { DamagedPart } from "../../../../container/errors.ts";
import { checkSize, type Package } from "../../../../container/package.ts";
import type { Part } from "../../../../container/part.ts";
import { baseName, folderOf, resolveReference } from "../../../../container/paths.ts";
import { entryOf } from "../../../../lib/maps.ts";
import { type Import, readSheet, type Sheet } from "../sheet/sheet.ts";
import { decodePage, decodeSheet } from "./decode.ts";
import { type Element, elementsUnder, type PageMode } from "./element.ts";
import { parseHtml, parseXhtml } from "./parse-page.ts";
import { pagesOf } from "./spine.ts";

/** Where a `link` or an `@import` leads. */
export interface SheetLink {
  id: string;
  /** Undefined if it is not there. */
  sheet: Sheet | undefined;
  remote?: boolean;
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
  sheetElements: SheetElement[];
}

const REMOTE = /^([a-z][a-z\d+.-]*:|\/\/)/i;

export const relationsOf = (link: Element): string[] => link.attributes.get("rel")?.toLowerCase().split(/\s+/) ?? [];

/** Every page of the document with every sheet that it reaches, whatever the medium or the rule set. */
export class Site {
  readonly pages: Page[] = [];
  readonly sheets = new Map<string, Sheet>();
  readonly imports = new Map<Import, SheetLink>();
  readonly findings: Finding[] = [];
  /** By sheet: a sentence on how it was found, where that was by its name alone. */
  readonly foundByName = new Map<Sheet, string>();
  private readonly container: Package;
  private readonly hasNoFolders: boolean;
  private readonly encodings = new Map<Sheet, string>();

  constructor(container: Package) {
    this.container = container;
    this.hasNoFolders = container.parts.every(({ path }) => !path.includes("/"));
    const { parts, epub } = pagesOf(container, this.findings);
    checkSize(parts);
    for (const part of parts) this.unlessDamaged(() => this.addPage(part, epub), parts.length === 1);
    // The map grows as imports are found.
    for (const sheet of this.sheets.values())
      for (const each of sheet.imports)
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
    const mustBeXml = epub || /\.xht(ml)?$/i.test(path);
    const { root, mode, damage } = mustBeXml || /^\s*<\?xml/.test(text) ? parseXhtml(text) : parseHtml(text);
    if (damage && (mustBeXml || !damage.includes("XML"))) this.findings.push(damagedPart(path, damage));
    const sheetElements: SheetElement[] = [];
    let base: string | undefined;
    let styles = 0;
    const elements = [...elementsUnder(root)];
    for (const [number, element] of elements.entries()) {
      element.number = number;
      const href = element.attributes.get("href")?.trim();
      if (element.name === "base" && href && !REMOTE.test(href))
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
    this.pages.push({ path, root, elements, mode, sheetElements });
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

  private find(from: string, href: string, linkedIn: string): SheetLink {
    if (REMOTE.test(href)) return { id: href.replace(/^(data:[^,]*),.*/is, "$1"), sheet: undefined, remote: true };
    const path = resolveReference(from, href);
    const exact = this.partAt(from, href);
    const name = baseName(path).toLowerCase();
    const sameName =
      exact || !this.hasNoFolders ? [] : this.container.parts.filter((each) => each.path.toLowerCase() === name);
    const part = exact ?? (sameName.length === 1 ? sameName[0] : undefined);
    if (!part || path === "") return { id: path || href, sheet: undefined };
    const sheet = entryOf(this.sheets, part.path, () => {
      const { text = "", encoding = linkedIn } = this.unlessDamaged(() => decodeSheet(part, linkedIn)) ?? {};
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
