import type { Finder, Finding } from "../../../cascade/finding.ts";
import { capitalised } from "../../../lib/wording.ts";
import type { RawDeclaration } from "../read/sheet/parse-sheet.ts";
import { type DroppedRule, fileAndLine, keptRules } from "../read/sheet/sheet.ts";
import { LATE_IMPORT, quoted, UNCLOSED_REMEDY } from "../read/sheet/slips.ts";
import { isCustom, longhandsOf } from "../vocabulary/properties.ts";
import { type ParseOptions, validated } from "../vocabulary/validity.ts";
import type { FindingInput } from "./input.ts";
import { merged, type Occurrence } from "./occurrences.ts";

type Words = Omit<Finding, "code" | "subjects">;

function declarationWords(declaration: RawDeclaration, options: ParseOptions): Words | undefined {
  const { name, value, fault } = validated(declaration, options);
  const { lost } = declaration;
  const reason = lost?.reason ?? (fault?.foreign || isCustom(name) ? undefined : fault?.reason);
  if (!reason) return undefined;
  return {
    fault: `${quoted(`${declaration.name}: ${value}`)} has no effect`,
    consequence: `${reason.startsWith(name) ? reason : capitalised(reason)}${lost ? "" : ", so the declaration is dropped"}.`,
    remedy: lost?.remedy ?? "Correct or remove it.",
    attribute: longhandsOf(name)?.[0] ?? name,
  };
}

function droppedRuleWords({ cause, text, slip }: DroppedRule): Words | undefined {
  if (cause === "late-import")
    return {
      fault: `The @import of ${text.replace(/^(data:).*/is, "$1…")} comes after other rules`,
      consequence: "It is ignored there.",
      remedy: LATE_IMPORT.remedy,
    };
  if (cause === "layer-name")
    return {
      fault: `${quoted(text)} is not a layer’s name`,
      consequence: "The rules in that @layer are dropped.",
      remedy: "Give it one name, with no space.",
    };
  if (cause === "unclosed")
    return {
      fault: `A } is missing after ${quoted(text)}`,
      consequence: "The rules from there to the end of the sheet are read as part of that block.",
      remedy: UNCLOSED_REMEDY,
    };
  if (slip)
    return {
      fault: `The rule ${quoted(text.trim())} is not applied as it was meant`,
      consequence: `${capitalised(slip.reason)}.`,
      remedy: slip.remedy,
    };
  // A rule that is only for another browser's selectors is no mistake.
  if (cause !== "selector" || /:-(moz|ms|o|webkit)-/.test(text)) return undefined;
  return {
    fault: `The selector ${quoted(text)} is not valid`,
    consequence: "The whole rule is dropped.",
    remedy: "Correct it, or look for a stray bracket or semicolon before it, or a missing @namespace.",
  };
}

const occurrence = (subject: string, words: Words, line: string): Occurrence => ({
  finding: { code: "invalid-declaration", subjects: [subject], ...words },
  line,
});

function* occurrences({ pages, styleAttributes }: FindingInput): Generator<Occurrence> {
  for (const { sheets, options } of pages) {
    for (const sheet of sheets) {
      for (const declaration of keptRules(sheet).flatMap((rule) => rule.declarations)) {
        const words = declarationWords(declaration, options);
        if (words) yield occurrence(sheet.id, words, fileAndLine(sheet, declaration.at));
      }
      for (const dropped of sheet.dropped) {
        const words = droppedRuleWords(dropped);
        if (words) yield occurrence(sheet.id, words, fileAndLine(sheet, dropped.at));
      }
    }
  }
  for (const { path, line, item, declarations, options } of styleAttributes) {
    for (const declaration of declarations) {
      const words = declarationWords(declaration, options);
      if (words) yield occurrence(path, { ...words, place: item }, `${path}:${line}`);
    }
  }
}

export const invalidDeclaration: Finder<FindingInput> = (input) => merged(occurrences(input));
