import type { EditSite, ShownValue, Vocabulary } from "../../../cascade/vocabulary.ts";
import { memoised } from "../../../lib/maps.ts";
import { spellingKey } from "../../../lib/spelling.ts";
import type { IdmlDocument } from "../read/document.ts";
import { parseStructure } from "../read/lists.ts";
import { isNumber, sameValue } from "../read/numbers.ts";
import { declaredIn, holderOf, misplacedSentence } from "./holders.ts";
import { createListForms } from "./list-forms.ts";
import { listType, partsInWords } from "./list-words.ts";
import { lookOf } from "./look.ts";
import { resourcesOf } from "./resources.ts";
import { createTerms, GROUPS, type Keyword, keywordsOf, settableNames, type Term } from "./terms.ts";
import { labelOfUnits, POINTS, rounded, type Units, unitsOf } from "./units.ts";
import type { ValueType } from "./value-type.ts";
import { valueTypes, wordsFor } from "./value-types.ts";

function keywordFor({ keywords, range }: Term, value: string): Keyword | undefined {
  // Scaling a frame scales the -1 or -9999 that stands for "automatic" too.
  const isScaled = range !== undefined && range[0] >= 0 && Number(value) < 0;
  return keywords.find((keyword) => sameValue(keyword.value, value) || (isScaled && Number(keyword.value) < 0));
}

function vocabularyIn(document: IdmlDocument, units: Units): Vocabulary {
  const { swatches } = document;
  const termsOf = createTerms();
  const declared = declaredIn(document);
  const types: Record<string, ValueType | undefined> = {
    ...valueTypes(document, units),
    list: listType((name, value) => show(name, value).text),
  };

  /** An attribute that the glossary lacks takes values like those that the document has for it. */
  function termAt(name: string, site: EditSite | undefined): Term {
    const terms = termsOf(name);
    const term = terms.find(({ holders }) => holders?.includes(holderOf(site) ?? "")) ?? terms[0];
    if (term.holders) return term;
    const values = [...declared(name).values];
    if (values.some((value) => value === "true" || value === "false"))
      return { ...term, type: "", keywords: keywordsOf("Switch") };
    if (values.some((value) => swatches.has(value))) return { ...term, type: "colour" };
    return { ...term, type: values.some(isNumber) ? term.type || "number" : "" };
  }

  function plainInWords(term: Term, value: string): string {
    if (swatches.has(value)) return swatches.nameOf(value);
    if (!isNumber(value)) return wordsFor(value);
    return types[term.type]?.show(value, term) ?? String(rounded(Number(value)));
  }

  function inWords(term: Term, value: string): string {
    const text = keywordFor(term, value)?.words[0] ?? types[term.type]?.show(value, term);
    if (text !== undefined) return text;
    return partsInWords(parseStructure(value) ?? value, (part) => plainInWords(term, part)) || "None";
  }

  function show(name: string, value: string): ShownValue {
    const text = inWords(termsOf(name)[0], value);
    const swatch = swatches.colourOf(value);
    return swatch ? { text, swatch } : { text };
  }

  const choicesOfType = memoised((term: Term): string[] => types[term.type]?.choices?.(term) ?? []);

  function choices(name: string, site?: EditSite): string[] {
    const term = termAt(name, site);
    const keywords = term.keywords.map(({ value }) => value);
    // Whatever else a document has for such an attribute is a fault of that document.
    if (term.holders && term.type === "") return keywords;
    const own = [...declared(name).values].filter(
      (value) => !isNumber(value) && !swatches.isMissing(value) && term.type !== "lengths",
    );
    return [...new Set([...keywords, ...(term.holders ? choicesOfType(term) : []), ...own])];
  }

  function parse(name: string, text: string, site?: EditSite): string | undefined {
    const typed = text.trim();
    if (typed === "") return undefined;
    const term = termAt(name, site);
    const offered = choices(name, site).map((value) => ({
      value,
      words: keywordFor(term, value)?.words ?? [inWords(term, value)],
    }));
    const key = spellingKey(typed);
    // Case can matter: "a, b, c" is another format than "A, B, C", and \d another pattern than \D.
    const chosen =
      offered.find(({ value, words }) => words.includes(typed) || (value === typed && !isNumber(value))) ??
      offered.find(({ value, words }) =>
        [...words, value].some((word) => !isNumber(word) && spellingKey(word) === key),
      );
    if (chosen && (term.type !== "text" || chosen.words[0] === typed)) return chosen.value;
    if (term.type !== "") return types[term.type]?.parse?.(typed, term);
    return offered.find(({ value }) => value === typed)?.value;
  }

  function whyRefused(name: string, _typed: string, site?: EditSite): string | undefined {
    const term = termAt(name, site);
    return types[term.type]?.expects?.(term);
  }

  function whyNotIn(name: string, site: EditSite): string | undefined {
    const terms = termsOf(name);
    const holders = terms.flatMap((term) => term.holders ?? [...declared(name).holders]);
    return misplacedSentence(terms[0].info.label, holders, site);
  }

  return {
    groups: GROUPS,
    describe: (name) => termsOf(name)[0].info,
    show,
    names: settableNames,
    whyNotIn,
    whyRefused,
    parse,
    choices,
    ...createListForms(document.styles, { show, parse, whyRefused }),
    same: (_name, a, b) => sameValue(a, b),
    look: (resultOf) => lookOf(resultOf, swatches),
    resources: (resultOf, role) => resourcesOf(document, resultOf, role),
    unset: "the program that shows it uses its own default, which the file does not state",
  };
}

/** In the units that the document's preferences state. */
export function createVocabulary(document: IdmlDocument): Vocabulary {
  const units = unitsOf(document.preferences);
  const label = labelOfUnits(units);
  const inPoints = vocabularyIn(document, POINTS);
  if (label === undefined) return inPoints;
  inPoints.units = { label, inPoints };
  return { ...vocabularyIn(document, units), units: inPoints.units };
}
