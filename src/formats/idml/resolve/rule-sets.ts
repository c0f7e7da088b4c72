import type { BrokenChains, RuleSet } from "../../format.ts";
import { NO_PAINT } from "../read/swatches.ts";

/** Every way in which two readers of IDML differ. */
export type IdmlSwitches = {
  textRules: boolean;
  basedOnAttribute: boolean;
  depthCap: number | null;
  rootAfterCycle: boolean;
  rootAfterMissingParent: boolean;
  rootWithoutBasedOn: boolean;
  standInForMissingStyle: boolean;
  noneIsUnset: boolean;
  unknownValues: "assumed skipped" | "skipped";
  defaults: boolean;
  conditions: boolean;
};

/** The applied style and 15 above it. */
export const PAGED_DEPTH_CAP = 16;

export const PAGED_DEFAULTS: ReadonlyMap<string, string> = new Map([
  ["Ligatures", "true"],
  ["Hyphenation", "true"],
  ["Justification", "LeftAlign"],
]);

export const RULE_SETS: (RuleSet & { switches: IdmlSwitches })[] = [
  {
    id: "indesign",
    label: "InDesign",
    description: "What InDesign shows.",
    switches: {
      textRules: true,
      basedOnAttribute: false,
      depthCap: null,
      rootAfterCycle: true,
      rootAfterMissingParent: true,
      rootWithoutBasedOn: true,
      standInForMissingStyle: true,
      noneIsUnset: false,
      unknownValues: "assumed skipped",
      defaults: false,
      conditions: true,
    },
  },
  {
    id: "paged",
    label: "Paged",
    description:
      "The Paged IDML reference, followed as written. Paged’s own code has moved on: it now applies nested styles.",
    switches: {
      textRules: false,
      basedOnAttribute: true,
      depthCap: PAGED_DEPTH_CAP,
      rootAfterCycle: false,
      rootAfterMissingParent: false,
      rootWithoutBasedOn: false,
      standInForMissingStyle: false,
      noneIsUnset: true,
      unknownValues: "skipped",
      defaults: true,
      conditions: false,
    },
  },
];

export const SWITCH_NOTES: Record<keyof IdmlSwitches, string> = {
  textRules:
    "InDesign applies nested and GREP styles; the Paged reference does not, though Paged’s current code applies nested styles.",
  basedOnAttribute: "Paged reads a parent that is written as an XML attribute; InDesign does not.",
  depthCap: `Paged reads ${PAGED_DEPTH_CAP} styles of a chain; InDesign reads them all.`,
  rootAfterCycle: "After a cycle InDesign goes on at the root style (assumed); Paged never reaches it.",
  rootAfterMissingParent: "After a missing parent InDesign goes on at the root style (assumed); Paged stops.",
  rootWithoutBasedOn: "In InDesign a style without a parent hangs from the root style; in Paged it stands alone.",
  standInForMissingStyle: "InDesign puts a built-in style in place of a missing one; Paged puts nothing.",
  noneIsUnset: "In InDesign [None] means no paint; Paged takes it for “not set” and looks further up.",
  unknownValues: "Paged skips an alignment that it does not know; InDesign is assumed to.",
  defaults:
    "Paged has defaults of its own for ligatures, hyphenation and alignment; the file does not state InDesign’s.",
  conditions: "InDesign hides text by its conditions; Paged shows it.",
};

/** The reason why a value is inactive, if it is `[None]` and the rule set takes that for “not set”. */
export function unsetByNone(switches: IdmlSwitches, value: string): string | undefined {
  return switches.noneIsUnset && value === NO_PAINT ? "the Paged rules take [None] for “not set”" : undefined;
}

export function brokenChainsUnder(switches: IdmlSwitches): BrokenChains {
  const brokenOff = switches.rootAfterMissingParent
    ? "What it should inherit comes from the root style instead (assumed)."
    : "It inherits nothing, not even from the root style.";
  return {
    cycle: switches.rootAfterCycle
      ? "Each style of the loop is read once, then the root style (assumed); other readers never reach the root."
      : "The chain goes round the loop and never reaches the root style.",
    missingParent: brokenOff,
    wrongKindParent: brokenOff,
    depthCap: `Paged reads only the nearest ${PAGED_DEPTH_CAP} and loses what the rest set; InDesign reads them all.`,
  };
}
