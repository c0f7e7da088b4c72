import type { CellPosition, Item, Line, Paragraph, Story, TableRow } from "../../cascade/content.ts";
import { drawnOf } from "../../cascade/stack.ts";
import type { Look } from "../../cascade/vocabulary.ts";
import { holdersIn } from "../../document/lines.ts";
import {
  itemTarget,
  markerTarget,
  oneLine,
  type Place,
  type Redactor,
  styleTarget,
  type Target,
  textTarget,
} from "../../document/places.ts";
import type { Piece, Resolution, StackKey } from "../../document/resolution.ts";
import { whereInWords, whereIsStory } from "../../document/where.ts";
import type { Marker } from "../../formats/used-values.ts";
import { entryOf } from "../../lib/maps.ts";
import { type Attribution, attributionOf } from "./attribution.ts";

interface Appearance extends Attribution {
  look: Look;
}

export interface RunView extends Appearance {
  target: Target;
  start: number;
  end: number;
  text: string;
  /** On a bullet, a list number or a note's number: what it is. */
  noun?: string;
}

export interface StoryView {
  type: "story";
  id: string;
  line: number;
  place: string;
  words: string;
}

export interface ParagraphView extends Appearance {
  type: "paragraph";
  /** What its margin shows and selects. */
  margin: string;
  marginTarget?: Target;
  /** It is an element's line in a tree, and not a paragraph with a style. */
  inTree: boolean;
  label?: string;
  depth: number;
  /** With its markers among them. */
  runs: RunView[];
  /** Where a very long paragraph is cut. */
  earlier?: Target;
  later?: Target;
}

export interface ItemView extends Appearance {
  type: "item";
  target: Target;
  label: string;
  depth: number;
}

export interface TableRowView {
  type: "table-row";
  columns: number;
  cells: (ItemView & { position: CellPosition; lines: LineView[] })[];
}

export type LineView = StoryView | ParagraphView | ItemView | TableRowView;

const MAX_CHARACTERS = 12_000;
const MAX_PIECES = 600;
const STORY_WORDS = 36;

function appearanceOf(resolution: Resolution, stackKey: StackKey): Appearance {
  const known = resolution.memo(appearanceOf, () => new Map<StackKey, Appearance>());
  return entryOf(known, stackKey, () => {
    const stack = resolution.stack(stackKey);
    return { ...attributionOf(resolution, stackKey), look: resolution.vocabulary.look((name) => drawnOf(stack, name)) };
  });
}

export function storyView({ content }: Resolution, story: Story, redactor: Redactor): StoryView {
  const words = story.paragraphs.slice(0, 4).map((paragraph) => content.textOf(paragraph).slice(0, 200));
  const place = whereInWords(whereIsStory(content, story));
  return {
    type: "story",
    id: story.id,
    line: story.line,
    place: story.lists ? `${place} items` : place,
    words: redactor(oneLine(words.join(" "), STORY_WORDS)),
  };
}

/** Turns lines into what the text panel draws. `focus` picks the part of a very long paragraph to show. */
class LineViewBuilder {
  private readonly resolution: Resolution;
  private readonly redactor: Redactor;
  private readonly focus: Place | undefined;

  constructor(resolution: Resolution, redactor: Redactor, focus: Place | undefined) {
    this.resolution = resolution;
    this.redactor = redactor;
    this.focus = focus;
  }

  line(line: Line): LineView {
    if (line.type === "story") return storyView(this.resolution, line, this.redactor);
    if (line.type === "paragraph") return this.paragraph(line);
    return line.type === "table-row" ? this.tableRow(line) : this.item(line);
  }

  private item(item: Item): ItemView {
    const appearance = appearanceOf(this.resolution, this.resolution.stackKeyOf(item));
    return { ...appearance, type: "item", target: itemTarget(item), label: item.label, depth: item.depth ?? 0 };
  }

  private tableRow({ table, cells }: TableRow): TableRowView {
    return {
      type: "table-row",
      columns: table.columns ?? cells.length,
      cells: cells.map((cell) => ({
        ...this.item(cell),
        position: cell.position as CellPosition,
        lines: (cell.lines ?? []).map((line) => this.line(line)),
      })),
    };
  }

  private visibleRange(paragraph: Paragraph, pieces: Piece[]): [from: number, to: number] {
    const offset = this.focus?.type === "text" && this.focus.paragraph === paragraph ? this.focus.offset : 0;
    const at = Math.max(
      0,
      pieces.findIndex(({ end }) => end > offset),
    );
    const firstPiece = at - (at % MAX_PIECES);
    const firstCharacter = offset - (offset % MAX_CHARACTERS);
    const lastPiece = pieces[firstPiece + MAX_PIECES - 1] ?? pieces.at(-1);
    return [
      Math.max(firstCharacter, pieces[firstPiece]?.start ?? 0),
      Math.min(firstCharacter + MAX_CHARACTERS, lastPiece?.end ?? 0),
    ];
  }

  private marker(paragraph: Paragraph, marker: Marker, index: number): RunView {
    const { resolution } = this;
    const { noun, offset, text, after = "" } = marker;
    const appearance = appearanceOf(resolution, resolution.stackKeyOfMarker(marker));
    const shown = this.redactor(text) + (after && " ");
    return { ...appearance, target: markerTarget(paragraph, index), start: offset, end: offset, text: shown, noun };
  }

  /** A piece from one offset to another. A note's marker takes the place of its character. */
  private runs(piece: Piece, markers: readonly Marker[], from: number, to: number): RunView[] {
    const { paragraph, start, end, stackKey } = piece;
    const whole = this.redactor(this.resolution.textOf(piece));
    const run = { ...appearanceOf(this.resolution, stackKey), target: textTarget(paragraph, start), start, end };
    const views: RunView[] = [];
    let reached = from;
    for (const [index, marker] of markers.entries()) {
      if (marker.kind !== "note" || marker.offset < from || marker.offset >= to) continue;
      if (marker.offset > reached) views.push({ ...run, text: whole.slice(reached - start, marker.offset - start) });
      views.push(this.marker(paragraph, marker, index));
      reached = marker.offset + 1;
    }
    // Where the marker is all of the run, the run keeps its sign, so that it can still be selected.
    if (views.length === 1 && reached >= to) reached = from;
    if (reached < to || views.length === 0) views.push({ ...run, text: whole.slice(reached - start, to - start) });
    return views;
  }

  private paragraph(paragraph: Paragraph): ParagraphView {
    const { resolution } = this;
    const { heads, label, depth, outer } = paragraph;
    const pieces = resolution.pieces(paragraph);
    const [from, to] = this.visibleRange(paragraph, pieces);
    const markers = resolution.markers(paragraph);
    const runs = pieces
      .filter(({ start, end }) => (end > from && start < to) || to === 0)
      .flatMap((piece) => this.runs(piece, markers, Math.max(from, piece.start), Math.min(to, piece.end)));
    if (markers[0]?.kind === "list" && from === 0) runs.unshift(this.marker(paragraph, markers[0], 0));
    const appearance = appearanceOf(resolution, resolution.stackKeyOf(heads ?? paragraph));
    const { style } = appearance;
    return {
      ...appearance,
      type: "paragraph",
      margin: heads?.label ?? style?.name ?? "",
      marginTarget: heads ? itemTarget(heads) : style?.id ? styleTarget(style.id) : undefined,
      inTree: heads !== undefined || outer?.type === "element",
      label,
      depth: depth ?? heads?.depth ?? 0,
      runs,
      earlier: from > 0 ? textTarget(paragraph, from - 1) : undefined,
      later: to < (pieces.at(-1)?.end ?? 0) ? textTarget(paragraph, to) : undefined,
    };
  }
}

export async function lineViews(
  resolution: Resolution,
  from: number,
  to: number,
  redactor: Redactor,
  focus?: Place,
): Promise<LineView[]> {
  const lines = resolution.content.lines.slice(from, to);
  await resolution.prepare(lines.flatMap(holdersIn).filter((holder) => holder.type === "paragraph"));
  const builder = new LineViewBuilder(resolution, redactor, focus);
  return lines.map((line) => builder.line(line));
}
