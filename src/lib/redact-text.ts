const TELLING = /[^\s\p{P}\p{Cc}\p{Cf}\uFFFC]/gu;

/** Keeps length, case, spaces and punctuation, so that offsets hold and most nested styles still match. */
export function redactText(text: string): string {
  return text.replace(TELLING, (character) => {
    if (/\p{N}/u.test(character)) return "0".repeat(character.length);
    return (/\p{Lu}/u.test(character) ? "X" : "x").repeat(character.length);
  });
}

/** For the pattern of a list's numbers. Its codes (`^t`, `%1`) stay, and so does a lone letter, which is a bullet. */
export function redactNumberPattern(pattern: string): string {
  return pattern.replace(/(\^.|^\$ID\/)|\p{L}{2,}/gsu, (word, code) => code ?? redactText(word));
}
