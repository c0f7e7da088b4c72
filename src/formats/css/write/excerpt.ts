import { tokenize, tokenTypes } from "css-tree/dist/csstree.esm";
import { strToU8 } from "fflate";
import { folderOf } from "../../../container/paths.ts";
import { redactText } from "../../../lib/redact-text.ts";
import { replacerOf } from "../../../lib/redaction.ts";
import type { Excerpt, Options } from "../../format.ts";
import type { ElementRef } from "../read/content.ts";
import { type Element, holdsNoText, XHTML } from "../read/page/element.ts";
import type { Page, SheetLink, Site } from "../read/page/site.ts";
import type { Sheet } from "../read/sheet/sheet.ts";
import { namesInSelectors, redactionOf } from "../redaction.ts";

/** They format an element, or decide which sheets and rules apply, and hold no words of the page. */
const FORMATTING_ATTRIBUTE = new RegExp(
  `^(${`xmlns(:.*)? (xml:)?lang dir rel media type align valign clear nowrap noshade bgcolor text [av]?link (border)?color
  face size width height border frame rules cell(padding|spacing) [hv]space (col|row)?span cols rows start reversed compact
  wrap margin(width|height) (top|left|right|bottom)margin hidden open checked disabled`
    .split(/\s+/)
    .join("|")})$`,
);
const ATTRIBUTE_SELECTOR =
  /\[\s*(?:[\w*-]*\|(?!=))?((?:\\.|[\w-])+)\s*(?:[~|^$*]?=\s*(?:"([^"]*)"|'([^']*)'|([^\]\s]*)))?/g;
const VOID = /^(area|base|br|col|embed|hr|img|input|link|meta|param|source|track|wbr)$/;
/** It beats any `@charset` of the original, which need not have been UTF-8. */
const BYTE_ORDER_MARK = "\uFEFF";

const escaped = (text: string): string => text.replace(/[&<>"]/g, (each) => `&#${each.charCodeAt(0)};`);
const isColourScheme = ({ name, attributes }: Element): boolean =>
  name === "meta" && attributes.get("name")?.toLowerCase() === "color-scheme";

/** By the name of an attribute, without its prefix: the values that selectors compare it with. */
function valuesInSelectors(site: Site): Map<string, string[]> {
  const values = new Map<string, string[]>();
  for (const { rules } of site.sheets.values())
    for (const { text } of rules.flatMap(({ selectors }) => selectors))
      for (const [, written = "", ...value] of text.matchAll(ATTRIBUTE_SELECTOR)) {
        const name = written.toLowerCase().replace(/^.*\\:/, "");
        values.set(name, [...(values.get(name) ?? []), value.join("")]);
      }
  return values;
}

function redactedExcept(value: string, kept: string[]): string {
  let shown = redactText(value);
  for (const each of kept.filter(Boolean))
    for (let at = value.indexOf(each); at >= 0; at = value.indexOf(each, at + 1))
      shown = shown.slice(0, at) + each + shown.slice(at + each.length);
  return shown;
}

/** Those that selectors may ask about: the element's children, its ancestors and all their children. */
function elementsNeeded({ elements, sheetElements }: Page, selected: Element): Set<Element> {
  const kept = new Set<Element>();
  for (let each: Element | undefined = selected; each; each = each.parent)
    for (const near of [each, ...each.children]) kept.add(near);
  for (const start of [...sheetElements.map(({ element }) => element), ...elements.filter(isColourScheme)])
    for (let each: Element | undefined = start; each; each = each.parent) kept.add(each);
  return kept;
}

class ExcerptWriter {
  readonly files = new Map<string, string>();
  /** Gives a path or a sheet's id its stand-in. */
  readonly renamed: (name: string) => string;
  private readonly site: Site;
  private readonly redact: boolean;
  private readonly maskValues: (shown: string) => string;
  private readonly names: Set<string>;
  private readonly values: Map<string, string[]>;
  private readonly paths = new Map<Sheet, string>();

  constructor(site: Site, redact: boolean) {
    const { names = [], maskValues = String } = redact ? redactionOf(site) : {};
    this.site = site;
    this.redact = redact;
    this.renamed = replacerOf(names);
    this.maskValues = maskValues;
    this.names = namesInSelectors(site);
    this.values = valuesInSelectors(site);
  }

  /** Keeps every line where it is. `addresses` are those of the imports, by the offsets of their rules. */
  css(text: string, addresses = new Map<number, string>()): string {
    let written = "";
    let [address, inNamespace, brackets]: [string | undefined, boolean, number] = [undefined, false, 0];
    tokenize(text, (type: number, start: number, end: number) => {
      const token = text.slice(start, end);
      const isString = type === tokenTypes.String || type === tokenTypes.BadString;
      const isUrl = type === tokenTypes.Url || type === tokenTypes.BadUrl;
      if (type === tokenTypes.AtKeyword) [address, inNamespace] = [addresses.get(start), /^@namespace$/i.test(token)];
      if (type === tokenTypes.LeftSquareBracket) brackets += 1;
      if (type === tokenTypes.RightSquareBracket) brackets = Math.max(0, brackets - 1);
      if (/^[;{}]$/.test(token)) [address, inNamespace, brackets] = [undefined, false, 0];
      if (address !== undefined && (isString || isUrl)) {
        written += isUrl ? `url("${address}")` : `"${address}"`;
        address = undefined;
      } else if (!this.redact || ((isString || isUrl) && (inNamespace || brackets > 0))) written += token;
      else if (isUrl) written += `url(${redactText(token.slice(token.indexOf("(") + 1))}`;
      else if (type === tokenTypes.Comment) written += redactText(token);
      else written += isString ? this.maskValues(token) : token;
    });
    return written;
  }

  /** `from` is the path that it is written at. */
  private sheetText(sheet: Sheet, from: string): string {
    const addresses = sheet.imports.map((each): [number, string] => [
      each.at,
      this.addressOf(this.site.imports.get(each), each.href, from),
    ]);
    return this.css(sheet.text, new Map(addresses));
  }

  /** Writes the sheet that a link leads to, and gives the way there. */
  private addressOf(link: SheetLink | undefined, href: string, from: string): string {
    const sheet = link?.refused ? undefined : link?.sheet;
    if (!sheet) {
      const scheme = /^[a-z]+:(?=\/\/)/i.exec(href)?.[0] ?? "";
      return (this.redact ? scheme + redactText(href.slice(scheme.length)) : href).replace(/["\\\n]/g, encodeURI);
    }
    let path = this.paths.get(sheet);
    if (path === undefined) {
      path = /#data-\d+$/.test(sheet.id) ? `data-${this.paths.size + 1}.css` : this.renamed(sheet.path);
      this.paths.set(sheet, path);
      this.files.set(path, BYTE_ORDER_MARK + this.sheetText(sheet, path));
    }
    return folderOf(from).replace(/[^/]+/g, "..") + path.split("/").map(encodeURIComponent).join("/");
  }

  private attributeValue(element: Element, name: string, value: string): string | undefined {
    // A name with a space is the reader's own second entry for one with a prefix.
    if (!/^[^\s"'<>/=]+$/.test(name) || /^on|^srcdoc$/.test(name) || element.name === "base") return undefined;
    const namesSheet = name === "title" && /^(link|style)$/.test(element.name);
    if (!this.redact || FORMATTING_ATTRIBUTE.test(name) || namesSheet || isColourScheme(element)) return value;
    if (name === "style") return this.css(value);
    const asked = this.values.get(name.toLowerCase().replace(/^.*:/, ""));
    const sign = name === "id" ? "#" : name === "class" ? "." : undefined;
    const word = (each: string): string =>
      this.names.has(sign + each) ? each : asked ? redactedExcept(each, asked) : "";
    if (sign) return value.replace(/\S+/g, word).trim() || undefined;
    return asked || /^(href|placeholder|value|background)$/.test(name) ? redactedExcept(value, asked ?? []) : undefined;
  }

  /** Gives the selected element's number in the new page. */
  page(page: Page, selected: Element, path: string): number {
    const kept = elementsNeeded(page, selected);
    const links = new Map(page.sheetElements.map((link) => [link.element, link]));
    const isXml = page.mode === "xml";
    const markupOf = (element: Element): string => {
      const { name, namespace, parent, content } = element;
      const link = links.get(element);
      const attributes = new Map<string, string | undefined>();
      for (const [key, value] of element.attributes) attributes.set(key, this.attributeValue(element, key, value));
      if (link && name === "link")
        attributes.set("href", this.addressOf(link, element.attributes.get("href")?.trim() ?? "", path));
      if (name === "meta") for (const key of ["charset", "http-equiv"]) attributes.delete(key);
      if (name === "script") attributes.delete("src");
      if (isXml && namespace !== parent?.namespace) attributes.set("xmlns", namespace);
      const written = [...attributes].map(([key, value]) => (value === undefined ? "" : ` ${key}="${escaped(value)}"`));
      const start = `<${name}${written.join("")}>`;
      if (!isXml && namespace === XHTML && VOID.test(name)) return start;
      const css = name === "style" && link?.sheet ? this.sheetText(link.sheet, path) : "";
      const inner = content.map((piece) => {
        if (typeof piece !== "string") return kept.has(piece) ? markupOf(piece) : "";
        return element === selected && !holdsNoText(element) ? escaped(this.redact ? redactText(piece) : piece) : "";
      });
      return `${start}${isXml ? escaped(css) : css}${inner.join("")}</${name}>`;
    };
    this.files.set(path, "");
    this.files.set(path, `${BYTE_ORDER_MARK}${page.mode === "html" ? "<!doctype html>" : ""}${markupOf(page.root)}`);
    return page.elements.filter((element) => kept.has(element)).indexOf(selected);
  }
}

/** One element with its own text, what lies around it emptied, and the page's sheets whole. */
export function excerptOf(site: Site, { page, element }: ElementRef, options: Options, redact: boolean): Excerpt {
  const writer = new ExcerptWriter(site, redact);
  const path = writer.renamed(page.path).replace(/(\.x?html?)?$/i, page.mode === "xml" ? ".xhtml" : ".html");
  const at = writer.page(page, element, path);
  const { "user-css": userSheet, "sheets-off": off, ...rest } = options;
  const idIn = (id: string): string =>
    id.startsWith(`${page.path}#`) ? path + id.slice(page.path.length) : writer.renamed(id);
  const ids = off ? (JSON.parse(off) as unknown[]).map(String).map(idIn) : [];
  const written = ids.filter((id) => writer.files.has(id.replace(/#style-\d+$/, "")));
  return {
    files: [...writer.files].map(([name, text]) => ({ path: name, bytes: strToU8(text) })),
    options: {
      ...rest,
      ...(userSheet && { "user-css": writer.css(userSheet) }),
      ...(written.length > 0 && { "sheets-off": JSON.stringify(written) }),
    },
    at,
  };
}
