import { tokenize, tokenTypes } from "css-tree/dist/csstree.esm";
import { trimmed, withoutEscapes } from "../../vocabulary/tokens.ts";
import { lostDeclarations, type SyntaxSlip } from "./slips.ts";

export interface RawDeclaration {
  type: "declaration";
  /** As written. */
  name: string;
  value: string;
  important: boolean;
  at: number;
  /** Set where a browser never sees it as a declaration. */
  lost?: SyntaxSlip;
}

/** A style rule, or with a name an at-rule. */
export interface RawRule {
  type: "rule";
  /** In lower case, without the `@`. */
  name: string | undefined;
  prelude: string;
  /** Undefined for a statement such as `@import`. */
  body: RawNode[] | undefined;
  at: number;
  end: number;
  /** The sheet ends before its `}`. */
  unclosed?: boolean;
}

export type RawNode = RawDeclaration | RawRule;

const T = tokenTypes;
const CLOSERS = new Map([
  [T.Function, T.RightParenthesis],
  [T.LeftParenthesis, T.RightParenthesis],
  [T.LeftSquareBracket, T.RightSquareBracket],
  [T.LeftCurlyBracket, T.RightCurlyBracket],
]);
const IMPORTANT = /!\s*important$/i;
/** At-rules whose body, at the top of a sheet, holds rules and no declarations. */
const GROUPS = new Set(["media", "supports", "layer", "container", "starting-style"]);

export function splitImportance(text: string): { value: string; important: boolean } {
  const found = IMPORTANT.exec(text);
  return { value: found ? trimmed(text.slice(0, found.index)) : text, important: found !== null };
}

function declarationOf(text: string, at: number): RawDeclaration | undefined {
  const colon = text.indexOf(":");
  const name = trimmed(text.slice(0, colon));
  if (colon < 0 || name === "" || /[ \t\n\r\f{}]/.test(withoutEscapes(name))) return undefined;
  return { type: "declaration", name, ...splitImportance(withoutEscapes(trimmed(text.slice(colon + 1)))), at };
}

/** The declaration that a statement is, if any, and those that were meant to follow it. */
function declarationsOf(text: string, at: number): RawDeclaration[] {
  const own = declarationOf(text, at);
  const lost = lostDeclarations(text).flatMap(({ text: meant, offset, slip }) => {
    const declaration = declarationOf(meant, at + offset);
    return declaration ? { ...declaration, lost: slip } : [];
  });
  return own && !/^(\/\/|\s)/.test(text) ? [own, ...lost] : lost;
}

function ruleOf(written: string, body: RawNode[] | undefined, at: number, end: number): RawRule {
  const text = written[0] === "@" ? withoutEscapes(written) : written;
  const name = /^@([\w-]+)/.exec(text)?.[1];
  const prelude = name ? trimmed(text.slice(name.length + 1)) : text;
  return { type: "rule", name: name?.toLowerCase(), prelude, body, at, end };
}

/**
 * Cuts a sheet, or with `declarations` a style attribute, into rules and declarations, and recovers from errors as
 * browsers do. css-tree gives the tokens; its own parser loses nested rules that don't start with `&`.
 */
export function parseSheet(source: string, declarations = false): RawNode[] {
  const top = { rule: ruleOf("", [], 0, 0), declarations };
  const open = [top];
  const brackets: number[] = [];
  let block = top;
  // The piece being read: where it began, and its text up to the last comment.
  let [start, from, before] = [-1, 0, ""];

  const take = (end: number): string => {
    const text = start < 0 ? "" : trimmed(before + source.slice(from, end));
    [start, before] = [-1, ""];
    return text;
  };
  const endStatement = (end: number): void => {
    const at = start;
    const text = take(end);
    if (text[0] === "@") block.rule.body?.push(ruleOf(text, undefined, at, end + 1));
    else if (block.declarations) block.rule.body?.push(...declarationsOf(text, at));
  };
  const openBlock = (end: number): void => {
    const at = start < 0 ? end : start;
    const rule = ruleOf(take(end), [], at, source.length);
    block.rule.body?.push(rule);
    block = { rule, declarations: block.declarations || !GROUPS.has(rule.name ?? "") };
    open.push(block);
  };
  const closeBlock = (end: number): void => {
    endStatement(end);
    block.rule.end = end + 1;
    open.pop();
    block = open.at(-1) ?? top;
  };

  // css-tree skips a byte-order mark at the start. A file's own is gone by now, so this one is a letter.
  tokenize(source.replace(/^\uFEFF/, "\u00A0"), (type: number, at: number, end: number) => {
    if (type === T.Comment && start >= 0) [before, from] = [before + source.slice(from, at), end];
    if (type === T.WhiteSpace || type === T.Comment || (start < 0 && (type === T.CDO || type === T.CDC))) return;
    if (brackets.length === 0) {
      if (type === T.Semicolon && (block.declarations || source[start] === "@")) return endStatement(at);
      if (type === T.RightCurlyBracket && block !== top) return closeBlock(at);
      if (type === T.LeftCurlyBracket && !(block.declarations && source.startsWith("--", Math.max(0, start))))
        return openBlock(at);
    }
    if (start < 0) [start, from] = [at, at];
    const closer = CLOSERS.get(type);
    if (closer !== undefined) brackets.push(closer);
    else if (type === brackets.at(-1)) brackets.pop();
  });
  endStatement(source.length);
  for (const { rule } of open) rule.unclosed = true;
  return top.rule.body ?? [];
}
