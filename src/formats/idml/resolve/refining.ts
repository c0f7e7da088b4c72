import type { Declaration, Row } from "../../../cascade/stack.ts";
import { NO_PAINT } from "../read/swatches.ts";
import type { IdmlSwitches } from "./rule-sets.ts";

export function assume(row: Row, sentence: string): void {
  if (!row.assumed?.includes(sentence)) row.assumed = [...(row.assumed ?? []), sentence];
}

/** The declarations that are stronger than the winner, and would have won had they taken part. */
export function passedOver(row: Row): Declaration[] {
  return row.winner ? row.declarations.slice(0, row.declarations.indexOf(row.winner)) : row.declarations;
}

/** Why `[None]` takes no part in an attribute that the Paged rules read so, if it does not. */
export function unsetByNone(switches: IdmlSwitches, value: string): string | undefined {
  return switches.noneIsUnset && value === NO_PAINT ? "the Paged rules take [None] for “not set”" : undefined;
}

const NUMBER = /^\s*[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?\s*$/i;

export function isNumber(value: string): boolean {
  return NUMBER.test(value);
}

/** InDesign converts units in floating point, so one length is written in several ways. */
export function sameValue(a: string, b: string): boolean {
  return a === b || (isNumber(a) && isNumber(b) && Math.abs(Number(a) - Number(b)) < 1e-6);
}
