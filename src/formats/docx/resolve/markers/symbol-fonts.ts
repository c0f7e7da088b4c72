const pairs = (codes: string, signs: string): Map<number, string> =>
  new Map(codes.split(" ").map((code, index) => [Number.parseInt(code, 16), [...signs][index] as string]));

/** The signs that Word's bullets use, by their place in the font. */
const SIGNS: ReadonlyMap<string, Map<number, string>> = new Map([
  ["symbol", pairs("B7 2D 2A A7 A8 A9 AA AE B0 BE DE E0", "•−∗♣♦♥♠→°—⇒◊")],
  [
    "wingdings",
    pairs(
      "A7 A8 9F A1 6C 6D 6E 6F 70 71 72 73 74 75 76 77 AB D8 E0 E8 F0 FB FC FD FE 46",
      "▪◻•○●❍◼□◻❑❒⬧⧫◆❖⬥★➢→➔⇨✗✓☒☑☞",
    ),
  ],
]);
const PRIVATE_START = 0xf000;

/** A symbol font draws its own signs for ordinary or private code points. These are the nearest in Unicode. */
export function inUnicode(text: string, font: string | undefined): string {
  const signs = SIGNS.get(font?.toLowerCase() ?? "");
  return text.replace(/./g, (character) => {
    const code = character.charCodeAt(0);
    const isPrivate = code >= PRIVATE_START && code <= PRIVATE_START + 0xff;
    return signs?.get(isPrivate ? code - PRIVATE_START : code) ?? (isPrivate ? "•" : character);
  });
}
