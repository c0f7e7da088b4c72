import { combined, IDENTITY, type Matrix, type Point, scaleOf, transformed, translation } from "../lib/geometry.ts";
import type { Library } from "./open.ts";
import { type Glyph, type Ink, UNREADABLE } from "./text.ts";

// The library's own text extraction joins glyphs and leaves out their colour, so this follows its drawing operators.

export interface Font {
  name?: string;
  fontMatrix?: ArrayLike<number>;
  isType3Font?: boolean;
  vertical?: boolean;
}

interface ShownGlyph {
  unicode: string;
  width: number;
  isSpace: boolean;
  vmetric?: number[];
}

export interface Drawing {
  operators: { fnArray: number[]; argsArray: unknown[] };
  /** From the PDF's coordinates to the page's. */
  transform: Matrix;
  fontOf(id: string): Font;
  /** Whether a layer of the PDF shows. */
  isVisible(group: unknown): boolean;
}

export interface PageGlyphs {
  glyphs: Glyph[];
  /** How many are not painted, as the text behind a scan is not. */
  unseen: number;
  paths: number;
}

interface State {
  transform: Matrix;
  textMatrix: Matrix;
  /** The pen, and the start of its line, in the text's coordinates. */
  pen: Point;
  lineStart: Point;
  font: Font;
  fontSize: number;
  letterSpacing: number;
  wordSpacing: number;
  widthScale: number;
  leading: number;
  rise: number;
  mode: number;
  fill: string | undefined;
  stroke: string | undefined;
  opacity: number;
}

const MODE = { fill: 0, stroke: 1, both: 2, none: 3 };
const SUBSET_TAG = /^([A-Z]{6}\+)+/;
/** About 6°. Programs fake an italic with 10° to 20°. */
const LEAST_SLANT = 0.1;
const NO_CHARACTER = /^$|(?!\s)\p{Cc}|[\uFFFD-\uFFFF]/u;

const matrixOf = (numbers: unknown): Matrix => Array.from(numbers as ArrayLike<number>) as unknown as Matrix;

function inkOf({ font, fontSize, mode, fill, stroke }: State, matrix: Matrix): Ink {
  const [a, b, c, d] = matrix;
  const unit = Math.abs(font.fontMatrix?.[0] ?? 0.001);
  return {
    font: font.isType3Font ? "" : (font.name ?? "").replace(SUBSET_TAG, ""),
    size: Math.round(Math.abs(fontSize) * scaleOf(matrix).y * 100) / 100,
    statedSize: Math.abs(fontSize),
    isSized: !font.isType3Font || (unit > 1 / 5000 && unit < 1 / 500),
    colour: mode % 4 === MODE.stroke ? undefined : fill,
    fakedBold: mode % 4 === MODE.both && stroke === fill,
    slanted: Math.abs(a * c + b * d) > LEAST_SLANT * Math.abs(a * d - b * c),
  };
}

/** Moves the pen, and gives what it draws on the way. */
function shownGlyphs(state: State, shown: (ShownGlyph | number)[]): Glyph[] {
  const { font, fontSize, widthScale, rise } = state;
  const matrix = combined(state.textMatrix, state.transform);
  const ink = inkOf(state, matrix);
  const unit = fontSize * (font.fontMatrix?.[0] ?? 0.001);
  const [stepX, stepY] = font.vertical ? [0, -1] : [widthScale, 0];
  const [wayX, wayY] = [matrix[0] * stepX + matrix[2] * stepY, matrix[1] * stepX + matrix[3] * stepY];
  const length = Math.hypot(wayX, wayY) * (Math.sign(fontSize) || 1) || 1;
  const along: Point = [wayX / length, wayY / length];
  // Upright letters in a column hang from its middle line; their box is that of a line turned on its side.
  const [startX, startY] = [state.pen[0] - (font.vertical ? fontSize * 0.3 : 0), state.pen[1] + rise];
  const glyphs: Glyph[] = [];
  let moved = 0;
  for (const glyph of shown) {
    if (typeof glyph === "number") {
      moved += ((font.vertical ? glyph : -glyph) * fontSize) / 1000;
      continue;
    }
    const width = (font.vertical ? -(glyph.vmetric?.[0] ?? -1000) : glyph.width) * unit;
    const [x, y] = transformed([startX + moved * stepX, startY + moved * stepY], matrix);
    const text = NO_CHARACTER.test(glyph.unicode) ? UNREADABLE : glyph.unicode;
    glyphs.push({ text, x, y, dx: wayX * width, dy: wayY * width, along, ink });
    const spacing = state.letterSpacing + (glyph.isSpace ? state.wordSpacing : 0);
    moved += width + (font.vertical ? -spacing : spacing);
  }
  state.pen = [state.pen[0] + moved * stepX, state.pen[1] + moved * stepY];
  return glyphs;
}

/** In the order in which they are drawn. */
export function glyphsOf({ OPS }: Library, { operators, transform, fontOf, isVisible }: Drawing): PageGlyphs {
  const found: PageGlyphs = { glyphs: [], unseen: 0, paths: 0 };
  const saved: State[] = [];
  const layersShow: boolean[] = [];
  const state: State = {
    transform,
    textMatrix: IDENTITY,
    pen: [0, 0],
    lineStart: [0, 0],
    font: {},
    fontSize: 0,
    letterSpacing: 0,
    wordSpacing: 0,
    widthScale: 1,
    leading: 0,
    rise: 0,
    mode: MODE.fill,
    fill: "#000000",
    stroke: "#000000",
    opacity: 1,
  };
  // What a soft mask is drawn from is no text on the page.
  let masks = 0;

  const set = (values: Partial<State>): unknown => Object.assign(state, values);
  const save = (): unknown => saved.push({ ...state });
  const restore = (): unknown => set(saved.pop() ?? {});
  const apply = (matrix: Matrix): unknown => set({ transform: combined(matrix, state.transform) });
  const startText = (textMatrix: Matrix): unknown => set({ textMatrix, pen: [0, 0], lineStart: [0, 0] });
  const setFont = (id: string, fontSize: number): unknown => set({ font: fontOf(id), fontSize });
  const moveLine = (x: number, y: number): unknown => {
    const start = transformed(state.lineStart, translation(x, y));
    return set({ pen: start, lineStart: start });
  };
  const show = (shown: (ShownGlyph | number)[]): void => {
    const glyphs = shownGlyphs(state, shown);
    if (masks > 0 || layersShow.includes(false)) return;
    // Letters that only clip are filled by what is drawn through them, such as a gradient.
    if (state.mode === MODE.none || state.opacity === 0) found.unseen += glyphs.length;
    else if (state.mode % 4 !== MODE.none) for (const glyph of glyphs) found.glyphs.push(glyph);
    else for (const glyph of glyphs) found.glyphs.push({ ...glyph, ink: { ...glyph.ink, colour: undefined } });
  };

  const handlers: Record<number, ((...args: never[]) => unknown) | undefined> = {
    [OPS.save]: save,
    [OPS.restore]: restore,
    [OPS.transform]: (...matrix: number[]) => apply(matrixOf(matrix)),
    [OPS.paintFormXObjectBegin]: (matrix: unknown) => {
      save();
      if (matrix) apply(matrixOf(matrix));
    },
    [OPS.paintFormXObjectEnd]: restore,
    [OPS.beginGroup]: ({ smask }: { smask?: unknown }) => {
      if (smask) masks += 1;
    },
    [OPS.endGroup]: ({ smask }: { smask?: unknown }) => {
      if (smask) masks -= 1;
    },
    [OPS.beginMarkedContent]: () => layersShow.push(true),
    [OPS.beginMarkedContentProps]: (tag: string, group: unknown) => layersShow.push(tag !== "OC" || isVisible(group)),
    [OPS.endMarkedContent]: () => layersShow.pop(),
    [OPS.setGState]: (entries: [string, unknown][]) => {
      for (const [key, value] of entries) {
        if (key === "Font") setFont(...(value as [string, number]));
        else if (key === "ca") set({ opacity: value as number });
      }
    },
    [OPS.setFillRGBColor]: (fill: string) => set({ fill }),
    [OPS.setFillColorN]: () => set({ fill: undefined }),
    [OPS.setFillTransparent]: () => set({ fill: undefined }),
    [OPS.setStrokeRGBColor]: (stroke: string) => set({ stroke }),
    [OPS.constructPath]: () => found.paths++,
    [OPS.beginText]: () => startText(IDENTITY),
    [OPS.setTextMatrix]: (matrix: unknown) => startText(matrixOf(matrix)),
    [OPS.setFont]: setFont,
    [OPS.setCharSpacing]: (letterSpacing: number) => set({ letterSpacing }),
    [OPS.setWordSpacing]: (wordSpacing: number) => set({ wordSpacing }),
    [OPS.setHScale]: (percent: number) => set({ widthScale: percent / 100 }),
    [OPS.setLeading]: (leading: number) => set({ leading }),
    [OPS.setTextRise]: (rise: number) => set({ rise }),
    [OPS.setTextRenderingMode]: (mode: number) => set({ mode }),
    [OPS.moveText]: moveLine,
    [OPS.setLeadingMoveText]: (x: number, y: number) => {
      set({ leading: -y });
      moveLine(x, y);
    },
    [OPS.nextLine]: () => moveLine(0, -state.leading),
    [OPS.showText]: show,
  };
  for (const [index, operator] of operators.fnArray.entries())
    handlers[operator]?.(...((operators.argsArray[index] ?? []) as never[]));
  return found;
}
