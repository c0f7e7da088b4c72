import { attributeNames, fold } from "../../cascade/stack.ts";
import type { Look, Resource } from "../../cascade/vocabulary.ts";
import { nearest } from "../../lib/nearest.ts";
import { spellingKey } from "../../lib/spelling.ts";
import { listed } from "../../lib/wording.ts";
import { resourcesOf } from "../resources/list.ts";
import { readAttributeCondition } from "./attribute-condition.ts";
import { namesCalled } from "./attributes.ts";
import { COLOUR_WORDS } from "./colour-words.ts";
import { byFormatting, type Condition, isText, quoted, type Reader, type Scope } from "./condition.ts";
import { appliesStyle } from "./places.ts";
import { isLength, quantityOf } from "./quantity.ts";
import { amountsIn, hasWords } from "./value-test.ts";

// Conditions that name no attribute: "bold", "9pt", "Myriad".

/** With the names that the formats have for the row that shows it. */
const LOOKS: [RegExp, label: string, (look: Look) => unknown, rows: string[]][] = [
  [/^bold(face)?$/, "Bold", ({ bold }) => bold, ["bold", "weight"]],
  [/^(italics?|oblique)$/, "Italic", ({ italic }) => italic, ["italic", "font style"]],
  [/^(regular|roman|plain)$/, "Neither bold nor italic", ({ bold, italic }) => !bold && !italic, ["font style"]],
  [/^underlined?$/, "Underlined", ({ underline }) => underline, ["underline", "text-decoration-line"]],
  [
    /^str[iu]cke?(through|out)$|^strike(through|out)$/,
    "Struck through",
    ({ strike }) => strike,
    ["strikethrough", "text-decoration-line"],
  ],
  [/^smallcap(ital)?s$/, "Small caps", ({ caps }) => caps === "small", ["small caps", "case", "font-variant-caps"]],
  [/^((all)?cap(ital)?s|uppercase)$/, "All caps", ({ caps }) => caps === "all", ["caps", "text-transform"]],
  [/^superscript$/, "Superscript", ({ shift }) => shift === "super", ["superscript", "vertical-align", "position"]],
  [/^subscript$/, "Subscript", ({ shift }) => shift === "sub", ["subscript", "vertical-align", "position"]],
  [/^(righttoleft|rtl)$/, "Right to left", ({ rightToLeft }) => rightToLeft, []],
];

export const readLook: Reader = (words, scope) => {
  const [, label, test, rows = []] = LOOKS.find(([pattern]) => pattern.test(spellingKey(words))) ?? [];
  if (!label || !test) return undefined;
  const { resolution } = scope;
  return {
    label,
    holds: byFormatting(
      scope,
      ({ role, resultOf }) => isText(role) && Boolean(test(resolution.vocabulary.look(resultOf))),
    ),
    attribute: rows.flatMap((row) => namesCalled(resolution, row))[0],
  };
};

export const readState: Reader = (words, scope) => {
  if (/^hidden$/i.test(words))
    return { label: "Hidden", holds: byFormatting(scope, ({ stack }) => stack.hidden !== undefined) };
  if (!/^((local )?overrid(es?|den)|(set|formatted) by hand|(local|direct|manual) formatting)$/i.test(words))
    return undefined;
  return {
    label: "Has an override",
    holds: byFormatting(scope, ({ stack }) =>
      [...attributeNames(stack)].some((name) => fold(stack, name, true).override),
    ),
    findsItems: (role) => role === "element",
  };
};

/** What a designer's shorthand stands for. */
function spelledOut(words: string): string[] {
  const alignment =
    /^(?:(?:aligned|flush|ranged) )(left|right)$|^(left|right)[ -]aligned$|^(cent(?:red|ered)|justified)$/i.exec(words);
  if (alignment) return [`alignment is ${alignment.slice(1).join("")}`];
  const [, size, leading, unit = "pt"] = /^([\d.,]+) ?(?:pt)? ?(?:\/| on ) ?([\d.,]+) ?(pt|px)?$/i.exec(words) ?? [];
  if (size) return [`size is ${size}${unit}`, `leading is ${leading}${unit}`];
  const last = quantityOf(amountsIn(words).at(-1) ?? "");
  // "3 in" starts more sentences than it gives sizes.
  return last && isLength(last) && !/ in\b/i.test(words) ? [`size is ${words}`] : [];
}

/** "9pt", "over 12 pt", "9/11", "centred". */
export const readShorthand: Reader = async (words, scope) => {
  const conditions: Condition[] = [];
  for (const clause of spelledOut(words)) {
    const reading = await readAttributeCondition(clause, scope);
    if (!reading || "fault" in reading) return reading && { fault: reading.fault };
    conditions.push(reading);
  }
  if (conditions.length === 0) return undefined;
  return {
    label: conditions.map(({ label }) => label).join(" and "),
    holds: (candidate) => conditions.every(({ holds }) => holds(candidate)),
    attribute: conditions[0]?.attribute,
  };
};

function usesResource(scope: Scope, label: string, wanted: Resource[]): Condition {
  const keys = new Set(wanted.map(({ type, name }) => `${type} ${name}`));
  const { vocabulary } = scope.resolution;
  return {
    label,
    holds: byFormatting(scope, ({ role, resultOf }) =>
      (vocabulary.resources?.(resultOf, role) ?? []).some(({ type, name }) => keys.has(`${type} ${name}`)),
    ),
    findsItems: () => wanted.some(({ type }) => type === "swatch"),
    attribute: wanted[0]?.attributes[0],
  };
}

const SHORTEST_NAME = 3;

/** A font or a swatch by its name or part of it, "missing fonts", or a colour's everyday name. */
export const readResource: Reader = async (words, scope) => {
  const [, kind, name = words] = /^(?:in |(swatch)(?: is)? )(.+)$/i.exec(words) ?? [];
  if (name.length < SHORTEST_NAME || !/[\p{L}#]/u.test(name)) return undefined;
  // "bold italic" is any such text, and not the one font that has it in its name.
  if (!kind && name.split(" ").every((word) => readLook(word, scope))) return undefined;
  const all = (await resourcesOf(scope.resolution)).filter(({ type }) => !kind || type === "swatch");
  const missing = /^missing (?:(font)s?|swatch(?:es)?)$/i.exec(words);
  if (missing) {
    const type = missing[1] ? "font" : "swatch";
    const condition = usesResource(
      scope,
      `Uses a missing ${type}`,
      all.filter((each) => each.missing && each.type === type),
    );
    return { ...condition, note: `A ${type} counts as missing only where the file says that it is.` };
  }
  const exact = all.filter((each) => spellingKey(each.name) === spellingKey(name));
  if (exact.length === 0 && !kind && COLOUR_WORDS.has(spellingKey(name))) {
    const reading = await readAttributeCondition(`colour is ${name}`, scope);
    return reading && "holds" in reading ? { ...reading, explicit: false } : undefined;
  }
  // "Myriad Pro" is all of its faces.
  const found = exact[0]?.type === "swatch" ? exact : all.filter((each) => hasWords(each.name, name));
  if (found.length > 0)
    return usesResource(
      scope,
      `Uses ${listed(
        found.map((each) => each.name),
        3,
        "or",
      )}`,
      found,
    );
  return kind ? { fault: `Nothing here uses a swatch called ${quoted(name)}.` } : undefined;
};

/** "style is Body", "character style is not Emphasis", "in Body", or the name alone. */
export const readStyle: Reader = (words, scope) => {
  const { cascade, document } = scope.resolution;
  if (!document.format.abilities.namedStyles) return undefined;
  const [, kind, verb, not, typed = words] = /^(?:(\w+ )?style( is| ?=)?( not)? ?|in )(.+)$/i.exec(words) ?? [];
  const nouns = document.model.kinds.filter(({ noun }) => !kind || noun.startsWith(kind.toLowerCase()));
  const ofKind = cascade.graph.styles.filter((style) => nouns.some(({ id }) => id === style.kind));
  const named = (text: string): typeof ofKind => ofKind.filter(({ name }) => spellingKey(name) === spellingKey(text));
  const styles = named(typed.replace(/^["“]|["”]$/g, ""));
  if (styles.length === 0) {
    if (!verb || nouns.length === 0) return undefined;
    const meant = nearest(typed, ofKind, ({ name }) => [name]);
    return { fault: `There is no style ${quoted(typed)}.`, nearest: meant && words.replace(typed, () => meant.name) };
  }
  const wanted = new Set(styles);
  return {
    label: `Style is ${not ? "not " : ""}${styles[0]?.name}`,
    holds: byFormatting(scope, ({ stackKey }) => appliesStyle(cascade, stackKey, wanted) !== Boolean(not)),
    findsItems: () => !not,
    explicit: verb !== undefined,
  };
};
