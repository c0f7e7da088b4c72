import {
  type ComponentValue,
  isFunctionNode,
  isSimpleBlockNode,
  isTokenNode,
  isWhiteSpaceOrCommentNode,
  parseListOfComponentValues,
} from "@csstools/css-parser-algorithms";
import {
  type CSSToken,
  isTokenAtKeyword,
  isTokenComma,
  isTokenDimension,
  isTokenFunction,
  isTokenHash,
  isTokenIdent,
  mirrorVariant,
  TokenType,
  tokenize,
} from "@csstools/css-tokenizer";

export type Component = ComponentValue;

/** Closes the brackets that are left open, as the end of a sheet does. The parser would leave them with no end. */
function closed(tokens: CSSToken[]): CSSToken[] {
  const closers: CSSToken[] = [];
  for (const token of tokens) {
    if (token[0] === closers.at(-1)?.[0]) closers.pop();
    else if (token[0] === TokenType.Function) closers.push([TokenType.CloseParen, ")", -1, -1, undefined]);
    else if (/^[([{]$/.test(token[1])) closers.push(mirrorVariant(token) as CSSToken);
  }
  return tokens.toSpliced(-1, 0, ...closers.reverse());
}

/** The words, functions and brackets of a value, white space among them. None if it nests absurdly deep. */
export function componentsOf(css: string): Component[] {
  try {
    return parseListOfComponentValues(closed(tokenize({ css })));
  } catch {
    return [];
  }
}

export const withoutSpace = (nodes: Component[]): Component[] =>
  nodes.filter((node) => !isWhiteSpaceOrCommentNode(node));

export const textOf = (nodes: Component[]): string => nodes.join("").trim();

export function splitAtCommas(nodes: Component[]): Component[][] {
  const groups: Component[][] = [[]];
  for (const node of nodes) {
    if (isTokenNode(node) && isTokenComma(node.value)) groups.push([]);
    else groups.at(-1)?.push(node);
  }
  return groups;
}

/** In lower case. */
export function keywordOf(node: Component | undefined): string | undefined {
  return isTokenNode(node) && isTokenIdent(node.value) ? node.value[4].value.toLowerCase() : undefined;
}

/** In lower case. */
export function functionName(node: Component | undefined): string | undefined {
  return isFunctionNode(node) ? node.getName().toLowerCase() : undefined;
}

/** What a function or a pair of brackets holds. */
export function contentsOf(node: Component | undefined): Component[] {
  return isFunctionNode(node) || isSimpleBlockNode(node) ? node.value : [];
}

/** The nodes as text, with what `replace` gives in place of any node at any depth. */
export function rewritten(nodes: Component[], replace: (node: Component) => string | undefined): string {
  let text = "";
  for (const node of nodes) {
    const replacement = replace(node);
    if (replacement !== undefined) text += replacement;
    else if (isFunctionNode(node)) text += `${node.name[1]}${rewritten(node.value, replace)})`;
    else if (isSimpleBlockNode(node)) text += node.startToken[1] + rewritten(node.value, replace) + node.endToken[1];
    else text += node.toString();
  }
  return text;
}

/** `trim`, but only of what is white space in CSS. A no-break space or a byte-order mark is a letter there. */
export function trimmed(text: string): string {
  const isSpace = (at: number): boolean => " \t\n\r\f".includes(text[at] as string);
  let [start, end] = [0, text.length];
  while (start < end && isSpace(start)) start += 1;
  while (end > start && isSpace(end - 1)) end -= 1;
  return text.slice(start, end);
}

/** Characters that look like white space or like nothing, and that CSS reads as letters. */
export const INVISIBLE = /[\u00A0\u2000-\u200B\u202F\u2060\u3000\uFEFF]/g;

/** "a byte-order mark", for the first such character in the text. */
export function invisibleIn(text: string): string | undefined {
  const [character] = text.match(INVISIBLE) ?? [];
  if (character === undefined) return undefined;
  if (character === "\uFEFF") return "a byte-order mark";
  const code = character.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0");
  return character === "\u00A0" ? "a no-break space" : `an invisible character (U+${code})`;
}

const PLAIN_WORD = /^(--|-?[a-z_\P{ASCII}])[\w\-\P{ASCII}]*$/iu;

/** Spells out the escapes that stand for ordinary letters: `r\65 d` is `red`. Strings and addresses stay as they are. */
export function withoutEscapes(css: string): string {
  if (!css.includes("\\")) return css;
  const spell = (token: CSSToken): string => {
    const [type, text] = token;
    if (!text.includes("\\") || /\\0(?![\da-f])/i.test(text)) return text;
    if (isTokenDimension(token)) return /^[a-z]+$/i.test(token[4].unit) ? `${token[4].value}${token[4].unit}` : text;
    if (isTokenHash(token)) return /^\w+$/.test(token[4].value) ? `#${token[4].value}` : text;
    if (!isTokenIdent(token) && !isTokenFunction(token) && !isTokenAtKeyword(token)) return text;
    if (!PLAIN_WORD.test(token[4].value)) return text;
    return `${type === TokenType.AtKeyword ? "@" : ""}${token[4].value}${type === TokenType.Function ? "(" : ""}`;
  };
  return tokenize({ css }).map(spell).join("");
}
