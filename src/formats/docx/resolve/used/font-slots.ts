import type { ResultOf } from "../../../../cascade/vocabulary.ts";
import { entryOf } from "../../../../lib/maps.ts";
import type { FontSlot, FontSource } from "./context.ts";

// The ranges are those of ECMA-376 17.3.2.26, as [MS-OI29500] 2.1.88 has them for Word.
const ASCII_SLOT = /[\0-\x7F\u0590-\u07BF\uFB1D-\uFDFF\uFE70-\uFEFE]/;
const ASIAN =
  /[\u1100-\u11FF\u2F00-\u2FDF\u2FF0-\u319F\u3200-\u4DBF\u4E00-\u9FFF\uA000-\uA4CF\uAC00-\uDFFF\uF900-\uFAFF\uFE30-\uFE6F\uFF00-\uFFEF]/;
const ASIAN_BY_HINT =
  /[\xA1\xA4\xA7\xA8\xAA\xAD\xAF-\xB4\xB6-\xBA\xBC-\xBF\xD7\xF7\u02B0-\u03CF\u0400-\u04FF\u2000-\u27BF\u2E80-\u2EFF\uE000-\uF8FF\uFB00-\uFB1C]/;
const CHINESE_BY_HINT = /[\xE0\xE1\xE8-\xEA\xEC\xED\xF2\xF3\xF9\xFA\xFC\u0100-\u02AF\u1E00-\u1EFF]/;
const BEYOND_ASCII = /[^\0-\x7F]/;
/** White space, and the characters that stand for pictures and references. */
const NOT_DRAWN = /[\0- \s\uFFFC\xAD]/;

export const fontAttribute = (slot: FontSlot): string => `rPr.rFonts.${slot}`;

export const isComplexScript = (resultOf: ResultOf): boolean =>
  resultOf("rPr.rtl") === "true" || resultOf("rPr.cs") === "true";

function slotChooser(declared: ResultOf): (character: string) => FontSlot {
  if (isComplexScript(declared)) return () => "cs";
  const [ascii, hAnsi, eastAsia] = (["ascii", "hAnsi", "eastAsia"] as const).map((slot) =>
    declared(fontAttribute(slot)),
  );
  const hinted = declared("rPr.rFonts.hint") === "eastAsia";
  const chinese = hinted && /^zh\b/i.test(declared("rPr.lang.eastAsia") ?? "");
  // Word writes this font into the Asian slot to mean "none".
  if (eastAsia === "Times New Roman" && ascii === hAnsi) return () => "ascii";
  return (character) => {
    if (ASCII_SLOT.test(character)) return "ascii";
    const asian =
      ASIAN.test(character) ||
      (hinted && ASIAN_BY_HINT.test(character)) ||
      (chinese && CHINESE_BY_HINT.test(character));
    return asian ? "eastAsia" : "hAnsi";
  };
}

/**
 * Where the characters of a text get their fonts, the commonest first; undefined where that is the one font of
 * the whole run. `symbolAt` gives the font that an inserted symbol brings, and `defaultFont` is Word's own.
 */
export function fontsOf(
  text: string,
  declared: ResultOf,
  defaultFont: string,
  symbolAt?: (offset: number) => string | undefined,
): FontSource[] | undefined {
  if (!symbolAt && !BEYOND_ASCII.test(text)) return undefined;
  const slotOf = slotChooser(declared);
  const main = isComplexScript(declared) ? "cs" : "ascii";
  const fontIn = (slot: FontSlot): string => declared(fontAttribute(slot)) ?? (slot === "eastAsia" ? "" : defaultFont);
  const mainFont = fontIn(main);
  const counts = new Map<string, { source: FontSource; count: number }>();
  let offset = 0;
  for (const character of text) {
    const symbolFont = symbolAt?.(offset);
    offset += character.length;
    if (!symbolFont && NOT_DRAWN.test(character)) continue;
    const slot = slotOf(character);
    const font = symbolFont ?? (slot === main ? mainFont : fontIn(slot));
    const source = (): FontSource => (font === mainFont ? { slot: main } : symbolFont ? { symbolFont } : { slot });
    entryOf(counts, font, () => ({ source: source(), count: 0 })).count += 1;
  }
  if (counts.size === 0 || (counts.size === 1 && counts.has(mainFont))) return undefined;
  return [...counts.values()].sort((a, b) => b.count - a.count).map(({ source }) => source);
}
