import type { AttributeInfo } from "../../../cascade/vocabulary.ts";
import { memoised } from "../../../lib/maps.ts";
import { capitalised } from "../../../lib/wording.ts";
import { CLOSED_VALUES } from "./attributes.ts";
import { GLOSSARY, GROUP_PATTERNS, UNIT_PATTERNS } from "./glossary.ts";

export interface Term {
  info: AttributeInfo;
  /** "pt", "%", "°", "tint", "auto-pt" (where -1 is Auto), or none. */
  unit: string;
  choices: readonly string[];
}

const UNITS = new Set(["pt", "%", "°", "tint", "auto-pt"]);
const HEADLINES = new Set(["AppliedFont", "FontStyle", "PointSize", "Leading", "FillColor"]);
const SWITCH = ["true", "false"];

/** "RuleAboveGapColor" gives "rule above gap colour". */
export function inWords(name: string): string {
  return name
    .replace(/^OTF?(?=[A-Z])/, "Opentype")
    .replace(/(?<=[a-z])(?=[A-Z\d])|(?<=[A-Z])(?=[A-Z][a-z])/g, " ")
    .replace(/\b[A-Z][a-z]+/g, (word) => word.toLowerCase())
    .replace(/\bcolor\b/g, "colour")
    .replace(/\bcenter\b/g, "centre")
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

function readGlossary(): Map<string, Term> {
  const terms = new Map<string, Term>();
  for (const [group, lines] of Object.entries(GLOSSARY)) {
    for (const line of lines.split("\n").slice(1)) {
      const [pattern = "", label = "", kind = ""] = line.trim().split(": ");
      const [before, words = "", after = ""] = pattern.split(/[{}]/);
      const unit = UNITS.has(kind) ? kind : "";
      const listed = kind === "switch" ? SWITCH : kind.split(" ").filter((choice) => choice && !unit);
      for (const word of words.split(",")) {
        const name = before + word + after;
        const info = {
          label: capitalised(label.replace("$", inWords(word))),
          group,
          order: terms.size,
          headline: HEADLINES.has(name),
        };
        terms.set(name, { info, unit, choices: CLOSED_VALUES.get(name) ?? listed });
      }
    }
  }
  return terms;
}

/** The glossary's term for an attribute, or one made from its name. The glossary is read on first use. */
export function createTerms(): (name: string) => Term {
  let known: Map<string, Term> | undefined;
  return memoised((name: string): Term => {
    known ??= readGlossary();
    const by = (patterns: [RegExp, string][]): string | undefined =>
      patterns.find(([pattern]) => pattern.test(name))?.[1];
    const info = { label: labelOf(name), group: by(GROUP_PATTERNS) ?? "Other", order: known.size };
    return (
      known.get(name) ?? { info, unit: by(UNIT_PATTERNS) ?? "", choices: /Enable|Overprint/.test(name) ? SWITCH : [] }
    );
  });
}
