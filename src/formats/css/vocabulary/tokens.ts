import {
  type ComponentValue,
  isFunctionNode,
  isSimpleBlockNode,
  isTokenNode,
  isWhiteSpaceOrCommentNode,
  parseListOfComponentValues,
} from "@csstools/css-parser-algorithms";
import { type CSSToken, isTokenComma, isTokenIdent, mirrorVariant, TokenType, tokenize } from "@csstools/css-tokenizer";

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
