import type { AttributeInfo } from "../../../cascade/vocabulary.ts";
import { entryOf, memoised } from "../../../lib/maps.ts";
import { capitalised } from "../../../lib/wording.ts";
import { TEXT_GLOSSARY, WORLD_GLOSSARY } from "./glossary.ts";
import { GROUP_PATTERNS, ITEM_GLOSSARY, OTHER_GLOSSARY, TYPE_PATTERNS } from "./item-glossary.ts";
import { KEYWORDS } from "./keywords.ts";

export interface Keyword {
  value: string;
  /** How it is shown, then what else may be typed for it. */
  words: [string, ...string[]];
}

/** An attribute, as one line of the glossary has it. */
export interface Term {
  name: string;
  info: AttributeInfo;
  /** The kinds of style that can hold it, by id. Undefined where the glossary lacks the attribute. */
  holders?: readonly string[];
  /** A key of the value types; empty where it has only keywords, or nothing is known. */
  type: string;
  range?: [least: number, most: number];
  keywords: readonly Keyword[];
}

const GLOSSARY = { ...TEXT_GLOSSARY, ...ITEM_GLOSSARY, ...WORLD_GLOSSARY, ...OTHER_GLOSSARY };
export const GROUPS = Object.keys(GLOSSARY);

const HEADLINES = new Set(["AppliedFont", "FontStyle", "PointSize", "Leading", "FillColor"]);
const SUBTLE_NAMES =
  /Hyphen|^Keep|Overprint|Kinsoku|(Word|Letter)Spacing$|GlyphScaling$|^(AppliedLanguage|Composer|SingleWordJustification|KerningMethod|NoBreak|IgnoreEdgeAlignment|KeyboardDirection|DiacriticPosition|Kashidas|MiterLimit|Mojikumi|OTF(Mark|Locale))$/;
const SHORT_TYPES: Record<string, string> = { switch: "Switch", tint: "% 0..100 Tint" };
/** Attributes without a label of their own come last in their group. */
const LAST = 10_000;

/** "RuleAboveGapColor" gives "rule above gap colour". */
export function inWords(name: string): string {
  return name
    .replace(/^OTF?(?=[A-Z])/, "Opentype")
    .replace(/(?<=[a-z])(?=[A-Z\d])|(?<=[A-Z\d])(?=[A-Z][a-z])/g, " ")
    .replace(/\b[A-Z][a-z]+/g, (word) => word.toLowerCase())
    .replace(/\bcolor\b/g, "colour")
    .replace(/\bcenter\b/g, "centre")
    .replace(/\b(pdf|css)\b/g, (word) => word.toUpperCase())
    .replace("strike through", "strikethrough")
    .replace("opentype", "OpenType");
}

/** "TransparencySetting.DropShadowSetting.Size" gives "Drop shadow, size". */
function labelOf(name: string): string {
  const steps = name.split(".");
  const last = steps.pop() as string;
  const holders = steps.map((step) =>
    step.replace(/^ObjectStyle|(Transparency|Category)?(Settings?|Preference|Option|OptionsObject)$/g, ""),
  );
  // These would only repeat the heading of the row's group.
  const holder = holders
    .join("")
    .replace(/^(TextFrame|TextWrap|ObjectExport|BaselineFrameGrid|TransformAttribute)$/, "");
  return capitalised([holder, last].filter(Boolean).map(inWords).join(", ")) || name;
}

export const keywordsOf = memoised((set: string): Keyword[] =>
  (KEYWORDS[set] ?? "")
    .split(/;\s*/)
    .filter(Boolean)
    .map((entry) => {
      const [written = "", words] = entry.split("=");
      const [first = capitalised(inWords(written.split("~")[0] as string)), ...aliases] = words?.split("|") ?? [];
      return { value: written.replace("~", ""), words: [first, ...aliases] };
    }),
);

function readType(written: string): Pick<Term, "type" | "range" | "keywords"> {
  const parts = (SHORT_TYPES[written] ?? written).split(" ");
  const range = parts.find((part) => part.includes(".."));
  const set = parts.find((part) => /^[A-Z]/.test(part));
  return {
    type: parts[0] === set ? "" : (parts[0] as string),
    range: range?.split("..").map(Number) as Term["range"],
    keywords: set ? keywordsOf(set) : [],
  };
}

/** Each name that a pattern stands for, with the word that its first braces gave. */
function expand(pattern: string): { name: string; word: string }[] {
  const [, before, words, after = ""] = /^(.*?)\{(.*?)\}(.*)$/.exec(pattern) ?? [];
  if (words === undefined) return [{ name: pattern, word: "" }];
  return words.split(",").flatMap((word) => expand(after).map(({ name }) => ({ name: before + word + name, word })));
}

/** An attribute has a term for each line that names it. The first gives its label and group. */
function readGlossary(): Map<string, Term[]> {
  const terms = new Map<string, Term[]>();
  for (const [group, lines] of Object.entries(GLOSSARY)) {
    let holders: string[] = [];
    for (const line of lines.split(/\n\s*/).slice(1)) {
      if (line.startsWith("@")) {
        holders = line.match(/\w+/g) ?? [];
        continue;
      }
      const [pattern = "", labels = "", written = ""] = line.split(/: ?/);
      const type = readType(written);
      for (const { name, word } of expand(pattern)) {
        const variants = entryOf(terms, name, (): Term[] => []);
        const order = terms.size;
        let info = variants[0]?.info;
        variants.push({
          name,
          holders,
          ...type,
          // Most of the thousand labels are never asked for, and making them would slow every start.
          get info(): AttributeInfo {
            info ??= {
              ...infoOf(name, labels.replaceAll("$", inWords(word)), group, order),
              unset: type.type === "list" ? "there are none" : undefined,
            };
            return info;
          },
        });
      }
    }
  }
  return terms;
}

function infoOf(name: string, labels: string, group: string, order: number): AttributeInfo {
  const subtle = SUBTLE_NAMES.test(name) || group === "Export";
  if (labels === "") return { label: labelOf(name), group, order: LAST, subtle };
  const [label = "", ...aliases] = labels.split("|");
  return { label: capitalised(label), aliases, group, order, headline: HEADLINES.has(name), subtle };
}

let glossary: Map<string, Term[]> | undefined;

function knownTerms(): Map<string, Term[]> {
  glossary ??= readGlossary();
  return glossary;
}

function guessedTerm(name: string): Term {
  const by = (patterns: [RegExp, string][]): string | undefined => patterns.find(([each]) => each.test(name))?.[1];
  return { name, info: infoOf(name, "", by(GROUP_PATTERNS) ?? "Other", LAST), ...readType(by(TYPE_PATTERNS) ?? "") };
}

/** The attributes that a style or an override can set. */
export function settableNames(): string[] {
  return [...knownTerms()].filter(([, terms]) => terms.some(({ holders }) => holders?.length)).map(([name]) => name);
}

/** Gives the glossary's terms for an attribute, or one made from its name. */
export function createTerms(): (name: string) => [Term, ...Term[]] {
  return memoised((name: string) => (knownTerms().get(name) ?? [guessedTerm(name)]) as [Term, ...Term[]]);
}
