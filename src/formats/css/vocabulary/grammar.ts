import { type CssNode, fork, type Lexer, parse } from "css-tree/dist/csstree.esm";
import { CHROMIUM } from "./chromium.ts";
import { memoisedByDeclaration } from "./memo.ts";

const RELATIVE_COLOURS = ["rgb", "rgba", "hsl", "hsla", "hwb", "lab", "lch", "oklab", "oklch", "color"]
  .map((name) => `| ${name}( from <any-value> )`)
  .join(" ");

/** Only in the browser's sheet, for the tables of a page with no doctype. */
export const BODY_COLOUR = "-colour-of-body";

let extended: Lexer | undefined;

/** Whole grammars, where css-tree has none or takes what only Internet Explorer did. */
const GRAMMARS = {
  filter: "none | <filter-value-list>",
  "app-region": "none | drag | no-drag",
  "buffered-rendering": "auto | dynamic | static",
  "color-interpolation": "auto | sRGB | linearRGB",
  "color-rendering": "auto | optimizeSpeed | optimizeQuality",
};

/** css-tree's grammar, with what Chromium takes besides. */
function lexer(): Lexer {
  if (extended) return extended;
  const more = Object.entries({ ...CHROMIUM.alsoTakes, color: BODY_COLOUR });
  extended = fork({
    types: { "color-function": RELATIVE_COLOURS, "system-color": "| <deprecated-system-color>" },
    properties: { ...Object.fromEntries(more.map(([name, syntax]) => [name, `| ${syntax}`])), ...GRAMMARS },
  }).lexer;
  return extended;
}

export const hasGrammar = (name: string): boolean => Boolean(lexer().getProperty(name));

/** css-tree gives up after this many steps, as on a very long list. That is no sign of a fault. */
const MOST_STEPS = 15_000;

export const matchesGrammar = memoisedByDeclaration((name, value): boolean => {
  const { matched, iterations } = lexer().matchProperty(name, value);
  return Boolean(matched) || iterations >= MOST_STEPS;
});

/** For the `syntax` of an `@property` rule. */
export function matchesSyntax(syntax: string, value: string): boolean {
  try {
    return Boolean(lexer().match(syntax, value).matched);
  } catch {
    return false;
  }
}

export type WordType = "colour" | "length" | "keyword";

interface GrammarMatch {
  syntax: { type: string; name: string } | null;
  match?: GrammarMatch[];
  node?: CssNode | null;
}

function wordTypeOf({ syntax }: GrammarMatch): WordType | undefined {
  if (syntax?.type === "Keyword") return "keyword";
  if (syntax?.type !== "Type") return undefined;
  if (syntax.name === "color") return "colour";
  return syntax.name === "length" ? "length" : undefined;
}

function firstOffset(match: GrammarMatch): number | undefined {
  return match.match?.[0] ? firstOffset(match.match[0]) : match.node?.loc?.start.offset;
}

/** By offset, what the grammar takes each word for: `red` may be a colour or an animation's name, `0` a length. */
export const wordTypesIn = memoisedByDeclaration((name, value): Map<number, WordType> => {
  const wordTypes = new Map<number, WordType>();
  const visit = (match: GrammarMatch): void => {
    const wordType = wordTypeOf(match);
    const offset = wordType && firstOffset(match);
    if (wordType && offset !== undefined) wordTypes.set(offset, wordType);
    else match.match?.forEach(visit);
  };
  try {
    const tree = parse(value, { context: "value", positions: true });
    const { matched } = name.startsWith("<") ? lexer().match(name, tree) : lexer().matchProperty(name, tree);
    if (matched) visit(matched as GrammarMatch);
  } catch {
    // A value that css-tree can't parse stays as it was written.
  }
  return wordTypes;
});

/** The keywords that a property takes on their own. */
export function keywordsOf(name: string): string[] {
  const keywords = new Set<string>();
  const definitions = new Set([lexer().getProperty(name)]);
  const visit = (term: { type: string; name?: string; terms?: unknown[]; term?: unknown }): void => {
    if (term.type === "Keyword" && term.name) keywords.add(term.name);
    if (term.type === "Type" && term.name !== "color") definitions.add(lexer().getType(term.name ?? ""));
    if (term.type === "Property") definitions.add(lexer().getProperty(term.name ?? ""));
    for (const inner of term.terms ?? (term.term ? [term.term] : [])) visit(inner as typeof term);
  };
  for (const definition of definitions) if (definition?.syntax) visit(definition.syntax);
  return [...keywords].filter((keyword) => keyword[0] !== "-" && matchesGrammar(name, keyword));
}
