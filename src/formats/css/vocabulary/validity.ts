import { CHROMIUM } from "./chromium.ts";
import { hasGrammar, matchesGrammar } from "./grammar.ts";
import { memoisedByDeclaration } from "./memo.ts";
import { hasBrokenCalculation } from "./numbers.ts";
import { canonicalName, isCustom, isListed, isProperty, plainName } from "./properties.ts";
import { componentsOf, invisibleIn } from "./tokens.ts";

/** Why a browser drops a declaration. */
export interface DeclarationFault {
  /** A clause. */
  reason: string;
  /** Written on purpose for another browser, and so no mistake. */
  foreign?: boolean;
}

export const CSS_WIDE_KEYWORD = /^(inherit|initial|unset|revert|revert-layer)$/i;
const LATER_KEYWORD = /^(unset|revert|revert-layer)$/i;

/** Whether the value has `var()` or the like, so that its validity depends on the element. */
export const hasSubstitution = (value: string): boolean => /(?<![\w-])(var|env|attr|if|--[\w-]+)\(/i.test(value);

const FOREIGN_NAME = /^(-|mso-|adobe-|[*_])/;
const FOREIGN_VALUE = /(?<![\w-])(-(moz|ms|o|khtml|webkit)-|progid:|(expression|alpha)\()|\\[09]/i;
/** `\9` after a value hid it from all but Internet Explorer. css-tree overlooks it; a browser reads it as a letter. */
const EXPLORER_HACK = /\\[09]\s*$/;
const NEVER_NEGATIVE = new Set(CHROMIUM.neverNegative);
const REFUSED = new Map(Object.entries(CHROMIUM.refuses).map(([name, words]) => [name, words.split(" ")]));
const ALIAS_KEYWORDS = new Map(
  Object.entries(CHROMIUM.aliasKeywords).map(([name, keywords]) => [name, new Map(Object.entries(keywords))]),
);
const FOR_OTHER_BROWSERS = { reason: "this value is meant for other browsers, and Chromium ignores it", foreign: true };

function isNegative(value: string): boolean {
  return value.includes("-") && componentsOf(value).some((node) => /^-[\d.]*[1-9]/.test(node.toString()));
}

function nameFault(name: string): DeclarationFault {
  const invisible = invisibleIn(name);
  if (invisible) return { reason: `there is ${invisible} in its name` };
  return FOREIGN_NAME.test(name) || isListed(name) || hasGrammar(name)
    ? { reason: `${name} is meant for other browsers, and Chromium ignores it`, foreign: true }
    : { reason: `there is no property called ${name}` };
}

/** `name` is canonical. */
export const faultOf = memoisedByDeclaration((name, value): DeclarationFault | undefined => {
  if (isCustom(name)) return undefined;
  if (!isProperty(name)) return nameFault(name);
  if (/(?<![\w-])var\((?!\s*--)/i.test(value)) return { reason: "a variable’s name must start with two hyphens" };
  if (CSS_WIDE_KEYWORD.test(value) || hasSubstitution(value)) return undefined;
  const invalid = { reason: `it is not a valid value of ${name}` };
  if (NEVER_NEGATIVE.has(name) && isNegative(value)) return { reason: `${name} can’t be negative` };
  if (!hasGrammar(name)) return value === "" ? invalid : undefined;
  if (!matchesGrammar(name, value.replace(EXPLORER_HACK, "-x"))) {
    const invisible = invisibleIn(value.replace(/"[^"]*"|'[^']*'/g, ""));
    if (invisible) return { reason: `there is ${invisible} in its value` };
    return FOREIGN_VALUE.test(value) ? FOR_OTHER_BROWSERS : invalid;
  }
  if (/(calc|min|max|clamp)\(/i.test(value) && hasBrokenCalculation(value, (sample) => matchesGrammar(name, sample)))
    return invalid;
  if (REFUSED.get(name)?.includes(value.toLowerCase())) return value === "0" ? invalid : FOR_OTHER_BROWSERS;
  // The grammar also has other browsers' keywords. Where any name is valid, as of a font, such a word is just a name.
  const prefixed = /(?<![\w-])(-(moz|ms|o|khtml)-[\w-]*|expression(?=\())/gi;
  const asName = value.replace(prefixed, "any-name");
  return asName === value || matchesGrammar(name, asName) ? undefined : FOR_OTHER_BROWSERS;
});

export interface ParseOptions {
  /** The page has no modern doctype. */
  quirks: boolean;
  /** `unset`, `revert` and `revert-layer` are known. */
  laterKeywords: boolean;
}

export interface Validated {
  /** Canonical. */
  name: string;
  /** In the terms of that property: `page-break-after: always` is `break-after: page`. */
  value: string;
  fault?: DeclarationFault;
}

/** A declaration as a browser understands it, with the reason if it would be dropped. */
export function validated(
  declaration: { name: string; value: string },
  options: ParseOptions = { quirks: false, laterKeywords: true },
): Validated {
  const [written, name] = [plainName(declaration.name), canonicalName(declaration.name)];
  const value = options.quirks ? withQuirks(name, declaration.value) : declaration.value;
  const meant = ALIAS_KEYWORDS.get(written)?.get(value.toLowerCase());
  if (meant) return { name, value: meant };
  if (meant === null)
    return { name, value, fault: { reason: `it is not a valid value of ${written}`, foreign: written[0] === "-" } };
  const tooLate = !options.laterKeywords && LATER_KEYWORD.test(value);
  const fault = faultOf(name, value) ?? (tooLate ? { reason: `the draft has no keyword ${value}` } : undefined);
  return { name, value, fault };
}

const QUIRKY_LENGTH =
  /^((margin|padding)(-(top|right|bottom|left))?|(min-|max-)?(width|height)|top|right|bottom|left|font-size|text-indent|(letter|word|border)-spacing|border(-\w+)?-width|vertical-align|background-position)$/;

/** A page with no doctype may leave out `px` and `#`. */
function withQuirks(name: string, value: string): string {
  if (QUIRKY_LENGTH.test(name) && !value.includes("(")) return value.replace(/(?<=^|\s)[+-]?[\d.]+(?=\s|$)/g, "$&px");
  return /^((background-|border-(\w+-)?)?color)$/.test(name) ? value.replace(/^([\da-f]{3}){1,2}$/i, "#$&") : value;
}
