import { groupBy } from "../../../../lib/maps.ts";
import { matchesGrammar } from "../../vocabulary/grammar.ts";
import { closest, type Element, XHTML } from "./element.ts";

/** An old formatting attribute, as the declaration that it stands for. */
export interface Hint {
  attribute: string;
  /** The element that has the attribute: this one, its table or the body. */
  holder: Element;
  name: string;
  value: string;
}

type Translate = (value: string, holder: Element) => Record<string, string | undefined>;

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

const PICTURE_ALIGNMENTS = new Map(
  Object.entries({
    left: "top",
    right: "top",
    top: "top",
    texttop: "text-top",
    middle: "-webkit-baseline-middle",
    center: "-webkit-baseline-middle",
    absmiddle: "middle",
    abscenter: "middle",
    bottom: "baseline",
    baseline: "baseline",
    absbottom: "bottom",
  }),
);

const alignedPicture: Translate = (value) => ({
  float: isSide(value) ? value : undefined,
  "vertical-align": PICTURE_ALIGNMENTS.get(value.toLowerCase()),
});

/** `-webkit-center` and its kin align the blocks inside too. */
const alignedBlocks = (value: string): string => centred(value).replace(/^(left|right|center)$/, "-webkit-$1");
const margins =
  (first: string, second: string): Translate =>
  (value) => ({ [`margin-${first}`]: dimension(value), [`margin-${second}`]: dimension(value) });
const solidRule = (fill: string | undefined): ReturnType<Translate> => ({
  "border-style": "solid",
  "border-color": fill,
  "background-color": fill,
});

/** For `frame` and `rules`, the sides that have a line: top, right, bottom, left. */
const FRAMES = new Map(
  Object.entries({
    void: "",
    above: "t",
    below: "b",
    hsides: "tb",
    lhs: "l",
    rhs: "r",
    vsides: "rl",
    box: "trbl",
    border: "trbl",
  }),
);
const RULES = new Map(Object.entries({ none: "", groups: "", rows: "tb", cols: "rl", all: "trbl" }));
const sidesOf = (table: Element, attribute: "frame" | "rules"): string | undefined =>
  (attribute === "frame" ? FRAMES : RULES).get(table.attributes.get(attribute)?.toLowerCase() ?? "");
const bySide = (sides: string, lined: string, bare: string): string =>
  [..."trbl"].map((side) => (sides.includes(side) ? lined : bare)).join(" ");
const lineStyle = (table: Element, shaded: string): string => (table.attributes.has("bordercolor") ? "solid" : shaded);

const tableBorder: Translate = (value, table) => ({
  "border-width": borderWidth(value),
  "border-style":
    borderWidth(value) === "0px" || sidesOf(table, "frame") !== undefined ? undefined : lineStyle(table, "outset"),
});

const tableFrame: Translate = (_, table) => {
  const sides = sidesOf(table, "frame");
  const width = table.attributes.has("border") ? undefined : "thin";
  return sides === undefined ? {} : { "border-width": width, "border-style": bySide(sides, "solid", "hidden") };
};

const tableRules: Translate = (_, table) => {
  const framed = sidesOf(table, "frame") !== undefined || borderWidth(table.attributes.get("border") ?? "0") !== "0px";
  return sidesOf(table, "rules") === undefined
    ? {}
    : { "border-collapse": "collapse", "border-style": framed ? undefined : "hidden" };
};

const CELLS = "td|th|tr|thead|tbody|tfoot|col|colgroup";
const PICTURES = "img|iframe|embed|object|input";
const EMBEDDED = `${PICTURES}|video|marquee`;

const ROWS: [attribute: string, tags: string, Translate][] = [
  ["align", "div|p", (value) => ({ "text-align": alignedBlocks(value) })],
  ["align", CELLS, (value) => ({ "text-align": /^absmiddle$/i.test(value) ? "center" : alignedBlocks(value) })],
  [
    "align",
    `(?!(div|p|table|caption|hr|marquee|${CELLS}|${PICTURES})$).*`,
    (value) => ({ "text-align": centred(value) }),
  ],
  ["align", "table", floated],
  ["align", "caption", (value) => ({ "caption-side": value })],
  [
    "align",
    "hr",
    (value) => ({
      "margin-left": /^left$/i.test(value) ? "0" : "auto",
      "margin-right": /^right$/i.test(value) ? "0" : "auto",
    }),
  ],
  ["align", PICTURES, alignedPicture],
  ["valign", CELLS, (value) => ({ "vertical-align": value })],
  ["bgcolor", `body|table|marquee|${CELLS}`, (value) => ({ "background-color": colour(value) })],
  [
    "background",
    `body|table|${CELLS}`,
    (value) => ({ "background-image": value.trim() ? `url(${JSON.stringify(value.trim())})` : undefined }),
  ],
  ["text", "body", (value) => ({ color: colour(value) })],
  ["marginwidth", "body", margins("left", "right")],
  ["leftmargin", "body", margins("left", "right")],
  ["marginheight", "body", margins("top", "bottom")],
  ["topmargin", "body", margins("top", "bottom")],
  ["color", "font", (value) => ({ color: colour(value) })],
  ["color", "hr", (value) => solidRule(colour(value))],
  ["noshade", "hr", (_, { attributes }) => (attributes.has("color") ? {} : solidRule("gray"))],
  ["face", "font", (value) => ({ "font-family": value })],
  ["size", "font", (value) => ({ "font-size": fontSize(value) })],
  ["width", `table|td|th|col|colgroup|hr|${EMBEDDED}`, (value) => ({ width: dimension(value) })],
  ["height", `table|td|th|tr|${EMBEDDED}`, (value) => ({ height: dimension(value) })],
  ["hspace", EMBEDDED, margins("left", "right")],
  ["vspace", EMBEDDED, margins("top", "bottom")],
  ["border", "img|object|input", (value) => ({ "border-width": dimension(value), "border-style": "solid" })],
  ["frameborder", "iframe", (value) => ({ "border-width": Number.parseInt(value, 10) ? undefined : "0" })],
  ["border", "table", tableBorder],
  ["bordercolor", "table", (value) => ({ "border-color": colour(value) })],
  ["frame", "table", tableFrame],
  ["rules", "table", tableRules],
  ["cellspacing", "table", (value) => ({ "border-spacing": dimension(value) })],
  ["nowrap", "td|th", () => ({ "white-space": "nowrap" })],
  ["wrap", "pre", () => ({ "white-space": "pre-wrap" })],
  ["wrap", "textarea", (value) => (/^off$/i.test(value) ? { "white-space": "pre", "overflow-wrap": "normal" } : {})],
  ["clear", "br", (value) => ({ clear: value.replace(/^all$/i, "both") })],
  ["type", "ol|li", (value) => ({ "list-style-type": MARKERS.get(value) })],
  ["type", "ul|li", (value) => ({ "list-style-type": /^(disc|circle|square|none)$/i.exec(value)?.[0] })],
];
const HINTS = groupBy(
  ROWS.map(([attribute, tags, translate]) => ({ attribute, tags: new RegExp(`^(${tags})$`), translate })),
  ({ attribute }) => attribute,
);

const isCell = ({ name }: Element): boolean => name === "td" || name === "th";

const cellBorder: Translate = (value, table) =>
  borderWidth(value) === "0px" || sidesOf(table, "rules") !== undefined
    ? {}
    : { "border-width": "1px", "border-style": lineStyle(table, "inset"), "border-color": "inherit" };

const cellRules: Translate = (_, table) => {
  const sides = sidesOf(table, "rules");
  return sides
    ? { "border-width": "1px", "border-style": bySide(sides, "solid", "none"), "border-color": "inherit" }
    : {};
};

/** Attributes that format other elements than their own: the holder, the attribute, and those elements. */
const FROM_ANCESTORS: [holder: string, attribute: string, (element: Element) => boolean, Translate][] = [
  ["table", "cellpadding", isCell, (value) => ({ padding: dimension(value) })],
  ["table", "border", isCell, cellBorder],
  ["table", "rules", isCell, cellRules],
  [
    "table",
    "rules",
    ({ name }) => /^t(head|body|foot)$/.test(name),
    (value) => (/^groups$/i.test(value) ? { "border-block": "thin solid" } : {}),
  ],
  [
    "body",
    "link",
    ({ name, attributes }) => name === "a" && attributes.has("href"),
    (value) => ({ color: colour(value) }),
  ],
];

/** Whether an attribute of this element formats it, or elements within it. */
export const isFormatting = (element: Element, attribute: string): boolean =>
  FROM_ANCESTORS.some(([holder, name]) => holder === element.name && name === attribute) ||
  hintsOf(element).some((hint) => hint.attribute === attribute);

const SVG_ATTRIBUTE = /^((fill|stroke|font|stop)(-.+)?|color|opacity|display|visibility|text-anchor|width|height)$/;

export function hintsOf(element: Element): Hint[] {
  const hints: Hint[] = [];
  const add = (holder: Element | undefined, attribute: string, translate: Translate): void => {
    const written = holder?.attributes.get(attribute);
    if (!holder || written === undefined) return;
    for (const [name, value] of Object.entries(translate(written, holder)))
      if (value !== undefined && matchesGrammar(name, value)) hints.push({ attribute, holder, name, value });
  };
  if (element.namespace.endsWith("/svg")) {
    for (const name of element.attributes.keys())
      if (SVG_ATTRIBUTE.test(name))
        add(element, name, (value) => ({
          [name]: /(width|height|size)$/.test(name) ? value.replace(/^[\d.]+$/, "$&px") : value,
        }));
  }
  // Only an input that is a picture takes a picture's attributes.
  if (
    element.namespace !== XHTML ||
    (element.name === "input" && !/^image$/i.test(element.attributes.get("type") ?? ""))
  )
    return hints;
  // Of two attributes that set one property, the later wins.
  for (const attribute of element.attributes.keys())
    for (const { tags, translate } of HINTS.get(attribute) ?? [])
      if (tags.test(element.name)) add(element, attribute, translate);
  for (const [holder, attribute, reaches, translate] of FROM_ANCESTORS)
    if (reaches(element))
      add(
        closest(element, ({ name }) => name === holder),
        attribute,
        translate,
      );
  return hints;
}
