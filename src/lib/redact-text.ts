const TELLING = /[^\s\p{P}\p{Cc}\p{Cf}\uFFFC]/gu;

/** Keeps length, case, spaces and punctuation, so that offsets hold and most nested styles still match. */
export function redactText(text: string): string {
  return text.replace(TELLING, (character) => {
    if (/\p{N}/u.test(character)) return "0".repeat(character.length);
    return (/\p{Lu}/u.test(character) ? "X" : "x").repeat(character.length);
  });
}
