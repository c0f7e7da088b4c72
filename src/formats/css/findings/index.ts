import type { Finder } from "../../../cascade/finding.ts";
import { importCycle } from "./import-cycle.ts";
import type { FindingInput } from "./input.ts";
import { invalidDeclaration } from "./invalid-declaration.ts";
import { missingImport } from "./missing-import.ts";
import { remoteSheet } from "./remote-sheet.ts";
import { unsupported } from "./unsupported.ts";

export const FINDERS: Finder<FindingInput>[] = [
  importCycle,
  missingImport,
  remoteSheet,
  invalidDeclaration,
  unsupported,
];
