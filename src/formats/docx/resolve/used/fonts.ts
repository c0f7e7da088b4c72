import type { Cause, StepTarget, Words } from "../../../../cascade/used.ts";
import { capitalised, listed } from "../../../../lib/wording.ts";
import { type FontSlot, type FontSource, oneOf, type WordContext, type WordStep } from "./context.ts";
import { fontAttribute, isComplexScript } from "./font-slots.ts";

const FONT = fontAttribute("ascii");
const SWITCHES = ["rPr.rtl", "rPr.cs"];

/** By attribute, the one that right-to-left and complex-script text takes instead. */
export const COMPLEX_SCRIPT_COUNTERPARTS: ReadonlyMap<string, string> = new Map([
  [FONT, fontAttribute("cs")],
  ["rPr.sz", "rPr.szCs"],
  ["rPr.b", "rPr.bCs"],
  ["rPr.i", "rPr.iCs"],
]);

const CHARACTERS: Record<FontSlot, string> = {
  ascii: "plain Latin letters",
  hAnsi: "accented letters, other alphabets and typographic signs",
  eastAsia: "Asian characters",
  cs: "right-to-left and complex scripts",
};
const OWN_DEFAULT = "The file does not state that value. Word’s own default is assumed.";
const PICKED_BY_WORD = "a font that Word picks for the language";

/** `defaults` has Word's own font and size. */
export function complexScript(defaults: ReadonlyMap<string, string>): WordStep {
  return {
    changes: (name) => COMPLEX_SCRIPT_COUNTERPARTS.has(name),
    unset: ["rPr.b", "rPr.i"],
    reads: [...SWITCHES, ...COMPLEX_SCRIPT_COUNTERPARTS.values()],
    apply(own, { name, declared, used }) {
      if (!isComplexScript(declared)) return undefined;
      const counterpart = COMPLEX_SCRIPT_COUNTERPARTS.get(name) as string;
      const stated = used(counterpart);
      const result = stated ?? defaults.get(name) ?? "false";
      const value = own ?? "false";
      const same = result === value;
      if (same && own === undefined) return undefined;
      return {
        value: result || value,
        label: "for complex scripts",
        noun: "the setting for complex scripts",
        rows: [counterpart, ...SWITCHES.filter((each) => declared(each) === "true")],
        routine: same,
        assumed: stated === undefined && defaults.has(name) ? OWN_DEFAULT : undefined,
        sentence: ({ label, show, setter }) =>
          same
            ? `This text is right-to-left or in a complex script, so Word takes “${label(counterpart)}”, which is the same.`
            : `${label(name)} is ${result ? show(name, result) : PICKED_BY_WORD}, not ${show(name, value)}, because this text is right-to-left or in a complex script, and takes “${label(counterpart)}” from ${setter(counterpart)}.`,
        remedy: ({ label, whereToChange }) =>
          `Set “${label(counterpart)}” ${whereToChange(counterpart)} to change it. ${label(name)} alone will not change it.`,
      };
    },
  };
}

/** Word writes these beside their counterparts on all text. */
export const unusedComplexScript: WordStep = {
  changes: oneOf(...COMPLEX_SCRIPT_COUNTERPARTS.values()),
  reads: SWITCHES,
  apply(_, { name, role, declared }) {
    // A style may yet be applied to such text.
    if (role === "paragraph" || isComplexScript(declared)) return undefined;
    return {
      value: null,
      label: "the text is in no complex script",
      noun: "the text’s script",
      sentence: ({ label }) =>
        `${label(name)} has no effect, because only right-to-left and complex-script text uses it.`,
    };
  },
};

function fontCause(
  value: string,
  sources: FontSource[],
  { used }: StepTarget<WordContext>,
  defaultFont: string,
): Cause {
  const [first, ...others] = sources as [FontSource, ...FontSource[]];
  const isMain = (source: FontSource): boolean => "slot" in source && (source.slot === "ascii" || source.slot === "cs");
  const attributeOf = (source: FontSource): string[] =>
    "slot" in source && !isMain(source) ? [fontAttribute(source.slot)] : [];
  const fontOf = (source: FontSource): string => {
    if ("symbolFont" in source) return source.symbolFont;
    return isMain(source) ? value : (used(fontAttribute(source.slot)) ?? (source.slot === "hAnsi" ? defaultFont : ""));
  };
  const clause = (source: FontSource, { label, setter }: Words): string => {
    if ("symbolFont" in source) return `a symbol brings the font that it was inserted from, ${source.symbolFont}`;
    const origin = attributeOf(source).map((name) => `, as “${label(name)}” comes from ${setter(name)}`);
    return `${CHARACTERS[source.slot]} get ${fontOf(source) || PICKED_BY_WORD}${fontOf(source) && origin}`;
  };
  const rows = sources.flatMap(attributeOf);
  const guessed = rows.includes(fontAttribute("hAnsi")) && used(fontAttribute("hAnsi")) === undefined;
  return {
    value: fontOf(first) || value,
    label: isMain(first) ? "in part" : "symbolFont" in first ? "for this symbol" : "for these letters",
    noun: "symbolFont" in first ? "the symbol’s own font" : "the font for its kind of letters",
    rows,
    assumed: guessed ? OWN_DEFAULT : undefined,
    sentence(words) {
      const rest = listed(others.map((source) => clause(source, words)));
      if (isMain(first)) return `Font is ${value} for only part of this text: ${rest}.`;
      const lead = fontOf(first) ? `Font is ${fontOf(first)}, not ${value},` : `Font is not ${value} here`;
      return `${lead} because ${clause(first, words)}.${rest && ` ${capitalised(rest)}.`}`;
    },
    remedy({ label, whereToChange }) {
      const [name] = rows;
      if (name === undefined) return "Insert the symbol again from another font (Insert, Symbol) to change it.";
      const inWord = name === fontAttribute("hAnsi") ? " Choosing the font again in Word sets both." : "";
      return `Set “${label(name)}” ${whereToChange(name)} to change those characters.${inWord}`;
    },
  };
}

export function fontByCharacter(defaultFont: string): WordStep {
  return {
    changes: oneOf(FONT),
    reads: [fontAttribute("hAnsi"), fontAttribute("eastAsia")],
    sees: ["fonts"],
    apply: (value, target) =>
      value !== undefined && target.context?.fonts
        ? fontCause(value, target.context.fonts, target, defaultFont)
        : undefined,
  };
}
