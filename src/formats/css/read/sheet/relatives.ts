import { isTraversal, SelectorType, type Selector as Token } from "css-what";
import nthCheck from "nth-check";
import { entryOf, groupBy } from "../../../../lib/maps.ts";
import type { Element } from "../page/element.ts";

export type ElementTest = (element: Element) => boolean;

const nextSibling = (element: Element): Element | undefined => element.parent?.children[element.position + 1];

/** Both remember their answers, so that asking about every element of a page is one pass over it. */
function anyDescendant(test: ElementTest): ElementTest {
  const known = new WeakMap<Element, boolean>();
  const within: ElementTest = (element) => {
    const found = known.get(element) ?? element.children.some((child) => test(child) || within(child));
    known.set(element, found);
    return found;
  };
  return within;
}

function anyLaterSibling(test: ElementTest): ElementTest {
  const lastMatch = new WeakMap<Element, number>();
  return ({ parent, position }) => {
    if (!parent) return false;
    const last = lastMatch.get(parent) ?? parent.children.findLastIndex(test);
    lastMatch.set(parent, last);
    return last > position;
  };
}

/** Whether any ancestor, or any earlier sibling, passes. Remembers its answers, and is no recursion. */
export function anyBefore(combinator: SelectorType, test: ElementTest): ElementTest {
  const step = (element: Element): Element | undefined =>
    combinator === SelectorType.Sibling ? element.parent?.children[element.position - 1] : element.parent;
  const atOrBefore = new WeakMap<Element, boolean>();
  return (element) => {
    const waiting: Element[] = [];
    let current = step(element);
    for (; current && !atOrBefore.has(current); current = step(current)) waiting.push(current);
    let found = current !== undefined && atOrBefore.get(current) === true;
    for (const each of waiting.reverse()) {
      found ||= test(each);
      atOrBefore.set(each, found);
    }
    return found;
  };
}

function across(combinator: SelectorType, test: ElementTest): ElementTest {
  if (combinator === SelectorType.Child) return (element) => element.children.some(test);
  if (combinator === SelectorType.Sibling) return anyLaterSibling(test);
  if (combinator !== SelectorType.Adjacent) return anyDescendant(test);
  return (element) => {
    const next = nextSibling(element);
    return next !== undefined && test(next);
  };
}

/**
 * One selector within `:has()`, followed forwards from the element. css-select's own lets the element stand for
 * its descendant in `:has(a b)`, and looks for the `b` of `:has(+ a:not(b))` inside the element.
 */
export function relativeTest(tokens: Token[], compile: (compound: Token[]) => ElementTest): ElementTest {
  let test: ElementTest = () => true;
  for (let end = tokens.length; end > 0; ) {
    const at = tokens.slice(0, end).findLastIndex(isTraversal);
    const [own, rest] = [compile(tokens.slice(at + 1, end)), test];
    test = across(tokens[at]?.type ?? SelectorType.Descendant, (element) => own(element) && rest(element));
    end = at;
  }
  return test;
}

/** `:nth-child()` and its kin. css-select's own count the siblings afresh for each element. */
export function nthTest(name: string, formula: string, among?: ElementTest): ElementTest {
  const check = nthCheck(formula);
  const [fromEnd, ofType] = [name.includes("last"), name.endsWith("type")];
  if (!among && !ofType)
    return ({ parent, position }) => check(fromEnd ? (parent?.children.length ?? 1) - 1 - position : position);
  const matchesAmong = (siblings: Element[]): Set<Element> => {
    const rows = groupBy(among ? siblings.filter(among) : siblings, (each) => (ofType ? each.name : ""));
    return new Set(
      [...rows.values()].flatMap((row) => row.filter((_, at) => check(fromEnd ? row.length - 1 - at : at))),
    );
  };
  const byParent = new Map<Element | undefined, Set<Element>>();
  return (element) =>
    entryOf(byParent, element.parent, () => matchesAmong(element.parent?.children ?? [element])).has(element);
}
