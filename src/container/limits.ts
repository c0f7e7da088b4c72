import { OverLimit } from "./errors.ts";

export const MAX_INFLATED_BYTES = 2 ** 31;
export const MAX_PARTS = 200_000;
export const MAX_NESTING = 1000;
/** What must be held as one string: a page, a sheet, the text between two tags. Half of what engines allow. */
export const MAX_TEXT_LENGTH = 2 ** 28;

export function checkPartCount(count: number): void {
  if (count > MAX_PARTS)
    throw new OverLimit("It holds more than 200,000 parts, which is the limit. Open the document alone.");
}
