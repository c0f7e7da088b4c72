const ROMAN = Object.entries({
  M: 1000,
  CM: 900,
  D: 500,
  CD: 400,
  C: 100,
  XC: 90,
  L: 50,
  XL: 40,
  X: 10,
  IX: 9,
  V: 5,
  IV: 4,
  I: 1,
});

/** In capitals. Each thousand is one more M, so the caller bounds `number`. */
export function romanNumeral(number: number): string {
  let rest = number;
  let numeral = "";
  for (const [letters, worth] of ROMAN) for (; rest >= worth; rest -= worth) numeral += letters;
  return numeral;
}

/** a to z, then aa, ab and so on, as a spreadsheet names its columns. */
export function alphabeticNumeral(number: number, letters: string): string {
  let numeral = "";
  for (let rest = number; rest > 0; rest = Math.floor((rest - 1) / letters.length))
    numeral = letters.charAt((rest - 1) % letters.length) + numeral;
  return numeral;
}

/** a to z, then aa, bb and so on. The caller bounds `number`. */
export function repeatingNumeral(number: number, letters: string, joiner = ""): string {
  const letter = letters.charAt((number - 1) % letters.length);
  return Array.from({ length: Math.ceil(number / letters.length) }, () => letter).join(joiner);
}

/** Its decimal digits in another script, whose ten `digits` start with zero. */
export function inDigits(number: number, digits: string): string {
  return String(number).replace(/\d/g, (digit) => digits.charAt(Number(digit)));
}

export const LATIN_LETTERS = "abcdefghijklmnopqrstuvwxyz";
