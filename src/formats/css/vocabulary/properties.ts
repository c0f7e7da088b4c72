import { ident } from "css-tree/dist/csstree.esm";
import mdn from "mdn-data/css/properties.json" with { type: "json" };
import { memoised } from "../../../lib/maps.ts";
import { CHROMIUM } from "./chromium.ts";

interface PropertyData {
  syntax: string;
  inherited: boolean;
  initial: string | string[];
  computed: string | string[];
  groups: string[];
}

const DATA = new Map(Object.entries(mdn as Record<string, PropertyData>));

export const SIDES = ["top", "right", "bottom", "left"];
const words = (text: string): string[] => text.trim().split(/\s+/);
const around = (pattern: string): string[] => SIDES.map((side) => pattern.replace("*", side));
const lines = (...edges: string[]): string[] =>
  edges.flatMap((edge) => ["width", "style", "color"].map((part) => `border-${edge}-${part}`));
const BORDER_IMAGE = words("source slice width outset repeat").map((part) => `border-image-${part}`);
const VARIANTS = words("caps ligatures numeric east-asian alternates position emoji").map((v) => `font-variant-${v}`);

/** Where MDN's lists are incomplete or out of order. Ambiguous values go to the first longhand that takes them. */
const SHORTHANDS = new Map<string, string[]>(
  Object.entries({
    margin: around("margin-*"),
    padding: around("padding-*"),
    inset: SIDES,
    "scroll-margin": around("scroll-margin-*"),
    "scroll-padding": around("scroll-padding-*"),
    border: [...lines(...SIDES), ...BORDER_IMAGE],
    "border-image": BORDER_IMAGE,
    "border-block": lines("block-start", "block-end"),
    "border-inline": lines("inline-start", "inline-end"),
    font: [
      ...words(`font-style font-weight font-stretch font-size line-height font-family font-optical-sizing
        font-size-adjust font-kerning font-feature-settings font-variation-settings font-language-override`),
      ...VARIANTS,
    ],
    "font-variant": VARIANTS,
    "font-synthesis": words("font-synthesis-weight font-synthesis-style font-synthesis-small-caps"),
    background: words("image position-x position-y size repeat attachment origin clip color").map(
      (part) => `background-${part}`,
    ),
    animation: words("duration timing-function delay iteration-count direction fill-mode play-state name").map(
      (part) => `animation-${part}`,
    ),
    transition: words("duration timing-function delay behavior property").map((part) => `transition-${part}`),
    "list-style": words("list-style-position list-style-image list-style-type"),
    outline: words("outline-style outline-width outline-color"),
    columns: words("column-width column-count"),
    "white-space": words("white-space-collapse text-wrap-mode"),
    "text-box": words("text-box-trim text-box-edge"),
    "grid-template": words("grid-template-rows grid-template-columns grid-template-areas"),
    grid: words("template-rows template-columns template-areas auto-flow auto-rows auto-columns").map(
      (part) => `grid-${part}`,
    ),
  }),
);

/** Where MDN gives prose, or not what Chromium has. */
const INITIALS = new Map(
  Object.entries({
    "font-family": '"Times New Roman"',
    "text-align": "start",
    "text-size-adjust": "auto",
    quotes: "auto",
    "row-rule-color": "currentcolor",
    stroke: "none",
    "outline-color": "currentcolor",
    "background-size": "auto",
    "justify-items": "normal",
    "ruby-position": "over",
    "text-emphasis-position": "over",
    "text-autospace": "no-autospace",
    "alignment-baseline": "auto",
    "-webkit-tap-highlight-color": "rgba(0, 0, 0, 0.18)",
  }),
);

const ALIASES = new Map(Object.entries(CHROMIUM.aliases));
const ADDED = new Map(Object.entries(CHROMIUM.added));
const ABSENT = new Set(CHROMIUM.absent);

export const isCustom = (name: string): boolean => name.startsWith("--");

/** Without escapes, and in lower case unless it is a variable's. */
export function plainName(written: string): string {
  const name = written.includes("\\") ? ident.decode(written) : written;
  return isCustom(name) ? name : name.toLowerCase();
}

/** The name under which a property cascades: `word-wrap` is `overflow-wrap`. */
export function canonicalName(written: string): string {
  const name = plainName(written);
  return ALIASES.get(name) ?? name;
}

/** Whether Chromium has a property of this canonical name. */
export function isProperty(name: string): boolean {
  return ADDED.has(name) || (DATA.has(name) && !ABSENT.has(name) && !/^-(?!webkit-)/.test(name));
}

/** Every longhand and shorthand, under its canonical name. */
export const propertyNames = (): string[] =>
  [...DATA.keys(), ...ADDED.keys()].filter((name) => isProperty(name) && !ALIASES.has(name));

/** Whether MDN lists it, as it does the properties of other browsers and of drafts. */
export const isListed = (name: string): boolean => DATA.has(name);

let everyLonghand: string[] | undefined;

/** Undefined for a longhand. */
export function longhandsOf(name: string): string[] | undefined {
  if (name === "all") {
    everyLonghand ??= propertyNames().filter(
      (each) =>
        !/^(-|all$|direction$|unicode-bidi$)|(^|-)(block|inline|start|end)(-|$)/.test(each) && !longhandsOf(each),
    );
    return everyLonghand;
  }
  const listed = SHORTHANDS.get(name) ?? DATA.get(name)?.computed ?? ADDED.get(name)?.longhands;
  return Array.isArray(listed) && name !== "stroke" ? listed : undefined;
}

export const initialValue = memoised((name: string): string | undefined => {
  const initial = INITIALS.get(name) ?? DATA.get(name)?.initial ?? (ADDED.get(name)?.initial || undefined);
  return typeof initial === "string" && name !== "all" && !isCustom(name) && !longhandsOf(name) ? initial : undefined;
});

export const isInherited = memoised(
  (name: string): boolean => DATA.get(name)?.inherited ?? ADDED.get(name)?.inherited ?? isCustom(name),
);

/** The specification that defines it: "CSS Fonts". */
export const moduleOf = (name: string): string => DATA.get(name)?.groups[0] ?? "";
