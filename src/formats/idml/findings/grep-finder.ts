import type { Finder, Finding } from "../../../cascade/finding.ts";
import { entriesOf, GREP_STYLES } from "../read/lists.ts";
import { faultSentence } from "../resolve/text-rules/grep-faults.ts";
import type { GrepFault } from "../resolve/text-rules/searches.ts";
import type { FindingInput } from "./input.ts";

/** Finds each GREP style whose pattern has the fault `code`. */
export function grepFinder(
  code: GrepFault["code"],
  words: Pick<Finding, "consequence" | "remedy">,
): Finder<FindingInput> {
  return ({ declarers, document: { searches } }) =>
    declarers.flatMap(({ name, values, reach }) =>
      entriesOf(values.get(GREP_STYLES)).flatMap(({ GrepExpression: expression = "" }, index) => {
        const fault = searches.faultOf(expression);
        if (fault?.code !== code) return [];
        const rule = `GREP style ${index + 1} of ${reach.markups ? name.toLowerCase() : name}`;
        return { code, ...reach, attribute: GREP_STYLES, fault: faultSentence(rule, expression, fault), ...words };
      }),
    );
}
