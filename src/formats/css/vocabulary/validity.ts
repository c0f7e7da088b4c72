import { hasGrammar, matchesGrammar } from "./grammar.ts";
import { memoisedByDeclaration } from "./memo.ts";
import { hasBrokenCalculation } from "./numbers.ts";
import { isCustom, isForOtherBrowsers, isListed } from "./properties.ts";

/** Why a browser drops a declaration. */
export interface DeclarationFault {
  /** A clause. */
  reason: string;
  /** Written on purpose for another browser, and so no mistake. */
  foreign?: boolean;
}

export const CSS_WIDE_KEYWORD = /^(inherit|initial|unset|revert|revert-layer)$/i;
export const LATER_KEYWORD = /^(unset|revert|revert-layer)$/i;

/** Whether the value has `var()` or the like, so that its validity depends on the element. */
export const hasSubstitution = (value: string): boolean => /(?<![\w-])(var|env|attr|if|--[\w-]+)\(/i.test(value);

const FOREIGN_VALUE = /(?<![\w-])(-(moz|ms|o|khtml)-|-webkit-sticky|progid:|expression\()|\\[09]$/i;
/** Standard, but dropped by Chromium. */
const FOREIGN_KEYWORD = /^(display:run-in|text-align:match-parent|text-transform:.*full-.*)$/i;
const NEVER_NEGATIVE = /^(line-height|(min-|max-)?(width|height)|border-.*(radius|spacing)|flex-(grow|shrink))$/;

/** `name` is canonical. */
export const faultOf = memoisedByDeclaration((name, value): DeclarationFault | undefined => {
  if (isCustom(name)) return undefined;
  const known = hasGrammar(name);
  if (isForOtherBrowsers(name) || (name.startsWith("-") && !known && !isListed(name)))
    return { reason: `${name} is meant for other browsers, and Chromium ignores it`, foreign: true };
  if (!known) return isListed(name) ? undefined : { reason: `there is no property called ${name}` };
  if (/(?<![\w-])var\((?!\s*--)/i.test(value)) return { reason: "a variable’s name must start with two hyphens" };
  if (CSS_WIDE_KEYWORD.test(value) || hasSubstitution(value)) return undefined;
  const valid =
    matchesGrammar(name, value) &&
    !(value[0] === "-" && /^-[\d.]*[1-9]/.test(value) && NEVER_NEGATIVE.test(name)) &&
    !(/(calc|min|max|clamp)\(/i.test(value) && hasBrokenCalculation(value, (sample) => matchesGrammar(name, sample)));
  const prefixed = valid
    ? FOREIGN_VALUE.test(value) && !name.startsWith("font")
    : FOREIGN_VALUE.test(value) || value.includes("-webkit-");
  if (prefixed || FOREIGN_KEYWORD.test(`${name}:${value}`))
    return { reason: "this value is meant for other browsers, and Chromium ignores it", foreign: true };
  return valid ? undefined : { reason: `it is not a valid value of ${name}` };
});

const QUIRKY_LENGTH =
  /^((margin|padding)(-(top|right|bottom|left))?|(min-|max-)?(width|height)|top|right|bottom|left|font-size|text-indent|(letter|word|border)-spacing|border(-\w+)?-width|vertical-align|background-position)$/;

/** A page with no doctype may leave out `px` and `#`. */
export function withQuirks(name: string, value: string): string {
  if (QUIRKY_LENGTH.test(name) && !value.includes("(")) return value.replace(/(?<=^|\s)[+-]?[\d.]+(?=\s|$)/g, "$&px");
  return /^((background-|border-(\w+-)?)?color)$/.test(name) ? value.replace(/^([\da-f]{3}){1,2}$/i, "#$&") : value;
}
