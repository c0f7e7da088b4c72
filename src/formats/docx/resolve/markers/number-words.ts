const SMALL =
  "zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen".split(
    " ",
  );
const TENS = "twenty thirty forty fifty sixty seventy eighty ninety".split(" ");
const IRREGULAR = new Map(
  Object.entries({
    one: "first",
    two: "second",
    three: "third",
    five: "fifth",
    eight: "eighth",
    nine: "ninth",
    twelve: "twelfth",
  }),
);

/** "twenty-one". */
export function cardinalWords(number: number): string {
  if (number < 20) return SMALL[number] as string;
  if (number < 100) return `${TENS[Math.floor(number / 10) - 2]}${number % 10 ? `-${SMALL[number % 10]}` : ""}`;
  const [unit, word] = number < 1000 ? [100, "hundred"] : [1000, "thousand"];
  return `${cardinalWords(Math.floor(number / unit))} ${word}${number % unit ? ` ${cardinalWords(number % unit)}` : ""}`;
}

/** "twenty-first". */
export function ordinalWords(number: number): string {
  return cardinalWords(number).replace(/[a-z]+$/, (last) => IRREGULAR.get(last) ?? `${last.replace(/y$/, "ie")}th`);
}

/** "21st". */
export const ordinalFigures = (number: number): string => `${number}${ordinalWords(number).slice(-2)}`;

/**
 * Chinese, Japanese and Korean counting. `digits` start at zero, and `powers` at ten.
 * Chinese marks a gap with a zero and writes the one of a hundred; `formal` writes the one of ten too.
 */
export function ideographicCount(
  number: number,
  digits: string,
  powers: string,
  style: "short" | "chinese" | "formal",
): string {
  const figures = [...String(number)].map(Number);
  let text = "";
  for (const [index, figure] of figures.entries()) {
    const power = figures.length - 1 - index;
    if (figure === 0) continue;
    if (style !== "short" && figures[index - 1] === 0) text += digits[0];
    const impliesOne = style === "short" ? power > 0 && power < 4 : style === "chinese" && power === 1 && index === 0;
    text += (figure === 1 && impliesOne ? "" : (digits[figure] as string)) + (powers[power - 1] ?? "");
  }
  return text;
}
