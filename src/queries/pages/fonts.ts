import type { FontLook } from "../../cascade/page-looks.ts";
import type { Face, GenericFamily } from "../../lib/font-face.ts";
import { entryOf, memoised } from "../../lib/maps.ts";

/** The host's knowledge of its fonts. */
export interface FontMeasurer {
  isInstalled(family: string): boolean;
  /** In ems. */
  widthOf(text: string, face: Face): number;
}

export interface MeasuredFace {
  face: Face;
  /** Makes a stand-in about as wide as the font that it stands in for. */
  stretch: number;
  /** It is installed, or its family's width is known. */
  isKnown: boolean;
  widthOf(text: string): number;
}

const SAMPLE = "The reader sees a page of running text, and asks why it looks the way that it does.";
/** Ems that the sample takes in Arial. */
const SAMPLE_IN_ARIAL = 36.1;
/** More than this shows. */
const MOST_STRETCH = 1.1;
const MOST_KEPT_WIDTHS = 50_000;

/** Rough widths of running text against Arial's, for well-known families. The first match counts. */
const FAMILIES: [RegExp, GenericFamily, number][] = [
  [/mono\b|courier|consol|menlo|\bcode\b|typewriter|letter gothic/i, "monospace", 1.35],
  [/bebas|league gothic|anton\b|impact|oswald|haettens|alternate gothic|knockout/i, "sans-serif", 0.8],
  [/verdana|montserrat|gotham|poppins|dejavu sans|lucida|century gothic|avant ?garde|eurostile/i, "sans-serif", 1.12],
  [/open sans|noto sans|\binter\b|raleway|work sans|nunito|ubuntu|univers|frutiger|avenir|rubik/i, "sans-serif", 1.04],
  [/myriad|calibri|source sans|gill|brandon|scala sans|candara|corbel|\bmeta\b/i, "sans-serif", 0.93],
  [
    /sans|grot|gothic|helvet|arial|futura|roboto|lato|\bdin\b|proxima|segoe|tahoma|trebuc|optima|acumin|barlow|interstate|aptos|hei\b/i,
    "sans-serif",
    1,
  ],
  [/garamond|jenson|caslon|bembo|perpetua|arno|crimson|cormorant|centaur|eaves/i, "serif", 0.87],
  [/minion|times|baskerville|sabon|bodoni|goudy/i, "serif", 0.91],
  [/merriweather|bookman|noto serif|droid serif|dejavu serif|clarendon|slab|rockwell|schoolbook/i, "serif", 1.08],
  [/georgia|palatino|antiqua|constantia|cambria|charter|lora|playfair|utopia|century|serif/i, "serif", 1],
];
/** Common fonts that are wider than the usual stand-in, which would look drawn out. */
const WIDE_STAND_INS: Record<GenericFamily, string[]> = {
  serif: ["Georgia", "Noto Serif", "DejaVu Serif"],
  "sans-serif": ["Verdana", "DejaVu Sans"],
  monospace: [],
};
const WIDTHS: [RegExp, number][] = [
  [/compress|(extra|ultra) ?cond/i, 0.68],
  [/semi ?cond/i, 0.92],
  [/cond|narrow|\bcn\b/i, 0.82],
  [/extended|expanded|\bwide\b/i, 1.2],
];
const WEIGHTS: [RegExp, number][] = [
  [/thin|hairline|(extra|ultra) ?light/i, 200],
  [/light/i, 300],
  [/semi ?bold|demi/i, 600],
  [/black|heavy|(extra|ultra) ?bold/i, 900],
  [/bold/i, 700],
  [/medium/i, 500],
];

const firstMatch = (table: [RegExp, number][], text: string): number | undefined =>
  table.find(([pattern]) => pattern.test(text))?.[1];

/** Picks an installed font for each of the document's, and keeps the widths of the words measured in it. */
export class Fonts {
  private readonly measurer: FontMeasurer;
  private readonly faces = new Map<string, MeasuredFace>();
  private readonly widths = new Map<string, Map<string, number>>();
  private readonly isInstalled = memoised((family: string) => family !== "" && this.measurer.isInstalled(family));

  constructor(measurer: FontMeasurer) {
    this.measurer = measurer;
  }

  faceFor({ family, face, caps }: FontLook): MeasuredFace {
    return entryOf(this.faces, `${family}\n${face}\n${caps === "small"}`, () =>
      this.pick(family, face, caps === "small"),
    );
  }

  /** The installed font that needs the least stretching to be `width` times as wide as Arial. */
  private standInFor(usual: Face, width: number): Pick<MeasuredFace, "face" | "stretch"> {
    const sampleIn = (face: Face): number => this.measurer.widthOf(SAMPLE, face);
    const plain = sampleIn({ ...usual, weight: 400, italic: false, smallCaps: false });
    let best = { face: usual, stretch: (width * SAMPLE_IN_ARIAL) / plain };
    const wanted = best.stretch * sampleIn(usual);
    for (const name of best.stretch > MOST_STRETCH ? WIDE_STAND_INS[usual.kind].filter(this.isInstalled) : []) {
      const face = { ...usual, name };
      const stretch = wanted / sampleIn(face);
      if (Math.abs(Math.log(stretch)) < Math.abs(Math.log(best.stretch))) best = { face, stretch };
    }
    return best;
  }

  private pick(listed: string, style: string, smallCaps: boolean): MeasuredFace {
    const family = listed.replace(/\s*\((OTF|TT|T1)\)$/, "");
    const [known, kind = "serif", familyWidth = 0.96] = FAMILIES.find(([pattern]) => pattern.test(family)) ?? [];
    const name = this.isInstalled(family) ? family : undefined;
    const weight = firstMatch(WEIGHTS, `${style} ${name ? "" : family}`) ?? 400;
    const usual: Face = { name, kind, weight, italic: /italic|oblique|\bit\b/i.test(style), smallCaps };
    const width = firstMatch(WIDTHS, name ? style : `${family} ${style}`) ?? 1;
    const { face, stretch } = name ? { face: usual, stretch: width } : this.standInFor(usual, familyWidth * width);
    const widths = entryOf(this.widths, JSON.stringify(face), () => new Map<string, number>());
    return {
      face,
      stretch,
      isKnown: name !== undefined || known !== undefined,
      widthOf: (text) => {
        let width = widths.get(text);
        if (width === undefined) {
          if (widths.size === MOST_KEPT_WIDTHS) widths.clear();
          width = this.measurer.widthOf(text, face);
          widths.set(text, width);
        }
        return width;
      },
    };
  }
}
