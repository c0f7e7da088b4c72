import { shortened } from "../../../../lib/wording.ts";
import type { GrepFault } from "./searches.ts";

const LONGEST_QUOTE = 80;

const STATES: Record<GrepFault["code"], string> = {
  "invalid-grep": "is not valid",
  unsupported: "could not be worked out",
  "slow-grep": "was stopped",
};

/** `rule` names the GREP style: "GREP style 2 of Body". */
export function faultSentence(rule: string, expression: string, { code, message }: GrepFault): string {
  return `${rule}, \`${shortened(expression, LONGEST_QUOTE)}\`, ${STATES[code]}: ${message}.`;
}
