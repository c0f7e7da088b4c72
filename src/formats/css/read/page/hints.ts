import { matchesGrammar } from "../../vocabulary/grammar.ts";
import { closest, type Element, XHTML } from "./element.ts";

/** An old formatting attribute, as the declaration that it stands for. */
export interface Hint {
  attribute: string;
  name: string;
  value: string;
}

type Translate = (value: string) => Record<string, string | undefined>;

function dimension(value: string): string | undefined {
  const [, number, percent] = /^\s*(\d+(?:\.\d+)?)(%?)/.exec(value) ?? [];
  return number && number + (percent || "px");
}

/** HTML makes a colour of any text at all. */
function colour(written: string): string | undefined {
  const value = written.trim();
  if (value === "" || /^transparent$/i.test(value)) return undefined;
  if (/^(#[\da-f]{3}|[a-z]+)$/i.test(value) && matchesGrammar("color", value)) return value;
  const digits = value
    .slice(0, 128)
    .replace(/^#/, "")
    .replace(/[^\da-f]/gi, "0");
  const size = Math.max(1, Math.ceil(digits.length / 3));
  let channels = [0, 1, 2].map((at) =>
    digits
      .padEnd(size * 3, "0")
      .slice(at * size, (at + 1) * size)
      .slice(-8),
  );
  while (channels.every((channel) => channel.length > 2 && channel[0] === "0"))
    channels = channels.map((channel) => channel.slice(1));
  return `#${channels.map((channel) => channel.slice(0, 2).padStart(2, "0")).join("")}`;
}

const FONT_SIZES = ["x-small", "small", "medium", "large", "x-large", "xx-large", "xxx-large"];

function fontSize(value: string): string | undefined {
  const size = Number.parseInt(value, 10) + (/^\s*[+-]/.test(value) ? 3 : 0);
  return FONT_SIZES[Math.min(7, Math.max(1, size)) - 1];
}

const MARKERS = new Map(
  Object.entries({ 1: "decimal", a: "lower-alpha", A: "upper-alpha", i: "lower-roman", I: "upper-roman" }),
);
const isSide = (value: string): boolean => /^(left|right)$/i.test(value);
const centred = (value: string): string => value.toLowerCase().replace("middle", "center");
const floated: Translate = (value) =>
  isSide(value) ? { float: value } : { "margin-inline": centred(value) === "center" ? "auto" : undefined };
const borderWidth = (value: string): string => dimension(value) ?? "1px";

const CELLS = "td|th|tr|thead|tbody|tfoot|col|colgroup";
const EMBEDDED = "img|iframe|embed|object|video";

const ROWS: [attribute: string, tags: string, Translate][] = [
  [
    "align",
    `div|p|${CELLS}`,
    (value) => ({ "text-align": centred(value).replace(/^(left|right|center)$/, "-webkit-$1") }),
  ],
  ["align", "h[1-6]", (value) => ({ "text-align": centred(value) })],
  ["align", "table", floated],
  [
    "align",
    EMBEDDED,
    (value) => (isSide(value) ? { float: value, "vertical-align": "top" } : { "vertical-align": value }),
  ],
  ["valign", CELLS, (value) => ({ "vertical-align": value })],
  ["bgcolor", `body|table|${CELLS}`, (value) => ({ "background-color": colour(value) })],
  ["text", "body", (value) => ({ color: colour(value) })],
  ["color", "font|hr", (value) => ({ color: colour(value) })],
  ["face", "font", (value) => ({ "font-family": value })],
  ["size", "font", (value) => ({ "font-size": fontSize(value) })],
  ["width", `table|td|th|col|colgroup|hr|${EMBEDDED}`, (value) => ({ width: dimension(value) })],
  ["height", `table|td|th|tr|${EMBEDDED}`, (value) => ({ height: dimension(value) })],
  ["hspace", EMBEDDED, (value) => ({ "margin-left": dimension(value), "margin-right": dimension(value) })],
  ["vspace", EMBEDDED, (value) => ({ "margin-top": dimension(value), "margin-bottom": dimension(value) })],
  ["border", "img|object", (value) => ({ "border-width": dimension(value), "border-style": "solid" })],
  [
    "border",
    "table",
    (value) => ({
      "border-width": borderWidth(value),
      "border-style": borderWidth(value) === "0px" ? undefined : "outset",
    }),
  ],
  ["cellspacing", "table", (value) => ({ "border-spacing": dimension(value) })],
  ["nowrap", "td|th", () => ({ "white-space": "nowrap" })],
  ["clear", "br", (value) => ({ clear: value.replace(/^all$/i, "both") })],
  [
    "type",
    "ol|ul|li",
    (value) => ({ "list-style-type": MARKERS.get(value) ?? /^(disc|circle|square|none)$/i.exec(value)?.[0] }),
  ],
];
const HINTS = ROWS.map(([attribute, tags, translate]) => ({ attribute, tags: new RegExp(`^(${tags})$`), translate }));

/** What a table's attributes give its cells. */
const FROM_TABLE: [string, Translate][] = [
  ["cellpadding", (value) => ({ padding: dimension(value) })],
  [
    "border",
    (value) =>
      borderWidth(value) === "0px" ? {} : { "border-width": "1px", "border-style": "inset", "border-color": "inherit" },
  ],
];

const SVG_ATTRIBUTE = /^((fill|stroke|font|stop)(-.+)?|color|opacity|display|visibility|text-anchor|width|height)$/;

export function hintsOf(element: Element): Hint[] {
  const hints: Hint[] = [];
  const add = (holder: Element | undefined, attribute: string, translate: Translate): void => {
    const written = holder?.attributes.get(attribute);
    if (written === undefined) return;
    for (const [name, value] of Object.entries(translate(written)))
      if (value !== undefined && matchesGrammar(name, value)) hints.push({ attribute, name, value });
  };
  if (element.namespace.endsWith("/svg")) {
    for (const name of element.attributes.keys())
      if (SVG_ATTRIBUTE.test(name))
        add(element, name, (value) => ({
          [name]: /(width|height|size)$/.test(name) ? value.replace(/^[\d.]+$/, "$&px") : value,
        }));
  }
  if (element.namespace !== XHTML) return hints;
  for (const { attribute, tags, translate } of HINTS)
    if (element.attributes.has(attribute) && tags.test(element.name)) add(element, attribute, translate);
  const table = /^t[dh]$/.test(element.name) ? closest(element, ({ name }) => name === "table") : undefined;
  for (const [attribute, translate] of FROM_TABLE) add(table, attribute, translate);
  return hints;
}
