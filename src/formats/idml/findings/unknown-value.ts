import type { Finder, Finding } from "../../../cascade/finding.ts";
import { CLOSED_VALUES, isUnknownValue } from "../vocabulary/attributes.ts";
import type { Declarer, FindingInput } from "./input.ts";

function unknownValues({ name: declarer, values, reach }: Declarer): Finding[] {
  return [...CLOSED_VALUES.keys()].flatMap((attribute) => {
    const value = values.get(attribute);
    if (value === undefined || !isUnknownValue(attribute, value)) return [];
    return {
      code: "unknown-value",
      ...reach,
      attribute,
      fault: `${declarer} sets ${attribute} to “${value}”, which is no value that InDesign has.`,
      consequence: "It is skipped, and the value comes from further up the chain.",
      remedy: "Choose the value again, or mend whatever wrote this file.",
    };
  });
}

export const unknownValue: Finder<FindingInput> = ({ declarers }) => declarers.flatMap(unknownValues);
