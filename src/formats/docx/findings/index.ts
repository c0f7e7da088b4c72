import type { Finder, Finding } from "../../../cascade/finding.ts";
import { type Consequences, structuralFindings } from "../../../cascade/structural-findings.ts";
import type { FindingInput } from "./input.ts";
import { invalidDeclaration } from "./invalid-declaration.ts";
import { unknownValue } from "./unknown-value.ts";
import { unsupported } from "./unsupported.ts";

const CONSEQUENCES: Consequences = {
  cycle: "Inheritance stops where the loop closes, and the document’s defaults fill in the rest.",
  missingParent: "It inherits nothing: what it does not set comes from the document’s defaults.",
  wrongKindParent: "Word ignores a parent of another kind, so it inherits nothing.",
};

const FINDERS: Finder<FindingInput>[] = [
  unsupported,
  ({ graph }) => structuralFindings(graph, CONSEQUENCES),
  unknownValue,
  invalidDeclaration,
];

export function findFaults(input: FindingInput): Finding[] {
  return [...input.findings, ...FINDERS.flatMap((find) => find(input))];
}
