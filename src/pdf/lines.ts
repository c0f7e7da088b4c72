import { BREAK, type Break, type Glyph } from "./text.ts";

export interface ReadGlyph extends Glyph {
  before: Break;
}

// Distances are shares of the size.
const WORD_SPACE = 0.14;
const WIDE_GAP = 1.2;
/** A superscript stays in its line. */
const SAME_LINE = 0.6;
const OVERPRINT = 0.15;
/** A second pass of a line comes soon after the first. */
const OVERPRINT_REACH = 400;

const WHITE_SPACE = /^\s+$/;
const RIGHT_TO_LEFT = /(?![\p{N}\u060C\u066A-\u066C])[\u0590-\u08FF\uFB1D-\uFDFF\uFE70-\uFEFC]/u;
const LETTER = /\p{L}/u;
const FIGURE = /\p{N}/u;
const WITHIN_NUMBER = /[-.,:/\u066B\u066C]/;

type Test = (glyph: Glyph) => boolean;

const widthOf = ({ dx, dy }: Glyph): number => Math.hypot(dx, dy);
const startOf = ({ x, y, along }: Glyph): number => x * along[0] + y * along[1];
const levelOf = ({ x, y, along }: Glyph): number => y * along[0] - x * along[1];
const gapBetween = (a: Glyph, b: Glyph): number => {
  const ahead = (b.x - a.x) * a.along[0] + (b.y - a.y) * a.along[1];
  return (ahead >= 0 ? ahead - widthOf(a) : -ahead - widthOf(b)) / Math.max(a.ink.size, b.ink.size);
};

/** One glyph for each that is drawn several times: for a faked bold, an outline or a shadow. The last fill is seen. */
function withoutOverprints(glyphs: Glyph[]): Glyph[] {
  const kept: Glyph[] = [];
  const recent = new Map<string, number[]>();
  for (const glyph of glyphs) {
    const { text, x, y, ink } = glyph;
    const reach = Math.min(ink.size * OVERPRINT, widthOf(glyph) / 2);
    const earlier = (recent.get(text) ?? []).filter((index) => index > kept.length - OVERPRINT_REACH);
    const under = earlier
      .map((index) => kept[index] as Glyph)
      .find((each) => Math.abs(each.x - x) < reach && Math.abs(each.y - y) < reach && each.ink.size === ink.size);
    if (!under) earlier.push(kept.push(glyph) - 1);
    else {
      const isThickened = ink.colour === under.ink.colour && (under.x !== x || under.y !== y);
      under.ink = { ...ink, colour: ink.colour ?? under.ink.colour, fakedBold: ink.fakedBold || isThickened };
    }
    recent.set(text, earlier);
  }
  return kept;
}

function continuesLine(last: Glyph, next: Glyph): boolean {
  const turn = last.along[0] * next.along[0] + last.along[1] * next.along[1];
  const rise = levelOf({ ...next, along: last.along }) - levelOf(last);
  return turn > 0.8 && Math.abs(rise) < SAME_LINE * Math.max(last.ink.size, next.ink.size);
}

function splitWhere(glyphs: Glyph[], parts: (last: Glyph, next: Glyph) => boolean): Glyph[][] {
  const groups: Glyph[][] = [];
  for (const [index, glyph] of glyphs.entries()) {
    if (index === 0 || parts(glyphs[index - 1] as Glyph, glyph)) groups.push([]);
    groups.at(-1)?.push(glyph);
  }
  return groups;
}

/** Reverses each longest stretch that starts and ends with a `member`, and holds no `stranger`. */
function reverseStretches(glyphs: Glyph[], member: Test, stranger: Test): void {
  let [first, last] = [-1, -1];
  for (let index = 0; index <= glyphs.length; index++) {
    const glyph = glyphs[index];
    if (glyph && member(glyph)) [first, last] = [first < 0 ? index : first, index];
    else if (first >= 0 && (!glyph || stranger(glyph))) {
      glyphs.splice(first, last + 1 - first, ...glyphs.slice(first, last + 1).reverse());
      first = -1;
    }
  }
}

const isBackward: Test = ({ text }) => RIGHT_TO_LEFT.test(text);
const isForward: Test = (glyph) => LETTER.test(glyph.text) && !isBackward(glyph);
const isFigure: Test = ({ text }) => FIGURE.test(text);

/** From left to right. Figures go with the Latin letters before them, or in their word: “ISO 8601”, “100V”. */
function forwardGlyphs(glyphs: Glyph[]): Set<Glyph> {
  const found = new Set<Glyph>();
  let goesOn = false;
  for (const word of splitWhere(glyphs, (a, b) => WHITE_SPACE.test(a.text) || gapBetween(a, b) > WORD_SPACE)) {
    goesOn ||= word.some(isForward) && !word.some(isBackward);
    for (const glyph of word) {
      goesOn = isForward(glyph) || (goesOn && !isBackward(glyph));
      if (isForward(glyph) || (goesOn && isFigure(glyph))) found.add(glyph);
    }
  }
  return found;
}

/** From left to right, into the order of reading. A PDF does not state a line's direction, so most letters decide. */
function inReadingOrder(glyphs: Glyph[]): Glyph[] {
  const forward = forwardGlyphs(glyphs);
  if (glyphs.filter(isBackward).length >= glyphs.filter(isForward).length)
    reverseStretches(glyphs.reverse(), (glyph) => forward.has(glyph), isBackward);
  else reverseStretches(glyphs, isBackward, isForward);
  // Only figures that were turned, and not turned back, still run to the left.
  return splitWhere(glyphs, (a, b) => startOf(b) > startOf(a) || forward.has(a) !== forward.has(b)).flatMap((part) => {
    reverseStretches(part, isFigure, ({ text }) => !WITHIN_NUMBER.test(text));
    return part;
  });
}

/** Programs draw right-to-left text in either order, so only the places tell. Cells keep the order of drawing. */
function reordered(line: Glyph[]): Glyph[] {
  if (!line.some(({ text }) => RIGHT_TO_LEFT.test(text))) return line;
  const drawnAt = new Map(line.map((glyph, index) => [glyph, index]));
  const sorted = line.toSorted((a, b) => startOf(a) - startOf(b));
  return splitWhere(sorted, (a, b) => gapBetween(a, b) > WIDE_GAP)
    .sort(([a], [b]) => (drawnAt.get(a as Glyph) as number) - (drawnAt.get(b as Glyph) as number))
    .flatMap(inReadingOrder);
}

/** The glyphs that show on a page of this size, without white space, each with what parts it from the one before. */
export function readLines(drawn: Glyph[], width: number, height: number): ReadGlyph[] {
  const onPage = drawn.filter(
    ({ x, y, dx, dy, ink }) =>
      ink.size > 0 && x + dx / 2 >= 0 && x + dx / 2 <= width && y + dy / 2 >= 0 && y + dy / 2 <= height + ink.size / 2,
  );
  const read: ReadGlyph[] = [];
  for (const line of splitWhere(withoutOverprints(onPage), (last, next) => !continuesLine(last, next))) {
    let last: Glyph | undefined;
    let spaced = false;
    for (const glyph of reordered(line)) {
      if (WHITE_SPACE.test(glyph.text)) {
        spaced = true;
        continue;
      }
      const gap = last ? gapBetween(last, glyph) : 0;
      const word = spaced || gap > WORD_SPACE ? BREAK.word : BREAK.none;
      read.push({ ...glyph, before: !last ? BREAK.line : gap > WIDE_GAP ? BREAK.gap : word });
      [last, spaced] = [glyph, false];
    }
  }
  return read;
}
