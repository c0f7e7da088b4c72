import type { Finder, Finding } from "../../../cascade/finding.ts";
import { capitalised, shortened } from "../../../lib/wording.ts";
import type { RawDeclaration } from "../read/sheet/parse-sheet.ts";
import { type DroppedRule, fileAndLine } from "../read/sheet/sheet.ts";
import { type ParseOptions, validated } from "../resolve/longhands.ts";
import { isCustom, longhandsOf } from "../vocabulary/properties.ts";
import type { FindingInput } from "./input.ts";
import { merged, type Occurrence } from "./occurrences.ts";

type Words = Omit<Finding, "code" | "subjects">;

const LONGEST_QUOTE = 60;
const quoted = (text: string): string => `“${shortened(text.replace(/\s+/g, " "), LONGEST_QUOTE)}”`;

function declarationWords(declaration: RawDeclaration, options: ParseOptions): Words | undefined {
  const { name, value, fault } = validated(declaration, options);
  if (!fault || fault.foreign || isCustom(name)) return undefined;
  return {
    fault: `${quoted(`${declaration.name}: ${value}`)} has no effect`,
    consequence: `${capitalised(fault.reason)}, so the declaration is dropped.`,
    remedy: "Correct or remove it.",
    attribute: longhandsOf(name)?.[0] ?? name,
  };
}

function droppedRuleWords({ cause, text }: DroppedRule): Words | undefined {
  if (cause === "late-import")
    return {
      fault: `The @import of ${text} comes after other rules`,
      consequence: "It is ignored there.",
      remedy: "Move it to the top of the sheet.",
    };
  if (cause === "layer-name")
    return {
      fault: `${quoted(text)} is not a layer’s name`,
      consequence: "The rules in that @layer are dropped.",
      remedy: "Give it one name, with no space.",
    };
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
      for (const declaration of sheet.rules.flatMap((rule) => rule.declarations)) {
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
