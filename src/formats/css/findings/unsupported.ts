import type { Finder } from "../../../cascade/finding.ts";
import { counted } from "../../../lib/wording.ts";
import type { RawDeclaration } from "../read/sheet/parse-sheet.ts";
import { fileAndLine, keptRules, type Sheet } from "../read/sheet/sheet.ts";
import { DEEPEST_IMPORT, MOST_IMPORTS } from "../resolve/page-sheets.ts";
import { UNKNOWN_FUNCTION } from "../resolve/values/variables.ts";
import { UNKNOWN_UNIT } from "../vocabulary/numbers.ts";
import { isCustom, longhandsOf } from "../vocabulary/properties.ts";
import { splitShorthand } from "../vocabulary/shorthands.ts";
import { CSS_WIDE_KEYWORD, hasSubstitution, type ParseOptions, validated } from "../vocabulary/validity.ts";
import type { FindingInput } from "./input.ts";
import { merged, type Occurrence } from "./occurrences.ts";

const NO_COMPUTED_VALUE = "The declaration competes as usual, but has no computed value here.";
const SHOWN_AS_INACTIVE = "The rules that hang on it are shown as inactive, and may apply in a browser.";
const SHEET_LEFT_OUT = "That sheet is left out.";
const CONTENTS_LEFT_OUT = "What it holds is left out.";

const occurrence = (subject: string, what: string, consequence: string, line: string): Occurrence => ({
  finding: {
    code: "unsupported",
    subjects: [subject],
    fault: `${what} is not worked out`,
    consequence,
    remedy: "Check these values in a browser.",
  },
  line,
});

/** "The unit ch", if a valid declaration has something that the resolver can't compute. */
function uncomputedPart(declaration: RawDeclaration, options: ParseOptions): string | undefined {
  const { name, value, fault } = validated(declaration, options);
  if (fault || declaration.lost || isCustom(name)) return undefined;
  const unit = /url\(|["']/i.test(value) ? undefined : UNKNOWN_UNIT.exec(value)?.[1];
  if (unit) return `The unit ${unit}`;
  const called = name === "content" ? undefined : UNKNOWN_FUNCTION.exec(value)?.[1];
  if (called) return `The function ${called}()`;
  const unsplit =
    /^(grid|font$|mask|offset|border-image)/.test(name) &&
    longhandsOf(name) &&
    !CSS_WIDE_KEYWORD.test(value) &&
    !hasSubstitution(value) &&
    !splitShorthand(name, value);
  return unsplit ? `This form of ${name}` : undefined;
}

function* inSheet(sheet: Sheet, options: ParseOptions): Generator<Occurrence> {
  const found = (what: string, consequence: string, at: number): Occurrence =>
    occurrence(sheet.id, what, consequence, fileAndLine(sheet, at));
  for (const { selectors, declarations, at } of keptRules(sheet)) {
    const undecided = selectors.find((selector) => selector.undecided)?.undecided;
    if (undecided) yield found(`The state :${undecided}`, SHOWN_AS_INACTIVE, at);
    for (const declaration of declarations) {
      const what = uncomputedPart(declaration, options);
      if (what) yield found(what, NO_COMPUTED_VALUE, declaration.at);
    }
  }
  for (const { name, at } of sheet.groups)
    if (name === "container" || name === "scope") yield found(`@${name}`, SHOWN_AS_INACTIVE, at);
  for (const { cause, text, at } of sheet.dropped) {
    if (cause === "nesting") yield found("Nesting over 64 deep", CONTENTS_LEFT_OUT, at);
    if (cause === "at-rule") yield found(`The rule ${text}`, CONTENTS_LEFT_OUT, at);
  }
  if (sheet.origin === "user")
    for (const { at } of sheet.imports.filter(({ late }) => !late))
      yield found("An @import in the user sheet", SHEET_LEFT_OUT, at);
}

function* occurrences({ pages, styleAttributes }: FindingInput): Generator<Occurrence> {
  const pastLimit = `An @import over ${DEEPEST_IMPORT} deep, or past the first ${counted(MOST_IMPORTS, "import")} of a page,`;
  for (const { sheets, options, unreadImports } of pages) {
    for (const sheet of sheets) yield* inSheet(sheet, options);
    for (const [{ at }, sheet] of unreadImports)
      yield occurrence(sheet.id, pastLimit, SHEET_LEFT_OUT, fileAndLine(sheet, at));
  }
  for (const { path, line, declarations, options } of styleAttributes) {
    for (const declaration of declarations) {
      const what = uncomputedPart(declaration, options);
      if (what) yield occurrence(path, what, NO_COMPUTED_VALUE, `${path}:${line}`);
    }
  }
}

export const unsupported: Finder<FindingInput> = (input) => merged(occurrences(input));
