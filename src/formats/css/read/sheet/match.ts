import { compile, type Options } from "css-select";
import { type AttributeSelector, parse, SelectorType, type Selector as Token } from "css-what";
import { entryOf, memoised } from "../../../../lib/maps.ts";
import { classesOf, type Element, type PageMode } from "../page/element.ts";
import { INTERACTION_STATES, PSEUDO_CLASSES } from "./pseudo-classes.ts";
import { anyBefore, type ElementTest, nthTest, relativeTest } from "./relatives.ts";
import { compareSpecificity, type Selector } from "./selectors.ts";
import type { Rule, Sheet } from "./sheet.ts";

/** A rule that matches, by the most specific of its selectors that does. */
export interface SelectorMatch {
  rule: Rule;
  selector: Selector;
  /** Among the selectors of its sheet. */
  order: number;
  tests: Partial<Record<PageMode, ElementTest>>;
}

const NAMESPACE = "-namespace";
/** css-select tries every way to place the steps of `a b c` and of `a ~ b ~ c`, which is quickest for only a few. */
const MAX_FREE_STEPS = 3;

const isFreeStep = ({ type }: Token): boolean => type === SelectorType.Descendant || type === SelectorType.Sibling;

const isClass = (token: Token): token is AttributeSelector =>
  token.type === SelectorType.Attribute && token.name === "class" && token.ignoreCase === "quirks";
const hasWord = (text: string, word: string): boolean => text.includes(word) && text.split(/\s/).includes(word);

const adapterFor = memoised((mode: PageMode): Options<Element, Element>["adapter"] => {
  const attribute = ({ namespace, attributes }: Element, name: string): string | undefined => {
    if (!name.startsWith("* ")) return name === NAMESPACE ? namespace : attributes.get(name);
    return attributes.get(name.slice(2)) ?? [...attributes].find(([key]) => key.endsWith(name.slice(1)))?.[1];
  };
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
});

/** css-select knows no namespaces, so they become tests of attributes. An undeclared prefix stands for any. */
function withoutNamespace(token: Token, namespaces: Map<string, string>): Token[] {
  if (!("namespace" in token) || token.namespace === null) return [token];
  const uri = namespaces.get(token.namespace);
  const plain = { ...token, namespace: null };
  if (token.namespace === "") return [plain];
  if (plain.type === SelectorType.Attribute) return [{ ...plain, name: `${uri ?? "*"} ${plain.name}` }];
  return uri === undefined ? [plain] : [plain, ...(parse(`[${NAMESPACE}=${JSON.stringify(uri)}]`)[0] ?? [])];
}

function compiled(tokens: Token[], namespaces: Map<string, string>, mode: PageMode): ElementTest {
  const pseudos: Record<string, string | ElementTest> = Object.create(PSEUDO_CLASSES);
  const inner = (selector: Token[]): ElementTest => compiled(selector, namespaces, mode);
  const standIn = (test: ElementTest): Token[] => {
    const name = `-own-${Object.keys(pseudos).length}`;
    pseudos[name] = test;
    return [{ type: SelectorType.Pseudo, name, data: null }];
  };
  const adapted = (token: Token): Token[] => {
    // In XML, `epub:type` is the attribute `type` in a namespace, and no attribute has a colon in its name.
    if (mode === "xml" && token.type === SelectorType.Attribute && token.name.includes(":"))
      return standIn(() => false);
    // css-select would compile a regular expression for each class that a sheet names.
    if (mode !== "quirks" && isClass(token))
      return standIn((element) => hasWord(element.attributes.get("class") ?? "", token.value));
    if (token.type !== SelectorType.Pseudo) return withoutNamespace(token, namespaces);
    const { name, data } = token;
    if (INTERACTION_STATES.includes(name)) return standIn(() => false);
    if (typeof data === "string" && /^nth-/.test(name)) {
      const [, formula = data, list] = /^(.*?)\s+of\b(.*)$/is.exec(data) ?? [];
      const among = list === undefined ? undefined : inner([{ ...token, name: "is", data: parse(list.trim()) }]);
      return standIn(nthTest(name, formula, among));
    }
    if (!Array.isArray(data)) return [token];
    if (name !== "has") return [{ ...token, data: data.map(adaptedAll) }];
    const tests = data.map((selector) => relativeTest(selector, inner));
    return standIn((element) => tests.some((test) => test(element)));
  };
  const adaptedAll = (selector: Token[]): Token[] => {
    if (selector.filter(isFreeStep).length <= MAX_FREE_STEPS) return selector.flatMap(adapted);
    let test: Token[] = [];
    let start = 0;
    for (const [at, token] of selector.entries()) {
      if (!isFreeStep(token)) continue;
      test = standIn(anyBefore(token.type, finished([...test, ...selector.slice(start, at).flatMap(adapted)])));
      start = at + 1;
    }
    return [...test, ...selector.slice(start).flatMap(adapted)];
  };
  const options = { xmlMode: mode === "xml", quirksMode: mode === "quirks", relativeSelector: false };
  const finished = (selector: Token[]): ElementTest =>
    compile<Element, Element>([selector], { ...options, adapter: adapterFor(mode), pseudos });
  return finished(adaptedAll(tokens));
}

function testOf({ rule, selector }: SelectorMatch, mode: PageMode): ElementTest {
  try {
    return compiled(parse(selector.subject)[0] ?? [], rule.sheet.namespaces, mode);
  } catch {
    // What css-select refuses, such as an argument to `:root`, browsers refuse too.
    return () => false;
  }
}

/** Selectors by their pseudo-element and key, and then by their ancestor's key. */
type SelectorIndex = Map<string, Map<string, SelectorMatch[]>>;

const indexes = new WeakMap<Sheet, SelectorIndex>();

/** With it, an element is tested only against the selectors that might match. */
function indexOf(sheet: Sheet): SelectorIndex {
  let index = indexes.get(sheet);
  if (index) return index;
  index = new Map();
  let order = 0;
  for (const rule of sheet.rules)
    for (const selector of rule.selectors) {
      const byAncestor = entryOf(index, `${selector.pseudoElement ?? ""} ${selector.key}`, () => new Map());
      entryOf(byAncestor, selector.ancestorKey, () => []).push({ rule, selector, order, tests: {} });
      order += 1;
    }
  indexes.set(sheet, index);
  return index;
}

export function keysOf(element: Element): string[] {
  const keys = ["*", element.name, ...classesOf(element).map((name) => `.${name}`)];
  for (const [name, value] of element.attributes) keys.push(`[${name}`, ...(name === "id" ? [`#${value}`] : []));
  return keys.map((key) => key.toLowerCase());
}

const keysFromRoot = new WeakMap<Element, Set<string>>();

/** The keys of an element and of all its ancestors. */
function keysDownTo(element: Element | undefined): Set<string> {
  if (!element) return new Set("*");
  const keys = keysFromRoot.get(element) ?? new Set([...keysDownTo(element.parent), ...keysOf(element)]);
  keysFromRoot.set(element, keys);
  return keys;
}

/** Those whose ancestor's key is one of `above`, in the order of the sheet. */
function candidates(byAncestor: Map<string, SelectorMatch[]>, above: Set<string>): SelectorMatch[] {
  const found: SelectorMatch[] = [];
  for (const key of byAncestor.size < above.size ? byAncestor.keys() : above)
    if (above.has(key)) for (const match of byAncestor.get(key) ?? []) found.push(match);
  return found.sort((a, b) => a.order - b.order);
}

/** A selector that applies counts before one that was only meant. */
const isBetter = (a: Selector, b: Selector): boolean =>
  (Number(!a.slip) - Number(!b.slip) || compareSpecificity(a.specificity, b.specificity)) > 0;

/** The rules of a sheet that match an element, or with `pseudoElement` that part of it. `keys` are the element's. */
export function matchesIn(
  sheet: Sheet,
  element: Element,
  keys: string[],
  mode: PageMode,
  pseudoElement = "",
): SelectorMatch[] {
  const index = indexOf(sheet);
  const best = new Map<Rule, SelectorMatch>();
  for (const key of keys) {
    const byAncestor = index.get(`${pseudoElement} ${key}`);
    if (!byAncestor) continue;
    for (const match of candidates(byAncestor, keysDownTo(element.parent))) {
      match.tests[mode] ??= testOf(match, mode);
      if (!match.tests[mode](element)) continue;
      const rival = best.get(match.rule);
      if (!rival || isBetter(match.selector, rival.selector)) best.set(match.rule, match);
    }
  }
  return [...best.values()];
}
