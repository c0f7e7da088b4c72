import type { ParagraphRule } from "../../cascade/page-looks.ts";
import { markerTarget, textTarget } from "../../document/places.ts";
import type { Piece } from "../../document/resolution.ts";
import { IDENTITY, type Rect, widthOf } from "../../lib/geometry.ts";
import { entryOf } from "../../lib/maps.ts";
import { attributionOf } from "../text/attribution.ts";
import type { LineDrawing, LinePart, RunDrawing, ShapeDrawing, TextDrawing } from "./drawings.ts";
import type { Column, SetLine } from "./flow.ts";
import { ASCENT, DESCENT } from "./heights.ts";
import { advanceOf } from "./line.ts";
import type { Typesetter } from "./typesetter.ts";
import { letterSpacingOf, type ParagraphWords, SOFT_HYPHEN, type Span, type Word } from "./words.ts";

/** A line after alignment. Distances run from the edge of the column at which lines start. */
export interface AlignedLine {
  line: SetLine;
  baseline: number;
  start: number;
  end: number;
  wordSpacing: number;
}

/** Without hyphenation, some lines would be stretched beyond reading. A space grows by this share of the size at most. */
const WIDEST_SPACE = 0.9;

/** The spaces that justification changes: those between the last tab and the last word. */
function stretchableSpaces({ text: { words }, from, to }: SetLine): number {
  let [count, pending] = [0, 0];
  for (const { type, width, spaces, text } of words.slice(from, to)) {
    if (type === "tab" || type === "right-tab") [count, pending] = [0, 0];
    else if (width > 0) [count, pending] = [count + pending + text.split("\u00A0").length - 1, 0];
    pending += spaces;
  }
  return count;
}

export function aligned(line: SetLine, baseline: number, onLeftPage: boolean): AlignedLine {
  const { look, words } = line.text;
  const spare = line.limit - line.end;
  const isLast = line.to === words.length;
  const spaces = look.justify ? stretchableSpaces(line) : 0;
  if (spaces > 0 && (spare < 0 || !isLast || look.justify === "all")) {
    const wordSpacing = Math.min(spare / spaces, look.justify === "all" ? spare : line.size * WIDEST_SPACE);
    return { line, baseline, start: line.start, end: line.end + wordSpacing * spaces, wordSpacing };
  }
  const fromLeft = { left: 0, centre: 0.5, right: 1, spine: Number(onLeftPage), away: Number(!onLeftPage) }[look.align];
  const shift = Math.max(0, spare) * (look.rightToLeft ? 1 - fromLeft : fromLeft);
  return { line, baseline, start: line.start + shift, end: line.end + shift, wordSpacing: 0 };
}

/** Where a word of the line starts. */
export function startOfWord({ line, start, wordSpacing }: AlignedLine, word: number, squeeze: number): number {
  let x = start;
  for (let index = line.from; index < word; index += 1) {
    const each = line.text.words[index] as Word;
    x +=
      (line.tabs?.get(index)?.width ?? advanceOf(each, squeeze)) +
      each.spaces * (each.spaceWidth * squeeze + wordSpacing);
  }
  return x;
}

function runOf({ resolution, looks }: Typesetter, text: ParagraphWords, pieces: Piece[], span: Span): RunDrawing {
  const { font, marker, index } = span;
  const piece = pieces[index] as Piece;
  const key = marker ? resolution.stackKeyOfMarker(marker) : piece.stackKey;
  const { start, end } = marker ? { start: marker.offset, end: marker.offset } : piece;
  return {
    ...attributionOf(resolution, key),
    ...looks.ink(key),
    target: marker ? markerTarget(text.paragraph, index) : textTarget(text.paragraph, start),
    start,
    end,
    noun: marker?.noun,
    face: font.measured.face,
    size: font.size * font.scale,
    letterSpacing: letterSpacingOf(font, text.stretch) * font.size * font.scale,
    rise: font.rise,
    allCaps: font.caps === "all",
  };
}

/** Lines of one paragraph, in the column's coordinates. The block is drawn unstretched, and then stretched as a whole. */
export function drawLines(
  setter: Typesetter,
  lines: AlignedLine[],
  { area, squeeze }: Column,
  vertical: boolean,
): TextDrawing {
  const { resolution } = setter;
  const first = lines[0] as AlignedLine;
  const { text } = first.line;
  const { paragraph, look } = text;
  const stretch = text.stretch * squeeze;
  const pieces = resolution.pieces(paragraph);
  const runs: RunDrawing[] = [];
  const indexes = new Map<Span, number>();
  const top = first.baseline - first.line.size;

  const partsOf = ({ line, baseline }: AlignedLine): LinePart[] => {
    const parts: LinePart[] = [];
    for (let index = line.from; index < line.to; index += 1) {
      const { type, span, text: letters, offset, width, enlarged } = text.words[index] as Word;
      const run = entryOf(indexes, span, () => runs.push(runOf(setter, text, pieces, span)) - 1);
      const room = line.tabs?.get(index) ?? (type === "object" ? { width, leader: "" } : undefined);
      const part: LinePart = { run, text: letters, offset };
      if (room) part.gap = { width: room.width / stretch, leader: room.leader };
      if (enlarged) {
        const count = (look.dropCap?.lines ?? 1) - 1;
        const drop = (lines[count]?.baseline ?? baseline + count * line.leading) - baseline;
        part.dropCap = { size: span.font.size * enlarged, drop };
      }
      const last = parts.at(-1);
      if (last?.run === run && !last.gap && !part.gap && !last.dropCap === !part.dropCap) last.text += letters;
      else parts.push(part);
    }
    return parts;
  };

  const drawn = lines.map(
    (each, index): LineDrawing => ({
      indent: each.start / stretch,
      height: each.baseline - (lines[index - 1]?.baseline ?? top),
      wordSpacing: each.wordSpacing / stretch,
      hyphenated: text.words[each.line.to - 1]?.text.endsWith(SOFT_HYPHEN) === true,
      parts: partsOf(each),
    }),
  );
  return {
    type: "text",
    transform: [stretch, 0, 0, 1, area.left, top],
    bounds: { left: 0, top: 0, right: widthOf(area) / stretch, bottom: (lines.at(-1) as AlignedLine).baseline - top },
    opacity: 1,
    paragraph: attributionOf(resolution, resolution.stackKeyOf(paragraph)),
    rightToLeft: look.rightToLeft,
    vertical,
    runs,
    lines: drawn,
  };
}

export const boxAt = (bounds: Rect, paint: Partial<ShapeDrawing>): ShapeDrawing => ({
  type: "shape",
  kind: "plain",
  transform: IDENTITY,
  opacity: 1,
  bounds,
  ...paint,
});

/** The shading, border and rules that go with these lines of a paragraph, in the column's coordinates. */
export function drawDecorations(lines: AlignedLine[], { area }: Column): ShapeDrawing[] {
  const [first, last] = [lines[0], lines.at(-1)] as [AlignedLine, AlignedLine];
  const { look, words } = first.line.text;
  const boxes = look.boxes.map(({ fill, edges, offsets }) => {
    const top = first.baseline - first.line.size * ASCENT - offsets.top;
    const bottom = last.baseline + last.line.size * DESCENT + offsets.bottom;
    return boxAt({ left: area.left - offsets.left, top, right: area.right + offsets.right, bottom }, { fill, edges });
  });
  const rule = (
    stroke: ParagraphRule | undefined,
    { baseline, start, end }: AlignedLine,
    side: 1 | -1,
  ): ShapeDrawing[] => {
    if (!stroke) return [];
    const ofText = look.rightToLeft ? [area.right - end, area.right - start] : [area.left + start, area.left + end];
    const [left = 0, right = 0] = stroke.textWidth ? ofText : [area.left, area.right];
    const y = baseline + side * (stroke.offset + stroke.weight / 2);
    const { colour, weight, pattern } = stroke;
    return [
      boxAt(
        { left: left + stroke.left, top: y, right: right - stroke.right, bottom: y },
        { edges: [{ colour, weight, pattern }] },
      ),
    ];
  };
  return [
    ...boxes,
    ...rule(first.line.from === 0 ? look.ruleAbove : undefined, first, -1),
    ...rule(last.line.to === words.length ? look.ruleBelow : undefined, last, 1),
  ];
}
