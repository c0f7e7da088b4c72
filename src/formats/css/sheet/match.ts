import { compile, type Options } from "css-select";
import { parse, SelectorType, type Selector as Token } from "css-what";
import { entryOf } from "../../../cascade/group.ts";
import { classesOf, type Element, type Mode, XHTML } from "../page/element.ts";
import { PSEUDO_CLASSES } from "./pseudo-classes.ts";
import { compareSpecificity, type Selector } from "./selectors.ts";
import type { Rule, Sheet } from "./sheet.ts";

type Test = (element: Element) => boolean;

/** A rule that matches, by the most specific of its selectors that does. */
export interface Match {
  rule: Rule;
  selector: Selector;
  tests: Partial<Record<Mode, Test>>;
}

const NAMESPACE = "-namespace";

function adapterFor(mode: Mode): Options<Element, Element>["adapter"] {
  const attribute = (element: Element, name: string): string | undefined =>
    name === NAMESPACE ? element.namespace : element.attributes.get(name);
  return {
    isTag: (node): node is Element => node !== undefined,
    getAttributeValue: attribute,
    hasAttrib: (element, name) => attribute(element, name) !== undefined,
    getName: (element) => (mode === "xml" ? element.name : element.name.toLowerCase()),
    getChildren: (element) => element.children,
    getParent: (element) => element.parent ?? null,
    getSiblings: (element) => element.parent?.children ?? [element],
    prevElementSibling: (element) => element.parent?.children[element.position - 1] ?? null,
    getText: () => "",
    removeSubsets: (elements) => elements,
  };
}

/** css-select knows no namespaces, so they become tests of attributes. */
function adapted(token: Token, namespaces: Map<string, string>): Token[] {
  if (token.type === SelectorType.Pseudo) {
    if (Array.isArray(token.data))
      return [{ ...token, data: token.data.map((inner) => inner.flatMap((each) => adapted(each, namespaces))) }];
    return [PSEUDO_CLASSES[token.name] === ":not(*)" ? { ...token, data: null } : token];
  }
  if (!("namespace" in token) || token.namespace === null) return [token];
  const uri = namespaces.get(token.namespace) ?? XHTML;
  const plain = { ...token, namespace: null };
  if (token.namespace === "*" || token.namespace === "") return [plain];
  if (plain.type === SelectorType.Attribute) return [{ ...plain, name: `${uri} ${plain.name}` }];
  return [plain, ...(parse(`[${NAMESPACE}=${JSON.stringify(uri)}]`)[0] ?? [])];
}

function compiled({ rule, selector }: Match, mode: Mode): Test {
  // css-select's own `:nth-child` is slow among many siblings, but only it knows `of`.
  const { "nth-child": _first, "nth-last-child": _last, ...withoutNth } = PSEUDO_CLASSES;
  try {
    const tokens = parse(selector.subject).map((each) =>
      each.flatMap((token) => adapted(token, rule.sheet.namespaces)),
    );
    return compile<Element, Element>(tokens, {
      adapter: adapterFor(mode),
      xmlMode: mode === "xml",
      quirksMode: mode === "quirks",
      relativeSelector: false,
      pseudos: /\bof\b(?!-)/.test(selector.subject) ? withoutNth : PSEUDO_CLASSES,
    });
  } catch {
    // What css-select refuses, such as an argument to `:root`, browsers refuse too.
    return () => false;
  }
}

const indexes = new WeakMap<Sheet, Map<string, Match[]>>();

/** Selectors by their pseudo-element and key, so that an element is tested only against those that might match. */
function indexOf(sheet: Sheet): Map<string, Match[]> {
  let index = indexes.get(sheet);
  if (index) return index;
  index = new Map();
  for (const rule of sheet.rules)
    for (const selector of rule.selectors)
      entryOf(index, `${selector.pseudoElement ?? ""} ${selector.key}`, () => []).push({ rule, selector, tests: {} });
  indexes.set(sheet, index);
  return index;
}

export function keysOf(element: Element): string[] {
  const keys = ["*", element.name, ...classesOf(element).map((name) => `.${name}`)];
  for (const [name, value] of element.attributes) keys.push(`[${name}`, ...(name === "id" ? [`#${value}`] : []));
  return keys.map((key) => key.toLowerCase());
}

/** The rules of a sheet that match an element, or with `pseudoElement` that part of it. `keys` are the element's. */
export function matchesIn(sheet: Sheet, element: Element, keys: string[], mode: Mode, pseudoElement = ""): Match[] {
  const index = indexOf(sheet);
  const best = new Map<Rule, Match>();
  for (const key of keys) {
    for (const match of index.get(`${pseudoElement} ${key}`) ?? []) {
      match.tests[mode] ??= compiled(match, mode);
      if (!match.tests[mode](element)) continue;
      const rival = best.get(match.rule);
      if (!rival || compareSpecificity(match.selector.specificity, rival.selector.specificity) > 0)
        best.set(match.rule, match);
    }
  }
  return [...best.values()];
}
