/** Each hue's word, up to that many degrees. */
const HUES: [number, string][] = [
  [16, "red"],
  [44, "orange"],
  [68, "yellow"],
  [168, "green"],
  [255, "blue"],
  [300, "purple"],
  [340, "pink"],
  [360, "red"],
];

/** By spelling key. */
export const COLOUR_WORDS = new Set([...HUES.map(([, word]) => word), "black", "white", "gray", "brown"]);

/** The everyday word for `#rrggbb`, so that `red` finds a swatch called "C=15 M=100 Y=100 K=0". */
export function colourWordOf(swatch: string): string | undefined {
  if (swatch.slice(7) === "00") return undefined;
  const [red = 0, green = 0, blue = 0] = [1, 3, 5].map((at) => Number.parseInt(swatch.slice(at, at + 2), 16) / 255);
  const [most, least] = [Math.max(red, green, blue), Math.min(red, green, blue)];
  const chroma = most - least;
  if (chroma < 0.1) return most < 0.22 ? "black" : least > 0.94 ? "white" : "gray";
  const sixths =
    most === red ? (green - blue) / chroma : most === green ? 2 + (blue - red) / chroma : 4 + (red - green) / chroma;
  const word = HUES.find(([upTo]) => ((sixths + 6) % 6) * 60 < upTo)?.[1];
  if (word === "orange" && most < 0.65) return "brown";
  if (word === "pink" && most < 0.6) return "purple";
  return word === "red" && least > 0.6 ? "pink" : word;
}
