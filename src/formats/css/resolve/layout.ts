import { isTokenFunction, isTokenString, isTokenWhitespace, TokenType, tokenize } from "@csstools/css-tokenizer";
import { fold } from "../../../cascade/stack.ts";
import { entryOf } from "../../../lib/maps.ts";
import type { LayoutRequest } from "../../format.ts";
import type { ElementRef } from "../read/content.ts";
import { closest, type Element, holdsNoText, XHTML } from "../read/page/element.ts";
import { PSEUDO_ELEMENTS } from "../read/sheet/pseudo-classes.ts";
import { isCustom, SIDES } from "../vocabulary/properties.ts";
import type { ElementStyle } from "./element-style.ts";
import type { PageResolver } from "./page-resolver.ts";

/** The page is written anew from these tags and attributes alone, so nothing in it can run or be fetched. */
const TAGS = new Set(
  `html body a abbr acronym address article aside b bdi bdo big blockquote br button canvas caption center cite code col
  colgroup dd del details dfn dialog dir div dl dt em fieldset figcaption figure font footer form h1 h2 h3 h4 h5 h6 header
  hgroup hr i img input ins kbd label legend li main mark menu meter nav nobr ol optgroup option output p pre progress q rp
  rt ruby s samp search section select small span strike strong sub summary sup svg table tbody td textarea tfoot th thead
  tr tt u ul var wbr`.split(/\s+/),
);
const ATTRIBUTES = new Set(
  "colspan rowspan span type size rows cols open multiple lang dir hidden start viewbox".split(" "),
);
const VOID = /^(br|col|hr|img|input|wbr)$/;
const EMBEDDED = /^(iframe|embed|object|video|audio)$/;
const LEFT_OUT = /^(head|link|meta|base|title|template|datalist|source|track|param)$/;

const POLICY = `<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">`;
const SNAPPED = [
  "width",
  "height",
  ...SIDES.flatMap((side) => [side, `margin-${side}`, `padding-${side}`, `border-${side}-width`]),
];

const UNSAFE_TOKENS = new Set([
  TokenType.URL,
  TokenType.BadURL,
  TokenType.BadString,
  TokenType.OpenCurly,
  TokenType.CloseCurly,
  TokenType.Semicolon,
  TokenType.AtKeyword,
]);

/** The value written anew from its tokens; undefined if it could fetch something or reach out of its declaration. */
function safeValue(css: string): string | undefined {
  let text = "";
  let depth = 0;
  for (const token of tokenize({ css })) {
    if (
      UNSAFE_TOKENS.has(token[0]) ||
      (isTokenFunction(token) && /url|src|image|attr|cross-fade/i.test(token[4].value))
    )
      return undefined;
    if (isTokenString(token))
      text += `"${token[4].value.replace(/[<"\\\n\r\f]/g, (each) => `\\${each.charCodeAt(0).toString(16)} `)}"`;
    else if (isTokenWhitespace(token) || token[0] === TokenType.Comment) text += " ";
    else if (/[<\\]/.test(token[1])) return undefined;
    else {
      text += token[1];
      depth += Number(/[([]$/.test(token[1])) - Number(/^[)\]]$/.test(token[1]));
    }
  }
  return depth === 0 ? text : undefined;
}

/** The winners of the project's cascade. What only the browser's defaults set is left to the browser. */
function declarationsOf(style: ElementStyle): string {
  const own = style.layers.filter(({ rank, edited }) => rank.origin !== "user-agent" || rank.kind === "hint" || edited);
  const names = new Set(own.flatMap(({ chain }) => [...(chain.first?.block.values.keys() ?? [])]));
  let text = "";
  for (const name of names) {
    if (isCustom(name) || !/^[\w-]+$/.test(name) || /^(animation|transition)/.test(name)) continue;
    const cascaded = style.cascaded(name);
    const shorthand = cascaded.unknown && cascaded.layer?.longhand(name)?.unsplit?.shorthand;
    const value = safeValue(cascaded.text ?? (cascaded.from === "parent" ? "inherit" : "initial"));
    if (value !== undefined && fold(style, name).winner) text += `${shorthand || name}:${value};`;
  }
  return text;
}

const escaped = (text: string): string => text.replace(/[&<>"]/g, (each) => `&#${each.charCodeAt(0)};`);
const isLeftOut = (element: Element): boolean =>
  LEFT_OUT.test(element.name) ||
  (holdsNoText(element) && element.name !== "iframe") ||
  (element.parent !== undefined && (element.parent.namespace !== XHTML || EMBEDDED.test(element.parent.name)));

function tagOf({ name, namespace }: Element): string {
  if (EMBEDDED.test(name)) return "canvas";
  return TAGS.has(name) && (namespace === XHTML || name === "svg") ? name : "span";
}

function pageOf(resolver: PageResolver, target: Element): string {
  const classes = new Map<string, number>();
  const written = new Map<ElementStyle, string>();
  const pseudoElements = PSEUDO_ELEMENTS.filter((name) =>
    [...resolver.sheets.uses.keys()].some((sheet) => sheet.origin !== "user-agent" && sheet.pseudoElements.has(name)),
  );
  const classOf = (element: Element, pseudoElement?: string): string => {
    const style = resolver.styleOf(element, pseudoElement);
    const rule = entryOf(
      written,
      style,
      () => `${pseudoElement ? `::${pseudoElement}` : ""}{${declarationsOf(style)}}`,
    );
    return rule.endsWith("{}") ? "" : `s${entryOf(classes, rule, () => classes.size)}`;
  };
  let body = "";
  const pending: (Element | { markup: string } | string)[] = [resolver.page.root];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    if (typeof next === "string") body += escaped(next);
    else if ("markup" in next) body += next.markup;
    else if (!isLeftOut(next)) {
      const element = next;
      const tag = tagOf(element);
      const kept = [...element.attributes].filter(
        ([name]) => ATTRIBUTES.has(name.toLowerCase()) || (name === "value" && tag === "input"),
      );
      const names = [undefined, ...pseudoElements].map((pseudoElement) => classOf(element, pseudoElement));
      body += `<${tag} class="${names.join(" ").trim()}"${kept.map(([name, value]) => ` ${name}="${escaped(value)}"`).join("")}${element === target ? " data-target" : ""}>`;
      if (VOID.test(tag)) continue;
      pending.push({ markup: `</${tag}>` });
      for (const piece of element.content.toReversed()) pending.push(piece);
    }
  }
  const sheet = [...classes].map(([rule, number]) => `.s${number}${rule}`).join("\n");
  return `${resolver.page.mode === "quirks" ? "" : "<!doctype html>"}<meta charset="utf-8">${POLICY}<style>${sheet}</style>${body}`;
}

export function layoutOf(
  resolver: PageResolver,
  { element, pseudoElement }: ElementRef,
): LayoutRequest | { unavailable: string } {
  const style = resolver.styleOf(element, pseudoElement);
  if (closest(element, (each) => resolver.styleOf(each).text("display") === "none") || style.text("display") === "none")
    return { unavailable: "It is not shown, so it is never laid out." };
  if (closest(element, isLeftOut))
    return { unavailable: "The insides of drawings, formulas and embedded content are not laid out here." };
  const sheets = [...resolver.sheets.uses.keys()];
  const notes = [
    resolver.page.elements.some(({ name }) => name === "img" || EMBEDDED.test(name)) &&
      "Pictures and embedded content are not loaded, so sizes that depend on them may differ.",
    sheets.some(({ webFonts }) => webFonts.length > 0) &&
      "The page’s own fonts are not loaded, so sizes that depend on text may differ.",
    sheets.some(({ groups }) => groups.some(({ name }) => name === "container" || name === "scope")) &&
      "Rules under @container and @scope are left out.",
  ];
  return {
    html: pageOf(resolver, element),
    selector: "[data-target]",
    pseudoElement: pseudoElement && `::${pseudoElement}`,
    viewport: style.environment.viewport,
    snapped: SNAPPED,
    notes: notes.filter((note) => note !== false),
  };
}
