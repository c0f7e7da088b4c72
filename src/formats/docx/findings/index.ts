import type { Finder, Finding } from "../../../cascade/finding.ts";
import { duplicateId } from "./duplicate-id.ts";
import type { FindingInput } from "./input.ts";
import { invalidDeclaration } from "./invalid-declaration.ts";
import { markerTakesOverride } from "./marker-takes-override.ts";
import { unknownValue } from "./unknown-value.ts";
import { unsupported } from "./unsupported.ts";

const FINDERS: Finder<FindingInput>[] = [
  duplicateId,
  unsupported,
  unknownValue,
  invalidDeclaration,
  markerTakesOverride,
];

export function findFaults(input: FindingInput): Finding[] {
  return [...input.findings, ...FINDERS.flatMap((find) => find(input))];
}
