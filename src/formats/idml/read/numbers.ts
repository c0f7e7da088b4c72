const NUMBER = /^\s*[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?\s*$/i;

export function isNumber(value: string): boolean {
  return NUMBER.test(value);
}

/** InDesign converts units in floating point, so one length is written in several ways. */
export function sameValue(a: string, b: string): boolean {
  return a === b || (Math.abs(Number(a) - Number(b)) < 1e-6 && isNumber(a) && isNumber(b));
}
