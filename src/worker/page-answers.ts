import type { Paragraph } from "../cascade/content.ts";
import { type Spread, withDescendants } from "../cascade/pages.ts";
import { itemTarget, markerTarget, stackAt, type Target, textTarget } from "../document/places.ts";
import type { Resolution } from "../document/resolution.ts";
import { entryOf } from "../lib/maps.ts";
import { sliceTimer, yieldToEventLoop } from "../lib/time-slices.ts";
import { drawSpread, outlineOfSpread, sketchSpread } from "../queries/pages/draw-spread.ts";
import type { ShapeDrawing, SpreadOutline, SpreadView, Working } from "../queries/pages/drawings.ts";
import { Fonts } from "../queries/pages/fonts.ts";
import { type Location, locate } from "../queries/pages/locate.ts";
import { Looks } from "../queries/pages/looks.ts";
import { Typesetter } from "../queries/pages/typesetter.ts";
import { placesOfQuery } from "./hit-lists.ts";
import { browserMeasurer } from "./page-fonts.ts";
import type { Session } from "./session.ts";
import type { HitQuery } from "./views.ts";

/** How long one question works before it answers with its progress. */
const SLICE_MS = 60;
/** More paragraphs than a page holds. */
const PAGEFUL = 100;

const fonts = new Fonts(browserMeasurer());

/** One for each resolution, made anew when more has been read or Redact changes. */
async function typesetterOf(
  session: Session,
  resolution: Resolution = session.current,
): Promise<Typesetter | undefined> {
  const { document, redactor, original } = session;
  const format = await resolution.memo("page looks", () => document.model.pageLooks?.(resolution.overlay));
  if (!format) return undefined;
  const kept = resolution.memo(typesetterOf, (): { version?: string; setter?: Promise<Typesetter> } => ({}));
  const version = `${document.complete || document.progress} ${session.redact}`;
  const create = async (): Promise<Typesetter> => {
    const unedited = resolution === original ? undefined : await typesetterOf(session, original);
    const setter = new Typesetter(
      resolution,
      resolution.memo(Looks, () => new Looks(resolution, format, fonts)),
      redactor,
      unedited,
    );
    await (document.complete ? resolution.prepareAll() : resolution.prepare(resolution.content.paragraphs));
    return setter;
  };
  if (kept.version !== version) Object.assign(kept, { version, setter: create() });
  return kept.setter;
}

/** Reads on for a moment, so that the first spread of a large document comes with its text. */
function readStoriesOn({ document }: Session, spread: Spread): void {
  const { content } = document.model;
  const ids = withDescendants(spread.shapes).flatMap(({ storyId }) => storyId ?? []);
  const isRead = (id: string): boolean => {
    const story = content.storyWithId(id);
    return (
      story !== undefined &&
      (story !== content.stories.at(-1) || story.paragraphs.length > PAGEFUL * (spread.index + 1))
    );
  };
  const outOfTime = sliceTimer(SLICE_MS * 3);
  document.read(() => outOfTime() || ids.every(isRead));
}

export function outline({ current }: Session): SpreadOutline[] {
  return current.content.spreads.map(outlineOfSpread);
}

export async function spreadView(session: Session, index: number): Promise<SpreadView | Working | undefined> {
  const spread = session.current.content.spreads[index];
  if (spread) readStoriesOn(session, spread);
  const setter = spread && (await typesetterOf(session));
  return spread && setter && drawSpread(setter, spread, sliceTimer(SLICE_MS));
}

export async function thumbnail(session: Session, index: number): Promise<ShapeDrawing[]> {
  const spread = session.current.content.spreads[index];
  const setter = spread && (await typesetterOf(session));
  return spread && setter ? sketchSpread(setter, spread) : [];
}

export async function location(
  session: Session,
  target: Target,
  near: number,
): Promise<Location | Working | undefined> {
  const place = session.find(target);
  const setter = await typesetterOf(session);
  if (!place || place.type === "style" || !setter) return undefined;
  const found = locate(setter, place, near, sliceTimer(SLICE_MS));
  if (found.state === "absent" && !session.document.complete) {
    // Its frame may be on a spread that is still to come.
    session.document.read(sliceTimer(SLICE_MS * 4));
    return { state: "working", progress: session.document.progress };
  }
  const { hidden } = await stackAt(session.current, place);
  return found.state === "absent" && hidden ? { state: "absent", reason: hidden } : found;
}

/** Those of `targets` that hold a hit of the query. */
export async function hitsAmong(session: Session, query: HitQuery, targets: Target[]): Promise<Target[]> {
  const places = await placesOfQuery(session, query);
  const { current } = session;
  const wanted = new Set(targets);
  const paragraphs = new Set(
    targets.map((target) => session.find(target)).flatMap((place) => (place?.type === "text" ? place.paragraph : [])),
  );
  const pieces = new Map<Paragraph, { start: number; end: number }[]>();
  const found = new Set<Target>();
  for (const place of places) {
    if (place.type === "item") found.add(itemTarget(place.item));
    else if (paragraphs.has(place.paragraph)) {
      const { paragraph, offset, marker } = place;
      const piece = entryOf(pieces, paragraph, () => current.pieces(paragraph)).find(({ end }) => end > offset);
      found.add(marker === undefined ? textTarget(paragraph, piece?.start ?? 0) : markerTarget(paragraph, marker));
    }
  }
  return [...found].filter((target) => wanted.has(target));
}

export async function setAllThreads(session: Session): Promise<void> {
  const resolution = await session.whole();
  const setter = await typesetterOf(session);
  for (const story of setter ? resolution.content.stories : []) {
    const thread = story.thread.length > 1 ? setter?.threadOf(story) : undefined;
    while (thread && !resolution.superseded && !thread.advance(() => false, sliceTimer())) await yieldToEventLoop();
  }
}
