import type { Gradient, InkLook, Stroke } from "../../cascade/page-looks.ts";
import type { Path } from "../../cascade/pages.ts";
import type { Target } from "../../document/places.ts";
import type { Face } from "../../lib/font-face.ts";
import type { Matrix, Point, Rect } from "../../lib/geometry.ts";
import type { Attribution } from "../text/attribution.ts";

// A spread as the page draws it. Lengths are in points.

interface Placement {
  /** To the spread's coordinates. */
  transform: Matrix;
  /** In its own coordinates. */
  bounds: Rect;
  opacity: number;
  fromParent?: boolean;
  /** A polygon on the spread that crops it. */
  crop?: Point[];
}

/** A frame, a shape, a cell, or a paragraph's rule or shading. */
export interface ShapeDrawing extends Placement {
  type: "shape";
  /** `placeholder` is a frame that waits for its picture. */
  kind: "text" | "picture" | "placeholder" | "group" | "plain";
  /** Without them it is its `bounds`. */
  paths?: Path[];
  cornerRadius?: number;
  fill?: string;
  gradient?: Gradient;
  stroke?: Stroke;
  /** Top, right, bottom, left. */
  edges?: (Stroke | undefined)[];
  darkens?: boolean;
  /** A picture that has light text on it. */
  dark?: boolean;
  target?: Target;
  /** The first of the text that does not fit its last frame. */
  oversetTarget?: Target;
}

export interface RunDrawing extends Attribution, InkLook {
  target: Target;
  start: number;
  end: number;
  /** On a marker: what it is. */
  noun?: string;
  face: Face;
  size: number;
  letterSpacing: number;
  rise: number;
  allCaps: boolean;
}

/** As much of a run as is on one line, between tabs. */
export interface LinePart {
  /** An index into the block's runs. */
  run: number;
  text: string;
  /** In its paragraph. */
  offset: number;
  /** For a tab or an inline object. */
  gap?: { width: number; leader: string };
  dropCap?: { size: number; drop: number };
}

export interface LineDrawing {
  indent: number;
  /** From the baseline before, or from the top of the block. */
  height: number;
  wordSpacing: number;
  hyphenated: boolean;
  parts: LinePart[];
}

/** Lines of one paragraph in one column. */
export interface TextDrawing extends Placement {
  type: "text";
  paragraph: Attribution;
  rightToLeft: boolean;
  vertical: boolean;
  runs: RunDrawing[];
  lines: LineDrawing[];
}

export type Drawing = ShapeDrawing | TextDrawing;

export interface PageOutline {
  index: number;
  name: string;
  bounds: Rect;
}

export interface SpreadOutline {
  /** Around its pages. */
  bounds: Rect;
  pages: PageOutline[];
  /** One of its text frames can be drawn; or it has none, and another shape can. */
  isDrawable: boolean;
}

export interface SpreadView {
  /** For each of its pages. `order` counts from the back of the whole spread. */
  drawings: (Drawing & { order: number })[][];
  /** On geometry that is broken. Each leads to the text concerned. */
  notes: { label: string; target?: Target }[];
}

/** A question that is not answered yet, and is to be asked again. `progress` runs from 0 to 1. */
export interface Working {
  state: "working";
  progress: number;
}
