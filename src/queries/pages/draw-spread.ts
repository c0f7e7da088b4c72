import type { Paragraph, Story } from "../../cascade/content.ts";
import { pageUnder, type Shape, type Spread, withDescendants } from "../../cascade/pages.ts";
import { itemTarget, type Target, textTarget } from "../../document/places.ts";
import { boundsOf, combined, cornersOf, inverse, overlap, type Rect, transformedRect } from "../../lib/geometry.ts";
import { type Canvas, drawColumn, moved } from "./draw-column.ts";
import { boxAt } from "./draw-lines.ts";
import type { Drawing, ShapeDrawing, SpreadOutline, SpreadView, Working } from "./drawings.ts";
import { faultOf, type SetFrame } from "./frame.ts";
import { cutOutIn, isRectangle, outlineOf } from "./outlines.ts";
import { parentsOf, type ShownShape, shownWithin } from "./spread-shapes.ts";
import type { Thread } from "./thread.ts";
import type { Typesetter } from "./typesetter.ts";

const FRAME_FAULTS = {
  "no-size": "A text frame here has no size, so its text goes on in the next frame or is not drawn.",
  flat: "A text frame here has a transform that flattens it, so its text goes on in the next frame or is not drawn.",
  huge: "A text frame here reaches far beyond any page, so its text goes on in the next frame or is not drawn.",
};
const THREAD_FAULTS = {
  loop: "The frames of a story here are threaded in a loop. Its text runs through each of them once.",
  gap: "The thread of a story here is broken. Its loose frames are filled in the order of the pages.",
};

function isDrawable({ pages, shapes }: Spread): boolean {
  const inherited = pages.flatMap(parentsOf).flatMap(({ page }) => page.spread.shapes);
  const all = withDescendants([...shapes, ...inherited]);
  const frames = all.filter(({ storyId }) => storyId !== undefined);
  return (frames.length > 0 ? frames : all).some((shape) => shape.page && !faultOf(shape));
}

export function outlineOfSpread(spread: Spread): SpreadOutline {
  const { pages } = spread;
  const bounds = boundsOf(pages.flatMap((page) => cornersOf(page.bounds))) ?? { left: 0, top: 0, right: 0, bottom: 0 };
  const outlines = pages.map(({ index, name, bounds: trim }) => ({ index, name, bounds: trim }));
  return { bounds, pages: outlines, isDrawable: isDrawable(spread) };
}

function storyIn({ resolution }: Typesetter, { storyId }: Shape): Story | undefined {
  return storyId === undefined ? undefined : resolution.content.storyWithId(storyId);
}

function kindOf(shape: Shape): ShapeDrawing["kind"] {
  const { type, children } = shape;
  if (type === "picture-frame") return children.length === 0 ? "placeholder" : cutOutIn(shape) ? "plain" : "picture";
  return type === "text-frame" ? "text" : type === "text-path" ? "plain" : type;
}

function drawOutline({ looks }: Typesetter, { shape, transform, opacity }: ShownShape): ShapeDrawing | undefined {
  const { bounds, type, item } = shape;
  if (!bounds || !inverse(transform)) return undefined;
  const { fill, stroke, cornerRadius, darkens } = looks.shape(shape);
  const drawing = boxAt(bounds, { kind: kindOf(shape), transform, opacity, target: item && itemTarget(item) });
  if (type === "group") return drawing;
  const [plain, gradient] = typeof fill === "string" ? [fill] : [undefined, fill];
  return {
    ...drawing,
    paths: isRectangle(shape) ? undefined : shape.paths,
    cornerRadius,
    fill: plain,
    gradient,
    stroke,
    darkens,
  };
}

function drawColumnRules({ look: { columnRule, gutter }, columns }: SetFrame): Drawing[] {
  const [first] = columns;
  if (!columnRule || !first) return [];
  const leftmost = Math.min(...columns.map(({ area }) => area.left));
  return columns.flatMap(({ area, bottom }) => {
    const x = area.left - gutter / 2;
    const bounds = { left: x, top: area.top, right: x, bottom: Number.isFinite(area.bottom) ? area.bottom : bottom };
    return area.left > leftmost ? boxAt(bounds, { edges: [undefined, columnRule] }) : [];
  });
}

function oversetOf(thread: Thread): Target | undefined {
  thread.advance(() => false);
  const { rest, story } = thread;
  return rest && thread.hasOverset ? textTarget(story.paragraphs[rest.paragraph] as Paragraph, rest.offset) : undefined;
}

/** `open` holds the stories that it is anchored in, as a damaged file can anchor a frame in its own story. */
function drawShape(setter: Typesetter, shown: ShownShape, open: readonly Story[]): Drawing[] {
  const { shape, transform, opacity, within, page = shape.page } = shown;
  const outline = drawOutline(setter, shown);
  const story = storyIn(setter, shape);
  const thread = story && !open.includes(story) ? setter.threadOf(story) : undefined;
  const index = thread?.frames.indexOf(shape) ?? -1;
  const frame = index < 0 ? undefined : thread?.setFrame(index, page);
  let text: Drawing[] = [];
  if (thread && frame) {
    const canvas: Canvas = {
      setter,
      page,
      vertical: thread.story.vertical === true,
      drawAnchored: (anchored, placing) =>
        shownWithin(setter.looks, anchored, { transform: placing, page, opacity: 1, within: undefined }).flatMap(
          (each) => drawShape(setter, each, [...open, thread.story]),
        ),
    };
    const inner = [
      ...drawColumnRules(frame),
      ...frame.columns.flatMap((column) => drawColumn(canvas, column, frame.look.verticalAlign)),
    ];
    text = moved(inner, combined(frame.transform, transform)).map((each) => ({
      ...each,
      opacity: each.opacity * opacity,
    }));
  }
  if (outline && thread && index === thread.frames.length - 1 && setter.resolution.document.complete)
    outline.oversetTarget = oversetOf(thread);
  const crop = within && outlineOf(within.shape, within.transform);
  return [...(outline ? [outline] : []), ...text].map((each) => (crop ? { ...each, crop } : each));
}

const onSpread = ({ bounds, transform }: Drawing): Rect => transformedRect(bounds, transform);

function isLight(colour: string | undefined): boolean {
  const [red = 0, green = 0, blue = 0] = (colour?.match(/\w\w/g) ?? []).map((hex) => Number.parseInt(hex, 16));
  return 0.3 * red + 0.59 * green + 0.11 * blue > 190;
}

/** Light text can't be read on a pale box, so the picture under it must have been dark. */
function darkenPictures(drawings: Drawing[]): void {
  for (const [index, drawing] of drawings.entries()) {
    if (drawing.type !== "text" || !drawing.runs.every(({ colour }) => isLight(colour))) continue;
    const under = drawings.findLast(
      (each, at) =>
        at < index &&
        each.type === "shape" &&
        (each.kind === "picture" || (each.fill !== undefined && each.opacity === 1)) &&
        overlap(onSpread(each), onSpread(drawing)) > 0,
    );
    if (under?.type === "shape" && under.kind === "picture") under.dark = true;
  }
}

function byPage(spread: Spread, drawings: Drawing[]): SpreadView["drawings"] {
  const pages = new Map(spread.pages.map((page): [unknown, SpreadView["drawings"][number]] => [page, []]));
  for (const [order, drawing] of drawings.entries())
    pages.get(pageUnder(onSpread(drawing), spread))?.push({ ...drawing, order });
  return [...pages.values()];
}

function notesOn(setter: Typesetter, spread: Spread): SpreadView["notes"] {
  const notes = new Map<string, Target | undefined>();
  for (const shape of withDescendants(spread.shapes)) {
    const story = storyIn(setter, shape);
    const [first] = story?.paragraphs ?? [];
    const fault = faultOf(shape);
    for (const label of [fault && FRAME_FAULTS[fault], story?.threadFault && THREAD_FAULTS[story.threadFault]])
      if (first && label && !notes.has(label)) notes.set(label, textTarget(first, 0));
  }
  return [...notes].map(([label, target]) => ({ label, target }));
}

/** Its shapes without their text, for a thumbnail. */
export function sketchSpread(setter: Typesetter, spread: Spread): ShapeDrawing[] {
  return setter.shapesOn(spread).flatMap((shown) => drawOutline(setter, shown) ?? []);
}

/** The text before a spread must be set first. If that takes too long, it tells how far it has come. */
export function drawSpread(setter: Typesetter, spread: Spread, outOfTime: () => boolean): SpreadView | Working {
  const shown = setter.shapesOn(spread);
  for (const { shape } of shown) {
    const story = storyIn(setter, shape);
    const thread = story && setter.threadOf(story);
    const index = thread?.frames.indexOf(shape) ?? -1;
    if (thread && !thread.advance(() => thread.done > index, outOfTime) && thread.done < index)
      return { state: "working", progress: thread.done / index };
  }
  const drawings = shown.flatMap((each) => {
    const drawn = drawShape(setter, each, []);
    return each.shape.spread?.isParent ? drawn.map((drawing) => ({ ...drawing, fromParent: true })) : drawn;
  });
  darkenPictures(drawings);
  return { drawings: byPage(spread, drawings), notes: notesOn(setter, spread) };
}
