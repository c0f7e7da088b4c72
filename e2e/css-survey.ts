// Asks Chromium which properties and keywords it has, and writes where it differs from MDN's and css-tree's data.
// Run it after a new Chromium or new data: npx tsx e2e/css-survey.ts
import { execSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { chromium } from "@playwright/test";
import { lexer } from "css-tree";
import mdn from "mdn-data/css/properties.json" with { type: "json" };
import { findChromium } from "../scripts/chromium.ts";
import type { Survey } from "../src/formats/css/vocabulary/chromium.ts";

const OUTPUT = "src/formats/css/vocabulary/chromium.json";
/** Chromium's own keywords, which no grammar in the data names. */
const OWN_KEYWORDS = `base-select slider-vertical spell-out digits literal-punctuation no-punctuation sideways-right
  vertical-right spaces -webkit-auto -webkit-baseline-middle -webkit-xxx-large -webkit-match-parent -webkit-center
  -webkit-left -webkit-right`.split(/\s+/);
const NUMBERS = { "2": "<number>", "2px": "<length>", "50%": "<percentage>", "2s": "<time>" };

interface Property {
  longhands: string[];
  takes: string[];
  initial: string;
  inherited: boolean;
}

const { types, properties: grammars } = lexer.dump() as Record<string, Record<string, string>>;
const syntaxes = [types, grammars].flatMap((each) => Object.values(each ?? {}));
const words = [...syntaxes, ...Object.values(mdn).map(({ syntax }) => syntax)].flatMap(
  (syntax) => syntax.replace(/<[^>]*>/g, "").match(/(?<![\w-])-?[a-z][\w-]*(?![\w(-])/gi) ?? [],
);
const isColour = (word: string): boolean => Boolean(lexer.match("<color> | <deprecated-system-color>", word).matched);
const keywords = [...new Set([...words, ...OWN_KEYWORDS].map((word) => word.toLowerCase()))].filter(
  (word) => !/^(-(?!webkit)|(inherit|initial|unset|revert|revert-layer|default)$)/.test(word) && !isColour(word),
);
const samples = [...keywords, "0", ...Object.keys(NUMBERS).flatMap((number) => [number, `-${number}`])];

const browser = await chromium.launch({ executablePath: findChromium() });
const page = await browser.newPage();
await page.setContent("<!doctype html><div><p></p></div>");

const found: Record<string, Property> = await page.evaluate(
  ([listed, values]) => {
    const [outer, inner] = document.querySelectorAll<HTMLElement>("div, p") as unknown as [HTMLElement, HTMLElement];
    const names = [...listed];
    for (const key in inner.style)
      names.push(key.replace(/^webkit/, "Webkit").replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`));
    const prefixed = names.flatMap((name) => ["-webkit-", "-epub-"].map((each) => name.replace(/^(-webkit-)?/, each)));
    const known = [...new Set([...names, ...prefixed])].filter((name) => CSS.supports(name, "inherit")).sort();
    const entries = known.map((name) => {
      const takes = values.filter((value) => CSS.supports(name, value));
      inner.style.cssText = `${name}: initial`;
      const [longhands, initial] = [[...inner.style], getComputedStyle(inner).getPropertyValue(name)];
      inner.style.cssText = "";
      const inherited = takes.slice(0, 20).some((value) => {
        outer.style.cssText = `${name}: ${value}`;
        return getComputedStyle(inner).getPropertyValue(name) !== initial;
      });
      outer.style.cssText = "";
      return [name, { longhands, takes, initial, inherited }];
    });
    return Object.fromEntries(entries);
  },
  [Object.keys(mdn).filter((name) => name !== "--*"), samples] as const,
);

const computedWith = (declaration: string, name: string): Promise<string> =>
  page.locator("p").evaluate(
    (element, [style = "", asked = ""]) => {
      element.setAttribute("style", style);
      return getComputedStyle(element).getPropertyValue(asked);
    },
    [declaration, name],
  );

/** Old names that MDN lists as properties of their own. */
const isOldName = (name: string): boolean => /^(-|page-break|grid-.*gap|word-wrap|color-adjust)/.test(name);

/** The standard property that has the same longhands, or whose computed value this one sets. */
async function standardName(name: string, { longhands, takes }: Property): Promise<string | undefined> {
  if (!isOldName(name)) return undefined;
  const same = Object.keys(found).find((each) => !isOldName(each) && `${found[each]?.longhands}` === `${longhands}`);
  if (same) return same;
  const bare = name.replace(/^-\w+-/, "").replace(/^text-combine$/, "text-combine-upright");
  for (const value of found[bare] ? takes : [])
    if ((await computedWith(`${name}: ${value}`, bare)) !== found[bare]?.initial) return bare;
  return undefined;
}

async function ownKeywordsOf(name: string, standard: string): Promise<Record<string, string | null>> {
  const [own, theirs] = [name, standard].map((each) => new Set(found[each]?.takes));
  const differences: Record<string, string | null> = {};
  for (const keyword of keywords.filter((each) => own?.has(each) !== theirs?.has(each)))
    differences[keyword] = own?.has(keyword) ? await computedWith(`${name}: ${keyword}`, standard) : null;
  return differences;
}

const survey: Survey = {
  version: browser.version(),
  absent: Object.keys(mdn).filter((name) => !found[name] && !/^-(-|ms|moz)/.test(name)),
  added: {},
  aliases: {},
  aliasKeywords: {},
  alsoTakes: {},
  refuses: {},
  neverNegative: [],
};

function compareValues(name: string, { takes }: Property): void {
  const numbers = Object.keys(NUMBERS).filter((number) => takes.includes(number));
  if (numbers.length > 0 && !numbers.some((number) => takes.includes(`-${number}`))) survey.neverNegative.push(name);
  if (!lexer.getProperty(name)) return;
  const inGrammar = (value: string): boolean => Boolean(lexer.matchProperty(name, value).matched);
  const more = [
    ...keywords.filter((keyword) => takes.includes(keyword) && !inGrammar(keyword)),
    ...Object.entries(NUMBERS).flatMap(([number, type]) => (takes.includes(number) && !inGrammar(number) ? type : [])),
  ];
  if (more.length > 0) survey.alsoTakes[name] = more.join(" | ");
  // The grammar of `filter` takes any word, for Internet Explorer's sake. grammar.ts replaces it.
  const fewer = name === "filter" ? [] : [...keywords, "0"].filter((each) => !takes.includes(each) && inGrammar(each));
  if (fewer.length > 0) survey.refuses[name] = fewer.join(" ");
}

for (const [name, property] of Object.entries(found)) {
  const standard = await standardName(name, property);
  if (standard) {
    survey.aliases[name] = standard;
    const differences = await ownKeywordsOf(name, standard);
    if (Object.keys(differences).length > 0) survey.aliasKeywords[name] = differences;
    continue;
  }
  const { longhands, initial, inherited } = property;
  if (!(name in mdn)) survey.added[name] = longhands.length > 1 ? { longhands } : { initial, inherited };
  compareValues(name, property);
}
await browser.close();
writeFileSync(OUTPUT, JSON.stringify(survey));
execSync(`npx biome format --write ${OUTPUT}`);
