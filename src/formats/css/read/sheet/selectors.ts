import { calculateForAST } from "@bramus/specificity/core";
import {
  type CssNode,
  generate,
  ident,
  type PseudoClassSelector,
  parse,
  type SelectorList,
  type Selector as SelectorNode,
  tokenize,
  tokenTypes,
} from "css-tree/dist/csstree.esm";
import { trimmed } from "../../vocabulary/tokens.ts";
import {
  isKnownPseudoElement,
  KNOWN_PSEUDO_CLASSES,
  PSEUDO_ELEMENTS,
  UNDECIDED_PSEUDO_CLASSES,
} from "./pseudo-classes.ts";
import type { SyntaxSlip } from "./slips.ts";

export type Specificity = readonly [ids: number, classes: number, types: number];

/** One selector of a rule's list. */
export interface Selector {
  /** As written, with its parents filled in if it is nested. */
  text: string;
  /** What the element itself must match. */
  subject: string;
  pseudoElement: string | undefined;
  specificity: Specificity;
  /** Something that every match has, in lower case: "#id", ".class", a tag, "[attribute", or else "*". */
  key: string;
  /** The same for one of its ancestors. */
  ancestorKey: string;
  /** A pseudo-class in it that can't be decided. */
  undecided: string | undefined;
  /** Set on a selector that was meant, but that a browser does not apply. */
  slip?: SyntaxSlip;
}

const OLD_PSEUDO_ELEMENTS = new Set(["before", "after", "first-line", "first-letter"]);
const NEEDS_ARGUMENT = /^(not|has|lang|dir|nth-.*)$/;

function pseudoElementOf(node: CssNode): string | undefined {
  if (node.type !== "PseudoElementSelector" && node.type !== "PseudoClassSelector") return undefined;
  const name = node.name.toLowerCase();
  return node.type === "PseudoElementSelector" || OLD_PSEUDO_ELEMENTS.has(name) ? name : undefined;
}

/** Also drops from `:is()` and `:where()` what they forgive. */
function isValidPseudoClass({ name, children }: PseudoClassSelector): boolean {
  const lower = name.toLowerCase();
  const argument = children?.first;
  if (!KNOWN_PSEUDO_CLASSES.has(lower) || (NEEDS_ARGUMENT.test(lower) && !argument)) return false;
  const list = argument?.type === "Nth" ? argument.selector : argument;
  if (list?.type !== "SelectorList") return true;
  const valid = list.children.filter((inner) => isValid(inner as SelectorNode, lower === "has" ? "relative" : "inner"));
  if (lower !== "is" && lower !== "where") return valid.size === list.children.size;
  list.children = valid.isEmpty
    ? (parse(":where(:not(*))", { context: "selectorList" }) as SelectorList).children
    : valid;
  return true;
}

function isValid(selector: SelectorNode, place: "top" | "inner" | "relative"): boolean {
  let previous: CssNode | undefined;
  let pastPseudoElement: string | undefined;
  for (const node of selector.children) {
    const pseudoElement = pseudoElementOf(node);
    if (pseudoElement) {
      if (place !== "top" || !isKnownPseudoElement(pseudoElement)) return false;
      pastPseudoElement = pseudoElement;
    } else if (node.type === "PseudoClassSelector") {
      // Only the parts of controls have states: `::before:hover` is invalid.
      if (pastPseudoElement ? PSEUDO_ELEMENTS.includes(pastPseudoElement) : !isValidPseudoClass(node)) return false;
      if (place === "relative" && node.name.toLowerCase() === "has") return false;
    } else if (pastPseudoElement || node.type === "Percentage") return false;
    else if (node.type === "IdSelector" && /^-?\d/.test(node.name)) return false;
    else if (node.type === "TypeSelector" && previous && previous.type !== "Combinator") return false;
    else if (node.type === "Combinator" && (previous ? previous.type === "Combinator" : place !== "relative"))
      return false;
    previous = node;
  }
  return previous !== undefined && previous.type !== "Combinator";
}

const KEY_KINDS = ["IdSelector", "ClassSelector", "TypeSelector", "AttributeSelector"];

function keyOf(nodes: CssNode[]): string {
  const last = nodes.slice(nodes.findLastIndex((node) => node.type === "Combinator") + 1);
  for (const kind of KEY_KINDS) {
    const node = last.find((each) => each.type === kind);
    if (node?.type === "IdSelector") return `#${ident.decode(node.name)}`;
    if (node?.type === "ClassSelector") return `.${ident.decode(node.name)}`;
    if (node?.type === "TypeSelector" && !/[*|\\]/.test(node.name)) return node.name;
    if (node?.type === "AttributeSelector" && !/[|\\]/.test(node.name.name)) return `[${node.name.name}`;
  }
  return "*";
}

const leadsDown = (node: CssNode): boolean => node.type === "Combinator" && (node.name === " " || node.name === ">");

function selectorOf(node: SelectorNode, text: string): Selector {
  const { a, b, c } = calculateForAST(node);
  const nodes = node.children.toArray();
  const cut = nodes.findIndex(pseudoElementOf);
  const own = cut < 0 ? nodes : nodes.slice(0, cut);
  const open = own.length === 0 || own.at(-1)?.type === "Combinator";
  // Only `:is()` and `:where()` are changed by validation, and generating text is slow.
  const subject = cut < 0 && !/:(is|where)\(/i.test(text) ? text : own.map((each) => generate(each)).join("");
  return {
    text: text.replace(/\s+/g, " "),
    subject: open ? `${subject}*` : subject,
    // Anything after a pseudo-element makes it another target, which is not shown.
    pseudoElement: cut < 0 ? undefined : nodes.slice(cut).map(pseudoElementOf).join(":"),
    specificity: [a, b, c],
    key: keyOf(own).toLowerCase(),
    ancestorKey: keyOf(own.slice(0, Math.max(0, own.findLastIndex(leadsDown)))).toLowerCase(),
    undecided: text.match(/(?<=:)[\w-]+/g)?.find((name) => UNDECIDED_PSEUDO_CLASSES.has(name)),
  };
}

/** The selectors of a list, cut at its commas, with `nest` in place of each `&`. */
function piecesOf(list: string, nest: string): { text: string; nests: boolean }[] {
  if (!/[,&]/.test(list)) return [{ text: list, nests: false }];
  let piece = { text: "", nests: false };
  const pieces = [piece];
  let depth = 0;
  tokenize(list, (type: number, start: number, end: number) => {
    const token = list.slice(start, end);
    if (type === tokenTypes.Function || type === tokenTypes.LeftParenthesis) depth += 1;
    if (type === tokenTypes.RightParenthesis) depth -= 1;
    if (type === tokenTypes.Comma && depth === 0) {
      piece = { text: "", nests: false };
      pieces.push(piece);
    } else {
      piece.text += token === "&" ? nest : token;
      piece.nests ||= token === "&";
    }
  });
  return pieces;
}

export const splitSelectorList = (list: string): string[] => piecesOf(list, "&").map(({ text }) => trimmed(text));

/** Each level of nesting can multiply a selector's length. */
const LONGEST_SELECTOR = 20_000;

/** Undefined if any selector in the list is invalid, as the whole rule is then dropped. */
export function parseSelectors(list: string, parents?: Selector[]): Selector[] | undefined {
  const nest = parents ? `:is(${parents.map(({ text }) => text).join(", ")})` : ":where(:root)";
  const selectors: Selector[] = [];
  for (const piece of piecesOf(list, nest)) {
    const own = trimmed(piece.text);
    const text = parents && (!piece.nests || /^[>+~]/.test(own)) ? `${nest} ${own}` : own;
    if (own === "" || text.length > LONGEST_SELECTOR) return undefined;
    try {
      // css-tree would skip a byte-order mark at the start.
      const node = parse(text.replace(/^\uFEFF/, " $&"), { context: "selector" }) as SelectorNode;
      if (!isValid(node, "top")) return undefined;
      selectors.push(selectorOf(node, text));
    } catch {
      return undefined;
    }
  }
  return selectors;
}

export function compareSpecificity(a: Specificity, b: Specificity): number {
  return a[0] - b[0] || a[1] - b[1] || a[2] - b[2];
}
