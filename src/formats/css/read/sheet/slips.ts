import { shortened } from "../../../../lib/wording.ts";
import { INVISIBLE, invisibleIn, trimmed } from "../../vocabulary/tokens.ts";

/** A mistake in a sheet's syntax that costs a rule or a declaration. */
export interface SyntaxSlip {
  /** A clause: "a stray ; stands before it, and is read as part of its selector". */
  reason: string;
  /** A sentence. */
  remedy: string;
}

const LONGEST_QUOTE = 60;
export const quoted = (text: string): string => `“${shortened(text.replace(/\s+/g, " "), LONGEST_QUOTE)}”`;

const LINE_COMMENT: SyntaxSlip = {
  reason: "CSS has no // comments, so the one before it is read as part of it",
  remedy: "Write the comment between /* and */.",
};

const missingSemicolon = (after: string): SyntaxSlip => ({
  reason: `the ${after} before it has no ; at its end`,
  remedy: "Add the semicolon.",
});

export const UNCLOSED_REMEDY = "Add the missing }.";

export const unclosed = (opening: string): SyntaxSlip => ({
  reason: `a } is missing after ${quoted(opening)}, so it is read as nested in another rule`,
  remedy: UNCLOSED_REMEDY,
});

export const LATE_IMPORT: SyntaxSlip = {
  reason: "its @import comes after other rules, where it is ignored",
  remedy: "Move it to the top of the sheet.",
};

export const badLayerName = (name: string): SyntaxSlip => ({
  reason: `it is in an @layer whose name, ${quoted(name)}, is not valid`,
  remedy: "Give it one name, with no space.",
});

export const unknownAtRule = (name: string): SyntaxSlip => ({
  reason: `it is inside @${name}, which is not known`,
  remedy: "Correct the name of that rule.",
});

export const badSelector = (selector: string): SyntaxSlip => ({
  reason: selector
    ? `Chromium does not take ${quoted(selector)}, and one such selector drops the whole rule`
    : "its list of selectors has a comma too many, which drops the whole rule",
  remedy: selector ? "Correct that selector, or give it a rule of its own." : "Remove that comma.",
});

export const undeclaredPrefix = (prefix: string): SyntaxSlip => ({
  reason: `no @namespace rule declares its prefix ${prefix}`,
  remedy: "Add that @namespace rule at the top of the sheet.",
});

export const LEADING_DIGIT: SyntaxSlip = {
  reason: "a class or id in a selector can’t start with a digit",
  remedy: "Rename it, or escape the digit: .\\31 a for the class 1a.",
};

export const invisibleCharacter = (text: string, part = "selector"): SyntaxSlip => ({
  reason: `${invisibleIn(text)} is read as a letter of its ${part}`,
  remedy: "Remove that character, or type a plain space in its place.",
});

/** The same length, with nothing left inside strings and brackets. */
const masked = (text: string): string =>
  text.replace(/\\.|"[^"\n]*"|'[^'\n]*'|\([^()]*\)|\[[^[\]]*\]/g, (found) => "_".repeat(found.length));

export interface Meant {
  text: string;
  /** Where it starts in what the browser read. */
  offset: number;
  slip: SyntaxSlip;
}

function rest(text: string, from: number, slip: SyntaxSlip): Meant {
  const meant = trimmed(text.slice(from));
  return { text: meant, offset: text.indexOf(meant, from), slip };
}

const LEADING_COMMENTS = /^(\/\/.*(\r\n?|\n|$)[ \t\r\n]*)+/;

/** The declarations that a statement swallows: after a `//` comment, a no-break space, or a value with no semicolon. */
export function lostDeclarations(statement: string): Meant[] {
  const comments = LEADING_COMMENTS.exec(statement)?.[0];
  if (comments) return [rest(statement, comments.length, LINE_COMMENT)];
  const spaces = /^\s+/.exec(statement)?.[0];
  if (spaces) return [rest(statement, spaces.length, invisibleCharacter(spaces, "name"))];
  if (statement.indexOf(":") === statement.lastIndexOf(":") || statement.startsWith("--")) return [];
  const outside = masked(statement);
  const starts = [...outside.matchAll(/(?<=\s)(?!progid)[a-z-]+\s*:/gi)]
    .map(({ index }) => index)
    .filter((start) => /:\s*\S/.test(outside.slice(0, start)));
  return starts.map((start, at) => rest(statement.slice(0, starts[at + 1]), start, missingSemicolon("declaration")));
}

/**
 * What was meant to open a block, where something before it has run into it. `unclosedIn` is the rule that the block
 * would not be in if a `}` were not missing.
 */
export function meantPrelude(prelude: string, unclosedIn?: SyntaxSlip): Meant | undefined {
  const comments = LEADING_COMMENTS.exec(prelude)?.[0];
  if (comments) return rest(prelude, comments.length, LINE_COMMENT);
  const outside = masked(prelude);
  const stray = Math.max(outside.lastIndexOf(";"), outside.lastIndexOf("}"));
  if (stray >= 0) {
    const what = stray === 0 ? `a stray ${prelude[0]}` : quoted(prelude.slice(0, stray + 1));
    const slip = invisibleIn(prelude[0] ?? "")
      ? invisibleCharacter(prelude)
      : {
          reason: `${what} stands before it, and is read as part of its selector`,
          remedy: "Remove what stands before it.",
        };
    return rest(prelude, stray + 1, slip);
  }
  if (/^[\s\uFEFF]+@/.test(prelude)) return rest(prelude, prelude.indexOf("@"), invisibleCharacter(prelude));
  const declaration = /^[\w-]+\s*:.*[\r\n]/.exec(prelude)?.[0];
  return declaration && unclosedIn ? rest(prelude, declaration.length, unclosedIn) : undefined;
}

/** The selector that an `@import` or `@charset` with no semicolon has run into. */
export function afterStatement(name: string, prelude: string): Meant {
  const address = /^[^"'(]*("[^"]*"|'[^']*'|\([^)]*\))(.*[\r\n])?/.exec(prelude)?.[0] ?? prelude;
  return rest(prelude, address.length, missingSemicolon(`@${name}`));
}

/** The selector with plain spaces for the characters that only look like them; undefined if it has none. */
export function withPlainSpaces(selector: string): string | undefined {
  const outside = masked(selector);
  const plain = selector.replace(INVISIBLE, (found, at) => (outside[at] === "_" ? found : " "));
  return plain === selector ? undefined : trimmed(plain);
}
