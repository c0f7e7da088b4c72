import {
  type ComponentValue,
  isFunctionNode,
  isSimpleBlockNode,
  isTokenNode,
  isWhiteSpaceOrCommentNode,
  parseListOfComponentValues,
} from "@csstools/css-parser-algorithms";
import { isTokenComma, isTokenIdent, tokenize } from "@csstools/css-tokenizer";

export type Component = ComponentValue;

/** The words, functions and brackets of a value, white space among them. None if it nests absurdly deep. */
export function componentsOf(css: string): Component[] {
  try {
    return parseListOfComponentValues(tokenize({ css }));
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
