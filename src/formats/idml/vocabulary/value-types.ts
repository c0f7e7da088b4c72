import { capitalised, listed } from "../../../lib/wording.ts";
import { NOTHING } from "../kinds.ts";
import type { IdmlDocument } from "../read/document.ts";
import { EMPTY_LIST, entriesOf, parseStructure } from "../read/lists.ts";
import { unescapeId, withoutKey } from "../read/names.ts";
import { STYLE_REFERENCES } from "../read/references.ts";
import { NO_PAINT } from "../read/swatches.ts";
import { descendants } from "../read/trees.ts";
import { VALUE_WORDS } from "./keywords.ts";
import { numberTypes } from "./number-types.ts";
import { inWords } from "./terms.ts";
import type { Units } from "./units.ts";
import type { ValueType } from "./value-type.ts";

const STYLISTIC_SETS = Array.from({ length: 20 }, (_, index) => index + 1);
const COMMON_FACES = ["Regular", "Italic", "Bold", "Bold Italic"];
/** Every copy of InDesign has these dictionaries, whether or not a document lists them. */
const COMMON_LANGUAGES = `[No Language]; English: UK; English: USA; English: Canadian; French; French: Canadian;
  de_DE_2006; de_CH_2006; nl_NL_2005; Spanish: Castilian; Italian; Portuguese; Portuguese: Brazilian; Catalan; Danish;
  Swedish; Finnish; Norwegian: Bokmal; Polish; Czech; Hungarian; Romanian; Greek; Turkish; Russian; Ukrainian`;

/** An id, an enumeration's value or several of them, in words. */
export function wordsFor(value: string): string {
  const bare = withoutKey(value.replace(/^\w*(StrokeStyle|Table|NamedGrid)\//, ""));
  if (/^Ppi\d+$/.test(bare)) return `${bare.slice(3)} ppi`;
  const isKeyword = /^(([A-Z]+[a-z\d]+)+[A-Z]*( (?=[A-Z][a-z]+[A-Z])|$))+$/.test(bare);
  if (!isKeyword || VALUE_WORDS.has(bare)) return VALUE_WORDS.get(bare) ?? (unescapeId(bare) || "None");
  return capitalised(bare.replace(/Enum$/, "").split(" ").map(inWords).join(", "));
}

/** Newer dictionaries are named by a code and the year of a spelling reform: `de_CH_2006`. */
function languageInWords(value: string): string {
  const [, language, region, year] = /^([a-z]{2,3})_([A-Z]{2})(?:_(\d{4}))?$/.exec(withoutKey(value)) ?? [];
  if (!language || !region) return withoutKey(value) || "None";
  const named = (type: "language" | "region", code: string): string | undefined =>
    new Intl.DisplayNames("en", { type }).of(code);
  return `${named("language", language)}: ${named("region", region)}${year ? `, ${year} reform` : ""}`;
}

const fieldsOf = (value: string): Record<string, string | undefined> => entriesOf(`[${value}]`)[0] ?? {};

const bullet: ValueType = {
  show(value) {
    const { BulletCharacterType, BulletCharacterValue } = fieldsOf(value);
    const code = Number(BulletCharacterValue);
    if (BulletCharacterType === "GlyphWithFont") return `Glyph ${code}`;
    return Number.isInteger(code) && code > 0 && code <= 0x10ffff ? String.fromCodePoint(code) : undefined;
  },
  parse: (typed) =>
    [...typed].length === 1
      ? JSON.stringify({ BulletCharacterType: "UnicodeOnly", BulletCharacterValue: String(typed.codePointAt(0)) })
      : undefined,
  expects: () => "It takes one character.",
};

const restartPolicy = (RestartPolicy: string, LowerLevel = "0", UpperLevel = "0"): string =>
  JSON.stringify({ LowerLevel, RestartPolicy, UpperLevel });

const restart: ValueType = {
  show(value) {
    const { RestartPolicy, LowerLevel, UpperLevel } = fieldsOf(value);
    if (RestartPolicy === "RangeOfLevels") return `Levels ${LowerLevel} to ${UpperLevel}`;
    return RestartPolicy === "AfterSpecificLevel" ? `Level ${LowerLevel}` : RestartPolicy && wordsFor(RestartPolicy);
  },
  parse(typed) {
    const [, lower, upper] = /^(?:levels? *)?([1-8])(?: *(?:to|-|–) *([1-8]))?$/i.exec(typed) ?? [];
    return lower && restartPolicy(upper ? "RangeOfLevels" : "AfterSpecificLevel", lower, upper);
  },
  choices: () => [restartPolicy("AnyPreviousLevel")],
  expects: () => "It takes “Any previous level”, a level such as 1, or levels such as 1 to 3.",
};

/** The file has one bit for each set. */
const stylisticSets: ValueType = {
  show(value) {
    if (!/^\d+$/.test(value)) return undefined;
    const sets = STYLISTIC_SETS.filter((set) => Number(value) & (1 << (set - 1))).map(String);
    return sets.length === 0 ? "None" : `${sets.length === 1 ? "Set" : "Sets"} ${listed(sets, sets.length)}`;
  },
  parse(typed) {
    const sets = typed
      .replace(/^sets?/i, "")
      .trim()
      .split(/(?:[\s,]|and)+/)
      .map(Number);
    if (!sets.every((set) => STYLISTIC_SETS.includes(set))) return undefined;
    return String(sets.reduce((bits, set) => bits | (1 << (set - 1)), 0));
  },
  choices: () => ["0"],
  expects: () => "It takes numbers from 1 to 20, such as “1, 4”, or None.",
};

const features: ValueType = {
  choices: () => [EMPTY_LIST],
  show(value) {
    const pairs = parseStructure(value);
    if (!Array.isArray(pairs) || !pairs.every(Array.isArray)) return undefined;
    return (
      pairs.map(([tag, choice]) => withoutKey(choice === "1" ? `${tag}` : `${tag} ${choice}`)).join(", ") || "None"
    );
  },
};

/** Spaces alone would look like no value, so they are shown and typed in quotation marks. */
const text: ValueType = {
  show: (value) => (/^\s+$/.test(value) ? `“${value}”` : withoutKey(value) || "None"),
  parse: (typed) => /^[“"](\s*)[”"]$/.exec(typed)?.[1] ?? (/^none$/i.test(typed) ? "" : typed),
};

const nameInWords = (value: string): string => (value === "Nothing" ? "None" : withoutKey(value) || "None");

/** The types whose choices are things that the document declares. */
function documentTypes({ styles, swatches, fonts, resources }: IdmlDocument): Record<string, ValueType> {
  const declared = (element: RegExp, attribute: string): string[] =>
    resources.trees.flatMap(({ root }) =>
      [...descendants(root)].flatMap(({ name, attributes }) => (element.test(name) && attributes[attribute]) || []),
    );
  return {
    colour: {
      show: (value) => (swatches.has(value) ? swatches.nameOf(value) : undefined),
      choices: () => [
        NO_PAINT,
        ...[...swatches.byId].filter(([, { attributes }]) => attributes.Visible !== "false").map(([id]) => id),
      ],
      expects: () => "It takes the name of one of this document’s swatches.",
    },
    style: {
      show: (value) => (value === NOTHING ? "None" : styles.nameOf(value)),
      choices: ({ name }) =>
        styles.all.filter(({ kind }) => kind === STYLE_REFERENCES.get(name)?.[1]).map(({ style }) => style.id),
      expects: ({ name }) => `It takes the name of one of this document’s ${STYLE_REFERENCES.get(name)?.[1].noun}s.`,
    },
    font: {
      show: nameInWords,
      // Any font may be installed, so only what can't be a name is refused.
      parse: (typed) => (/\p{L}{2}|\p{Lo}/u.test(typed) && !/^[-\d.\s]+(pt|mm|px)$/i.test(typed) ? typed : undefined),
      choices: () => fonts.familyNames,
      expects: () => "It takes the name of a font family.",
    },
    face: {
      show: nameInWords,
      parse: (typed) => (/^[\p{L}\d]/u.test(typed) ? typed : undefined),
      choices: () => COMMON_FACES,
      expects: () => "It takes the name of a face, such as Bold.",
    },
    language: {
      show: languageInWords,
      choices: () => [
        ...declared(/^Language$/, "Name"),
        ...COMMON_LANGUAGES.split(/;\s*/).map((name) => `$ID/${name}`),
      ],
      expects: () => "It takes one of InDesign’s languages, such as “English: UK”.",
    },
    stroke: { show: wordsFor, choices: () => [...declared(/StrokeStyle$/, "Self"), "StrokeStyle/$ID/Solid"] },
    numberingList: {
      show: (value) => withoutKey(unescapeId(value.replace(/^\w*NumberingList\//, ""))),
      choices: () => [...declared(/^NumberingList$/, "Self"), "NumberingList/$ID/[Default]"],
    },
    named: { show: wordsFor, choices: () => ["Nothing"] },
  };
}

/** By the names that the glossary uses. Lists are in list-words.ts. */
export function valueTypes(document: IdmlDocument, units: Units): Record<string, ValueType> {
  return {
    ...numberTypes(units),
    ...documentTypes(document),
    bullet,
    restart,
    stylisticSets,
    features,
    text,
    resolution: { show: (value) => `${[...new Set(value.split(" "))].join(" × ")} ppi` },
    path: { show: () => "A path" },
  };
}
