import { parseSelectors, type Selector, splitSelectorList } from "./selectors.ts";
import {
  badSelector,
  invisibleCharacter,
  LEADING_DIGIT,
  meantPrelude,
  type SyntaxSlip,
  undeclaredPrefix,
  withPlainSpaces,
} from "./slips.ts";

/** Where a rule stands. */
export interface SelectorScope {
  /** Of the style rule around it. */
  parents: Selector[] | undefined;
  namespaces: Map<string, string>;
  /** Set inside a block that the sheet never closes. */
  unclosed: SyntaxSlip | undefined;
}

export interface ReadSelectors {
  /** What a browser makes of the list; none if it drops the rule. */
  applied: Selector[];
  /** What else the author meant the rule for. Each has its slip. */
  meant: Selector[];
}

export const withSlip = (selectors: Selector[] | undefined, slip: SyntaxSlip): Selector[] =>
  selectors?.map((selector) => ({ ...selector, slip })) ?? [];

function missingPrefix(list: string, namespaces: Map<string, string>): string | undefined {
  if (!list.includes("|")) return undefined;
  const prefixes = list.replace(/"[^"]*"|'[^']*'/g, "").match(/(?<![\w-])[\w-]+(?=\|[^=])/g) ?? [];
  return prefixes.find((prefix) => !namespaces.has(prefix));
}

/** The selectors of a list that a browser drops, each as far as it can be made out. */
function salvaged(list: string, { parents, namespaces }: SelectorScope, cause?: SyntaxSlip): Selector[] {
  const pieces = splitSelectorList(list).map((text) => {
    const prefix = missingPrefix(text, namespaces);
    const plain = withPlainSpaces(text);
    const parsed = parseSelectors(plain ?? text, parents);
    if (parsed) return { parsed, slip: prefix ? undeclaredPrefix(prefix) : plain && invisibleCharacter(text) };
    const escaped = parseSelectors(text.replace(/([.#])(\d)/g, "$1\\3$2 "), parents);
    return { parsed: escaped, slip: escaped ? LEADING_DIGIT : badSelector(text) };
  });
  const slip = cause ?? pieces.find((piece) => piece.slip)?.slip;
  return slip ? pieces.flatMap(({ parsed }) => withSlip(parsed, slip)) : [];
}

/** Nested rules have these; a rule that is only nested for want of a `}` has not. */
const IS_RELATIVE = /&|^[>+~]/;

export function readSelectors(prelude: string, scope: SelectorScope): ReadSelectors {
  const { parents, namespaces, unclosed } = scope;
  const atTop = { ...scope, parents: undefined };
  const applied = missingPrefix(prelude, namespaces) ? undefined : parseSelectors(prelude, parents);
  if (!applied) {
    const meant = meantPrelude(prelude, parents && unclosed);
    return { applied: [], meant: salvaged(meant?.text ?? prelude, unclosed ? atTop : scope, meant?.slip) };
  }
  if (parents && unclosed && !IS_RELATIVE.test(prelude)) return { applied, meant: salvaged(prelude, atTop, unclosed) };
  // Such a selector is valid, and so costs only itself: it asks for an element that has the character in its name.
  const spoilt = withPlainSpaces(prelude) === undefined ? [] : splitSelectorList(prelude);
  return { applied, meant: spoilt.flatMap((text) => salvaged(text, scope)) };
}
