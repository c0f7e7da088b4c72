import { isSimpleBlockNode, isTokenNode } from "@csstools/css-parser-algorithms";
import { isTokenString } from "@csstools/css-tokenizer";
import { absoluteNumber, type Viewport } from "../../vocabulary/numbers.ts";
import {
  type Component,
  componentsOf,
  contentsOf,
  functionName,
  keywordOf,
  rewritten,
  splitAtCommas,
  textOf,
  withoutEscapes,
  withoutSpace,
} from "../../vocabulary/tokens.ts";
import { validated } from "../../vocabulary/validity.ts";
import { splitImportance } from "./parse-sheet.ts";
import { parseSelectors } from "./selectors.ts";

export interface Device {
  medium: string;
  viewport: Viewport;
}

/** Undefined is CSS's "unknown": neither it nor its negation holds. */
type Truth = boolean | undefined;

/** `not`, `and` and `or` over brackets, as `@media` and `@supports` share them. */
function truthOf(nodes: Component[], test: (node: Component) => Truth): Truth {
  const operand = (node: Component | undefined): Truth => {
    if (!node || isTokenNode(node)) return undefined;
    const inner = withoutSpace(contentsOf(node));
    const nested = isSimpleBlockNode(node) && (keywordOf(inner[0]) === "not" || contentsOf(inner[0]).length > 0);
    return nested && !/[<>=]/.test(String(inner[1])) ? truthOf(inner, test) : test(node);
  };
  if (keywordOf(nodes[0]) === "not") {
    const truth = nodes.length === 2 ? operand(nodes[1]) : undefined;
    return truth === undefined ? undefined : !truth;
  }
  const joiners = new Set(nodes.filter((_, at) => at % 2 === 1).map(keywordOf));
  const any = joiners.delete("or");
  if (!any) joiners.delete("and");
  if (joiners.size > 0 || nodes.length % 2 === 0) return undefined;
  const truths = nodes.filter((_, at) => at % 2 === 0).map(operand);
  if (truths.includes(any)) return any;
  return truths.includes(undefined) ? undefined : !any;
}

/** A desktop with a mouse and no special preferences. */
function featuresOf({ medium, viewport: { width, height } }: Device): Map<string, number | string> {
  const sizes = { width, height, "aspect-ratio": width / height };
  return new Map<string, number | string>([
    ...Object.entries(sizes).flatMap(([name, size]) => [[name, size] as const, [`device-${name}`, size] as const]),
    ...Object.entries({
      orientation: height >= width ? "portrait" : "landscape",
      resolution: 1,
      "device-pixel-ratio": 1,
      "transform-3d": 1,
      color: 8,
      "color-index": 0,
      monochrome: 0,
      grid: 0,
      hover: "hover",
      "any-hover": "hover",
      pointer: "fine",
      "any-pointer": "fine",
      update: medium === "print" ? "none" : "fast",
      "overflow-block": medium === "print" ? "paged" : "scroll",
      "overflow-inline": medium === "print" ? "none" : "scroll",
      "color-gamut": "srgb",
      "dynamic-range": "standard",
      "display-mode": "browser",
      scripting: "enabled",
      "forced-colors": "none",
      "prefers-color-scheme": "light",
      "prefers-contrast": "no-preference",
      "prefers-reduced-motion": "no-preference",
      "prefers-reduced-transparency": "no-preference",
    }),
  ]);
}

const SCALES = new Map(Object.entries({ "": 1, px: 1, dppx: 1, x: 1, dpi: 1 / 96, dpcm: 2.54 / 96 }));

function amountOf(text: string): number {
  const [, number, unit = "", divisor = "1"] = /^(-?[\d.]+)([a-z]*)\s*(?:\/\s*([\d.]+))?$/.exec(text) ?? [];
  return (Number(number) * (SCALES.get(unit) ?? Number.NaN)) / Number(divisor);
}

function compares(left: number, sign: string, right: number): Truth {
  if (Number.isNaN(left + right)) return undefined;
  return (
    (sign.includes("=") && left === right) || (sign[0] === "<" && left < right) || (sign[0] === ">" && left > right)
  );
}

function featureHolds(node: Component, device: Device): Truth {
  if (!isSimpleBlockNode(node)) return undefined;
  const units = { viewport: device.viewport, relative: (unit: string) => (/^r?em$/.test(unit) ? 16 : undefined) };
  const text = rewritten(node.value, (each) => absoluteNumber(each, units))
    .toLowerCase()
    .replace("-webkit-", "");
  const [, limit, bare, wanted] = /^\s*(min-|max-)?([\w-]+)\s*:(.*)$/s.exec(text) ?? [];
  const sign = limit ? `${limit === "min-" ? ">" : "<"}=` : "=";
  const terms = (bare ? [bare, sign, wanted ?? ""] : text.split(/([<>]=?|=)/)).map((term) => term.trim());
  const features = featuresOf(device);
  const name = terms.find((term) => features.has(term));
  const actual = features.get(name ?? "");
  if (actual === undefined) return undefined;
  if (terms.length === 1) return actual !== 0 && actual !== "none" && actual !== "no-preference";
  if (typeof actual === "string") return bare && !limit ? actual === terms[2] : undefined;
  // A length needs its unit: `(min-width: 600)` never holds.
  const isBare = (term: string): boolean =>
    /(width|height)$/.test(name ?? "") && Number(term) !== 0 && !term.endsWith("px");
  const amount = (term = ""): number => (term === name ? actual : isBare(term) ? Number.NaN : amountOf(term));
  const first = compares(amount(terms[0]), terms[1] ?? "", amount(terms[2]));
  return terms.length > 3 ? first && compares(amount(terms[2]), terms[3] ?? "", amount(terms[4])) : first;
}

function queryHolds(nodes: Component[], device: Device): boolean {
  const test = (node: Component): Truth => featureHolds(node, device);
  const first = keywordOf(nodes[0]);
  const modified = first === "not" || first === "only";
  const [type, joiner, ...rest] = nodes.slice(Number(modified));
  const medium = keywordOf(type);
  if (medium === undefined) return truthOf(nodes, test) === true;
  if (joiner && (keywordOf(joiner) !== "and" || rest.length === 0)) return false;
  const truth = (medium === "all" || medium === device.medium) && (!joiner || truthOf(rest, test));
  return truth === (first !== "not");
}

export function mediaHolds(list: string, device: Device): boolean {
  const nodes = withoutSpace(componentsOf(list));
  return list.trim() === "" || splitAtCommas(nodes).some((query) => queryHolds(query, device));
}

/** Parts a media list from the name that the draft allows after it. */
export function splitSheetName(list: string): { media: string; name: string | undefined } {
  const nodes = /["']/.test(list) ? componentsOf(list.trim()) : [];
  const last = nodes.at(-1);
  if (!isTokenNode(last) || !isTokenString(last.value)) return { media: list, name: undefined };
  return { media: textOf(nodes.slice(0, -1)), name: last.value[4].value };
}

function isSupported(node: Component): boolean {
  const text = textOf(contentsOf(node));
  const kind = functionName(node);
  if (kind === "selector") return parseSelectors(text)?.length === 1;
  if (kind) return /^font-(format|tech)$/.test(kind) && !/svg|embedded|graphite|incremental/i.test(text);
  const [, name, value] = /^([^\s:]+)\s*:(.*)$/s.exec(text) ?? [];
  return (
    name !== undefined && !validated({ name, value: splitImportance(withoutEscapes(value?.trim() ?? "")).value }).fault
  );
}

export function supportsHolds(condition: string): boolean {
  return truthOf(withoutSpace(componentsOf(condition)), isSupported) === true;
}
