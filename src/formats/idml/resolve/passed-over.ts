import type { Declaration, Row } from "../../../cascade/stack.ts";

/** The declarations that are stronger than the winner, and would have won had they taken part. */
export function passedOver(row: Row): Declaration[] {
  return row.winner ? row.declarations.slice(0, row.declarations.indexOf(row.winner)) : row.declarations;
}
