import type { Finding } from "../../../../cascade/finding.ts";
import { shortened } from "../../../../lib/wording.ts";
import type { Declarer } from "../../findings/declarer.ts";
import { entriesOf, GREP_STYLES } from "../../read/lists.ts";
import type { Fault, Searches } from "./searches.ts";

const LONGEST_QUOTE = 80;

const WORDING: Record<Fault["code"], { state: string; consequence: string; remedy: string }> = {
  "invalid-grep": {
    state: "is not valid",
    consequence: "It styles nothing.",
    remedy: "Correct the pattern under GREP Style in the paragraph style’s options.",
  },
  unsupported: {
    state: "could not be worked out",
    consequence: "InDesign may apply it, but its matches are not shown here.",
    remedy: "Check this text in InDesign.",
  },
  "slow-grep": {
    state: "was stopped",
    consequence: "Its matches are missing here from the text that it had not finished, and it will slow InDesign too.",
    remedy: "Simplify the pattern: a repeat within a repeat is the usual cause.",
  },
};

/** `rule` names the GREP style: "GREP style 2 of Body". */
export function faultSentence(rule: string, expression: string, { code, message }: Fault): string {
  return `${rule}, \`${shortened(expression, LONGEST_QUOTE)}\`, ${WORDING[code].state}: ${message}.`;
}

export function grepFindings({ name, values, reach }: Declarer, searches: Searches): Finding[] {
  return entriesOf(values.get(GREP_STYLES)).flatMap(({ GrepExpression: expression = "" }, index) => {
    const fault = searches.faultOf(expression);
    if (!fault) return [];
    const { consequence, remedy } = WORDING[fault.code];
    const rule = `GREP style ${index + 1} of ${reach.markups ? name.toLowerCase() : name}`;
    return {
      code: fault.code,
      ...reach,
      attribute: GREP_STYLES,
      fault: faultSentence(rule, expression, fault),
      consequence,
      remedy,
    };
  });
}
