import { baseName, folderOf, resolveReference } from "../../container/paths.ts";
import { redactText } from "../../lib/redact-text.ts";
import { type Redaction, type Replacement, splitEnding, standInsFor } from "../../lib/redaction.ts";
import { classesOf, type Element, labelOf } from "./read/page/element.ts";
import type { Site } from "./read/page/site.ts";
import { agentSheet } from "./read/sheet/agent-sheet.ts";
import { declarationsIn } from "./resolve/rule-layers.ts";

const USUAL_FOLDER =
  /^(\P{L}{0,2}|OEBPS|OPS|EPUB|META-INF|text|x?html|css|styles?|stylesheets|assets|static|fonts?)$/iu;
/** Strings in these are names of fonts or languages, as in a variable such as `--font-body`. */
const HAS_PUBLIC_STRINGS = /font|locale|^--.*(serif|sans|mono|typeface|family)/i;
/** The closing mark may have been cut off. An apostrophe after a letter opens no string. */
const STRING = String.raw`"[^"\\]*(?:\\.[^"\\]*)*"?|(?<![\p{L}\p{N}])'[^'\\]*(?:\\.[^'\\]*)*'?`;
const ATTRIBUTE_SELECTOR = String.raw`\[[^\]="']+=\s*(?:${STRING})\s*[is]?\s*\]`;
const COMMENT = String.raw`\/\*.*?(?:\*\/|$)`;
const ADDRESS = String.raw`(?<=\burl\(\s{0,8})[^\s"')][^)]*|\b[a-z]+:\/\/\S+`;
const PRIVATE_SYNTAX = new RegExp(`(${ATTRIBUTE_SELECTOR})|${COMMENT}|${ADDRESS}|${STRING}`, "gisu");
const START_TAG = /^<[^\s<>]+( [^\s=]+="[^"]*")*>$/;

/** The ids and classes that selectors name, each with its `#` or `.`. */
export function namesInSelectors(site: Site): Set<string> {
  const names = new Set<string>();
  for (const { rules } of site.sheets.values())
    for (const { text } of rules.flatMap(({ selectors }) => selectors))
      for (const [name] of text.matchAll(/[#.](?:\\.|[\w-]|\P{ASCII})+/gu)) names.add(name.replace(/\\(.)/g, "$1"));
  return names;
}

function publicStrings(site: Site, elements: Element[]): Set<string> {
  const valuesOf = (name: string): string[] => [
    ...new Set(elements.flatMap(({ attributes }) => attributes.get(name) ?? [])),
  ];
  const fonts = [
    ...[agentSheet(true), ...site.sheets.values()].flatMap(({ rules }) => rules.flatMap((rule) => rule.declarations)),
    ...valuesOf("style").flatMap(declarationsIn),
  ].flatMap(({ name, value }) => (HAS_PUBLIC_STRINGS.test(name) ? value : []));
  const quoted = new RegExp(STRING, "gsu");
  return new Set([
    "Times New Roman",
    ...valuesOf("lang"),
    ...fonts.flatMap((value) => [...value.matchAll(quoted)].map(([string]) => string.slice(1, -1))),
    // A computed value puts a name of several words in quotes.
    ...[...fonts, ...valuesOf("face")].flatMap((value) => value.split(",").map((family) => family.trim())),
  ]);
}

/** Masks comments, addresses, and strings other than these. */
function withoutPrivateSyntax(shown: string, kept: ReadonlySet<string>): string {
  return shown.replace(PRIVATE_SYNTAX, (found, selector?: string) => {
    if (selector || kept.has(found.slice(1, -1))) return found;
    // A sentence goes on after a quotation that was cut short.
    const cut = /["']$/.test(found) ? -1 : found.indexOf("…”");
    return cut < 0 ? redactText(found) : redactText(found.slice(0, cut)) + withoutPrivateSyntax(found.slice(cut), kept);
  });
}

/** For each sheet that is not where its link says, the spellings of its address: its id first. */
function unreadAddresses(site: Site): string[][] {
  const links = site.pages.flatMap(({ path, sheetElements }) =>
    sheetElements.map((link) => ({ from: path, href: link.element.attributes.get("href")?.trim(), link })),
  );
  const imports = [...site.sheets.values()].flatMap(({ path, imports, dropped }) => [
    ...imports.map((each) => ({ from: path, href: each.href, link: site.imports.get(each) })),
    ...dropped.flatMap(({ cause, text }) =>
      cause === "late-import" ? { from: path, href: text, link: undefined } : [],
    ),
  ]);
  const isPrivate = (address: string): boolean => !site.sheets.has(address) && !USUAL_FOLDER.test(address);
  return [...links, ...imports]
    .map(({ from, href, link }) => {
      // The address of a data: sheet is never shown.
      if (href && /^data:/i.test(href)) return [];
      if (!href || !link) return href ? [href] : [];
      if (link.sheet) return [resolveReference(from, href)];
      return link.unread === "remote" || link.unread === "address"
        ? [link.id, href]
        : [link.id, href, baseName(link.id)];
    })
    .map((spellings) => spellings.filter(isPrivate));
}

/** Pages, folders and unread sheets lose their names, and so do the ids and classes that no selector uses. */
export function redactionOf(site: Site): Redaction {
  const elements = site.pages.flatMap((page) => page.elements);
  const inSelectors = namesInSelectors(site);
  const isUnused = (sign: string, name: string): boolean => name !== "" && !inSelectors.has(sign + name);
  const idOf = ({ attributes }: Element): string => attributes.get("id") ?? "";
  const unusedNames = (element: Element): string[] => [
    ...[idOf(element)].filter((id) => isUnused("#", id)),
    ...classesOf(element).filter((name) => isUnused(".", name)),
  ];

  const sheets = [...site.sheets.values()]
    .filter(({ id, path }) => id === path && !/#data-\d+$/.test(id))
    .map(({ path }) => path);
  const faulty = site.findings.flatMap(({ subjects }) => subjects).filter((path) => !site.sheets.has(path));
  const pages = [...site.pages.map(({ path }) => path), ...faulty];
  const folders = [...new Set([...pages, ...sheets].map(folderOf))].filter(Boolean).map((path) => path.slice(0, -1));
  const addresses = unreadAddresses(site);
  const addressIds = addresses.flatMap((spellings) => spellings.slice(0, 1));
  const stemOf = (path: string): string => splitEnding(baseName(path))[0];
  const pageStems = new Set(pages.map(stemOf));
  const standIns = standInsFor([
    ...pageStems,
    ...folders.flatMap((folder) => folder.split("/")).filter((step) => !USUAL_FOLDER.test(step)),
    ...addressIds,
    ...elements.flatMap(unusedNames),
  ]);

  const standIn = (name: string): string => standIns.get(name) ?? redactText(name);
  const folderStandIn = (folder: string): string =>
    folder.replace(/[^/]+/g, (step) => (USUAL_FOLDER.test(step) ? step : standIn(step)));
  // A sheet keeps its name, unless it is named after a page.
  const fileStandIn = (path: string): string =>
    pageStems.has(stemOf(path)) ? standIn(stemOf(path)) + splitEnding(path)[1] : baseName(path);
  const shownId = (id: string): string => (isUnused("#", id) ? standIn(id) : id);
  const shownClasses = (list: string): string =>
    list.replace(/\S+/g, (name) => (isUnused(".", name) ? standIn(name) : name));
  const shownLabel = (element: Element): string => {
    const attributes = { id: shownId(idOf(element)), class: shownClasses(classesOf(element).join(" ")) };
    return labelOf({ ...element, attributes: new Map(Object.entries(attributes)) });
  };

  const kept = publicStrings(site, elements);
  const shownAttribute = (name: string, value: string): string => {
    if (name === "id") return shownId(value);
    if (name === "class") return shownClasses(value);
    if (name === "style") return withoutPrivateSyntax(value.replaceAll("&quot;", '"'), kept).replaceAll('"', "&quot;");
    return /^(background|src|href)$/.test(name) ? redactText(value) : value;
  };

  return {
    names: [
      ...[...pages, ...sheets].map((path): Replacement => [path, folderStandIn(folderOf(path)) + fileStandIn(path)]),
      ...addressIds.map((id): Replacement => [id, `${standIn(id)}.css`]),
      ...[...pages, ...sheets].map((path): Replacement => [baseName(path), fileStandIn(path)]),
      ...addresses.flatMap(([id = "", ...others]) => others.map((other): Replacement => [other, `${standIn(id)}.css`])),
      // A whole label, since the id `fff` alone would also match a colour.
      ...elements.flatMap((each): Replacement[] =>
        unusedNames(each).length > 0 ? [[labelOf(each), shownLabel(each)]] : [],
      ),
    ],
    wholeStrings: folders.map((folder) => [folder, folderStandIn(folder)]),
    // The source view shows an element as its start tag, whose quotation marks are not those of CSS strings.
    maskValues: (shown) =>
      START_TAG.test(shown)
        ? shown.replace(/ ([^\s=]+)="([^"]*)"/g, (_, name, value) => ` ${name}="${shownAttribute(name, value)}"`)
        : withoutPrivateSyntax(shown, kept),
  };
}
