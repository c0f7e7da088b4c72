import type { Aspect } from "../../cascade/print-looks.ts";
import { type Declaration, fold, type Stack, usedOf } from "../../cascade/stack.ts";
import { leadingCause } from "../../cascade/used.ts";
import { stackAt } from "../../document/places.ts";
import { Resolution } from "../../document/resolution.ts";
import type { Comparison, Stretch } from "./comparison.ts";
import type { Expectations, Sighting } from "./expectations.ts";
import { isSameFamily } from "./font-names.ts";
import { isSameScale, scaleOf } from "./scale.ts";
import { actualValue, aspectsOf, expectedValue } from "./values.ts";

export type CauseCode = "other-rules" | "lost-value" | "substituted-font" | "scaled" | "other-version";

export const CAUSE_LABELS: Record<CauseCode, string> = {
  "other-rules": "Another program’s rules",
  "lost-value": "A value that lost",
  "substituted-font": "A substituted font",
  scaled: "A scaled PDF",
  "other-version": "Another version of the document",
};

/** Why the PDF may differ. Its words quote none of the document's text. */
export interface LikelyCause {
  code: CauseCode;
  why: string;
  advice: string;
}

interface Case {
  comparison: Comparison;
  expectations: Expectations;
  stretch: Stretch;
  sighting: Sighting;
  stack: Stack;
  attribute: string;
  aspects: Aspect[];
  /** "The PDF has 12 pt". */
  has: string;
  expected: string;
}

type Finder = (found: Case) => LikelyCause | undefined | Promise<LikelyCause | undefined>;

const MADE_BEFORE = "Either the program that made the PDF is at fault, or the PDF is older than that setting.";
/** Fonts that were designed to the widths of another. */
const SAME_WIDTHS = /^(Liberation|Carlito|Caladea|Arimo|Tinos|Cousine|Gelasio|Nimbus)/;

const otherRules: Finder = async ({ expectations, stretch, sighting, aspects, has }) => {
  const { resolution } = expectations;
  for (const ruleSet of resolution.document.model.ruleSets.filter(({ id }) => id !== resolution.ruleSet.id)) {
    const other = resolution.memo(
      ruleSet,
      () => new Resolution(resolution.document, { ...resolution.settings, ruleSet: ruleSet.id }),
    );
    if (!expectations.wouldAgree(sighting, aspects, await stackAt(other, stretch.span.place))) continue;
    return {
      code: "other-rules",
      why: `${has}. This is what the ${ruleSet.label} rules give.`,
      advice: `Switch to the ${ruleSet.label} rules to see the document as that program does.`,
    };
  }
  return undefined;
};

/** A table style has several parts, so where `rival` has the same name, the layer is named too. */
function setterOf({ layer, block }: Declaration, rival?: Declaration): string {
  if (layer.kind === "local") return "an override";
  if (layer.kind === "default") return "the default";
  return rival?.block.label === block.label && rival.layer !== layer
    ? `${block.label} (${layer.caption})`
    : block.label;
}

/** A declaration that lost, or no declaration at all, would give what the PDF has. */
function lostValue(isWanted: (loser: Declaration | undefined) => boolean): Finder {
  return ({ expectations, sighting, stack, attribute, aspects, has }) => {
    const { looks, resolution } = expectations;
    for (const name of [attribute, ...(looks.inputs?.[attribute] ?? [])]) {
      const { winner, declarations, value } = fold(stack, name, true);
      const losers: (Declaration | undefined)[] = declarations.filter(
        (each) => each !== winner || each.value !== value,
      );
      if (winner && !losers.some((each) => each?.state === "overridden")) losers.push(undefined);
      const index = losers.findIndex(
        (loser) =>
          isWanted(loser) && expectations.wouldAgree(sighting, aspects, stack, new Map([[name, loser?.value]])),
      );
      if (index < 0) continue;
      const loser = losers[index];
      const of = name === attribute ? "" : ` of ${resolution.vocabulary.describe(name).label}`;
      const dropped =
        winner?.layer.kind === "local"
          ? `the override${of}`
          : `the value${of} from ${winner && setterOf(winner, loser)}`;
      const fate =
        loser?.state === "inactive"
          ? `, although ${loser.reason}`
          : winner && loser !== winner
            ? `: ${dropped} was dropped`
            : " alone";
      const source = loser ? `what ${setterOf(loser, winner)} gives` : "what text has where nothing sets it";
      return { code: "lost-value", why: `${has}, which is ${source}${fate}.`, advice: MADE_BEFORE };
    }
    return undefined;
  };
}

const isStated = (loser: Declaration | undefined): boolean =>
  loser !== undefined && !loser.block.baseline && loser.layer.kind !== "default";

const substitutedFont: Finder = ({ comparison, expectations, sighting, stack, attribute, aspects, has, expected }) => {
  const isMissing = usedOf(stack, attribute)?.causes.some(({ noun }) => noun === "a missing font");
  const { families } = expectations.lookOf(sighting.stackKey).font;
  const isElsewhere = comparison.pairing.drawn.pdf.inks.some(({ font }) =>
    families.some((family) => isSameFamily(family, font)),
  );
  if (!isMissing && (!aspects.includes("font") || isElsewhere)) return undefined;
  const evidence = isMissing
    ? "The machine that exported the document did not have it."
    : "That font is nowhere in the PDF.";
  return {
    code: "substituted-font",
    why: `${has} in place of ${expected}. ${evidence}`,
    advice: `Install the font where the PDF is made.${SAME_WIDTHS.test(sighting.ink.font) ? " This stand-in is made to have the widths of a common font, so lines may still break alike." : ""}`,
  };
};

const causeNotApplied: Finder = ({ expectations, sighting, stack, attribute, aspects, has }) => {
  const used = usedOf(stack, attribute);
  if (!used || !expectations.wouldAgree(sighting, aspects, { ...stack, used: undefined })) return undefined;
  const why = `${has}, which is the value as it is set: ${leadingCause(used).noun} was left out.`;
  return { code: "lost-value", why, advice: MADE_BEFORE };
};

const scaled: Finder = ({ comparison, expectations, sighting, aspects, has, expected }) => {
  if (!aspects.includes("size")) return undefined;
  const { scale } = comparison;
  if (!scale?.hasSeveralSizes || !isSameScale(scaleOf(expectations, sighting), scale.share)) return undefined;
  const percent = Math.round(scale.share * 100);
  return {
    code: "scaled",
    why: `${has}, not ${expected}: nearly all its text is at ${percent}% of its size.`,
    advice: "Make the PDF at 100%, without fitting it to the paper.",
  };
};

/** A program's stand-in font is often the document's default too, so a missing font is likelier than that default. */
const FINDERS = [scaled, otherRules, lostValue(isStated), substitutedFont, causeNotApplied, lostValue(() => true)];

export async function likelyCause(comparison: Comparison, stretch: Stretch, attribute: string): Promise<LikelyCause> {
  const { expectations } = comparison;
  const { sighting } = stretch;
  const { vocabulary } = expectations.resolution;
  const aspects = aspectsOf(expectations, attribute);
  const actual = actualValue(expectations, sighting, attribute);
  // "On" says nothing without the switch's name.
  const isSwitch = actual?.raw === "true" || actual?.raw === "false";
  const drawn = isSwitch ? `${vocabulary.describe(attribute).label} ${actual.text.toLowerCase()}` : actual?.text;
  const [has, expected] = [`The PDF has ${drawn}`, expectedValue(expectations, sighting, attribute).text];
  const stack = expectations.resolution.stack(sighting.stackKey);
  for (const find of FINDERS) {
    const cause = await find({ comparison, expectations, stretch, sighting, stack, attribute, aspects, has, expected });
    if (cause) return cause;
  }
  return {
    code: "other-version",
    why: `${has}, not ${isSwitch ? expected.toLowerCase() : expected}, and nothing that applies to this text gives that.`,
    advice: "The PDF may be of an older or newer version of the document. Make it again, and compare once more.",
  };
}
