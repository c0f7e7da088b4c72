import type { ShownValue, Vocabulary } from "../../../cascade/vocabulary.ts";
import { capitalised } from "../../../lib/wording.ts";
import { NOTHING } from "../kinds.ts";
import { EMPTY_LIST, parseStructure, RULE_LISTS } from "../read/lists.ts";
import { unescapeId, withoutKey } from "../read/names.ts";
import { isNumber, sameValue } from "../read/numbers.ts";
import type { StyleSheet } from "../read/style-sheet.ts";
import { NO_PAINT, type Swatches } from "../read/swatches.ts";
import { STYLE_REFERENCES } from "../resolve/links.ts";
import { CLOSED_VALUES } from "./attributes.ts";
import { GLOSSARY, VALUE_WORDS } from "./glossary.ts";
import { structureInWords } from "./list-words.ts";
import { lookOf } from "./look.ts";
import { createTerms, inWords } from "./terms.ts";

/** Attributes whose value is a name or a piece of text, to be shown as it is. */
const VERBATIM = /Font$|FontStyle$|Language$|Expression$|TextAfter$|Format$|Character$/;
const LISTS = new Set(["TabList", ...RULE_LISTS.map(({ name }) => name)]);
const COUNTS = /^(Tracking|KerningValue|MiterLimit|DropCap\w+|Keep(WithNext|\w+tLines)|\w*Count|\w+\.\w+Count)$/;
const POINTS_PER = new Map([
  ["", 1],
  ["pt", 1],
  ["px", 1],
  ["p", 12],
  ["in", 72],
  ["mm", 72 / 25.4],
  ["cm", 72 / 2.54],
]);

function numberInWords(number: number, unit: string): string {
  if (number === -9999 || (number === -1 && unit === "auto-pt")) return "Auto";
  if (number === -1 && unit === "tint") return "As the swatch";
  const digits = String(Number(number.toFixed(3)));
  if (unit.endsWith("pt")) return `${digits} pt`;
  return digits + (unit === "tint" ? "%" : unit);
}

function parseNumber(typed: string, unit: string): string | undefined {
  const [, digits, suffix = ""] = /^([-+]?(?:\d+[.,]?\d*|[.,]\d+))\s*(\S*)$/.exec(typed.replace("−", "-")) ?? [];
  const fits = suffix === "" || suffix === (unit === "tint" ? "%" : unit);
  const factor = unit.endsWith("pt") ? POINTS_PER.get(suffix.toLowerCase()) : fits && 1;
  return digits && factor ? String(Number(digits.replace(",", ".")) * factor) : undefined;
}

export function createVocabulary(styles: StyleSheet, swatches: Swatches): Vocabulary {
  const termOf = createTerms();

  function plainInWords(name: string, value: string): string {
    if (VERBATIM.test(name)) return value === "Nothing" ? "None" : withoutKey(value) || "None";
    if (isNumber(value)) return numberInWords(Number(value), termOf(name).unit);
    if (swatches.has(value)) return swatches.nameOf(value);
    if (value !== NOTHING && (STYLE_REFERENCES.has(name) || name === "AppliedCharacterStyle"))
      return styles.nameOf(value);
    const bare = withoutKey(value.replace(/^\w*(StrokeStyle|NumberingList|Table|NamedGrid)\//, ""));
    const isKeyword = /^([A-Z]+[a-z\d]+)+$/.test(bare);
    return VALUE_WORDS.get(bare) ?? (isKeyword ? capitalised(inWords(bare)) : unescapeId(bare) || "None");
  }

  function show(name: string, value: string): ShownValue {
    const parts = VERBATIM.test(name) ? undefined : structureInWords(name, value, plainInWords);
    const text = parts ?? plainInWords(name, value);
    const swatch = swatches.colourOf(value);
    return swatch ? { text, swatch } : { text };
  }

  function choices(name: string): string[] {
    if (name.endsWith("Color")) {
      const named = [...swatches.byId].filter(([, { attributes }]) => attributes.Visible !== "false");
      return [...new Set([NO_PAINT, ...named.map(([id]) => id)])];
    }
    const kind = STYLE_REFERENCES.get(name)?.[1];
    if (kind) return styles.all.filter((declared) => declared.kind === kind).map(({ style }) => style.id);
    if (name === "Leading") return ["Auto"];
    const declared = (): string[] => styles.all.flatMap(({ style }) => style.values.get(name) ?? []);
    if (LISTS.has(name)) return [...new Set([EMPTY_LIST, ...declared()])];
    const own = termOf(name).choices;
    return CLOSED_VALUES.has(name)
      ? [...own]
      : [...new Set([...own, ...declared().filter((value) => !isNumber(value))])];
  }

  function parse(name: string, text: string): string | undefined {
    const typed = text.trim();
    const offered = choices(name);
    const plain = (words: string): string => words.toLowerCase().replace(/^\[(.*)\]$/, "$1");
    const chosen = offered.find((choice) => choice === typed || plain(show(name, choice).text) === plain(typed));
    if (chosen !== undefined || typed === "") return chosen;
    if (LISTS.has(name)) return Array.isArray(parseStructure(typed)) ? typed : undefined;
    if (VERBATIM.test(name)) return typed;
    const { unit, choices: known } = termOf(name);
    if (unit || COUNTS.test(name)) return parseNumber(typed, unit);
    return known.length > 0 || name.endsWith("Color") || STYLE_REFERENCES.has(name) ? undefined : typed;
  }

  return {
    groups: Object.keys(GLOSSARY),
    describe: (name) => termOf(name).info,
    show,
    parse,
    choices,
    same: (_name, a, b) => sameValue(a, b),
    look: (resultOf) => lookOf(resultOf, swatches),
    unset: "the program that shows it uses its own default, which the file does not state",
  };
}
