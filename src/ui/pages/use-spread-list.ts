import { useVirtualizer, type Virtualizer } from "@tanstack/react-virtual";
import { type RefObject, useCallback, useEffect, useEffectEvent, useLayoutEffect, useRef } from "react";
import { heightOf, widthOf } from "../../lib/geometry.ts";
import { clamp } from "../../lib/numbers.ts";
import type { SpreadOutline } from "../../worker/page-questions.ts";
import { useSize } from "../parts/use-size.ts";
import { usePageSettings, type Zoom, zoomAfter } from "./state.ts";

/** Around each spread, in pixels. */
export const GAP = 10;
/** A business card need not fill the panel. */
const LARGEST_FIT = 2;
/** A wheel gives many small events for one gesture. */
const WHEEL_STEP = 50;

export interface SpreadList {
  list: Virtualizer<HTMLDivElement, Element>;
  /** The spread in the middle of the view. */
  current: number;
  scaleOf(index: number): number;
  /** The least that the spreads need. */
  width: number;
  zoomAt(pointer: Pick<MouseEvent, "clientX" | "clientY" | "target">, zoom: Zoom | undefined): void;
}

/** The spreads one below the other, at the chosen zoom. */
export function useSpreadList(scroller: RefObject<HTMLDivElement | null>, spreads: SpreadOutline[]): SpreadList {
  const zoom = usePageSettings((settings) => settings.zoom);
  const size = useSize(scroller);
  const scaleOf = (index: number): number => {
    if (typeof zoom === "number") return zoom;
    const { bounds } = spreads[index] as SpreadOutline;
    const across = (size.width - 2 * GAP) / widthOf(bounds);
    return clamp(
      zoom === "width" ? across : Math.min(across, (size.height - 2 * GAP) / heightOf(bounds), LARGEST_FIT),
      0.01,
      8,
    );
  };
  const layout = typeof zoom === "number" ? String(zoom) : `${zoom} ${size.width} ${size.height}`;
  const list = useVirtualizer({
    count: size.width > 0 ? spreads.length : 0,
    getScrollElement: () => scroller.current,
    estimateSize: (index) => heightOf((spreads[index] as SpreadOutline).bounds) * scaleOf(index) + GAP,
    // A new key has the list ask for the sizes again.
    getItemKey: useCallback((index: number) => `${layout} ${index}`, [layout]),
    paddingStart: GAP,
    overscan: 1,
  });
  const items = list.getVirtualItems();
  const total = list.getTotalSize();
  const offset = list.scrollOffset ?? 0;
  // The point that counts moves down the view as it scrolls, so that the first and the last spread get their turn.
  const middle = offset + size.height * clamp(offset / Math.max(1, total - size.height), 0.05, 0.95);
  const current = (items.find(({ end }) => end > middle) ?? items.at(-1))?.index ?? 0;
  const widthAt = (index: number): number => widthOf((spreads[index] as SpreadOutline).bounds) * scaleOf(index);
  const width =
    typeof zoom === "number" ? spreads.reduce((most, _, index) => Math.max(most, widthAt(index)), 0) + 2 * GAP : 0;

  // A new layout keeps a point of the page where it was: the one that was zoomed at, or else the middle of the view.
  const pointer = useRef<{ x: number; y: number; share: number }>(undefined);
  const shown = useRef({ layout, items, offset, height: size.height });
  useLayoutEffect(() => {
    const before = shown.current;
    const element = scroller.current;
    shown.current = { layout, items, offset, height: size.height };
    if (!element || before.layout === layout) return;
    const { x = size.width / 2, y = before.offset === 0 ? 0 : before.height / 2, share = 0.5 } = pointer.current ?? {};
    pointer.current = undefined;
    const item = before.items.find(({ end }) => end > before.offset + y);
    const now = item && list.measurementsCache[item.index];
    if (!item || !now) return;
    const down = before.offset + y - item.start;
    const top = now.start + (down < 0 ? down : (down / item.size) * now.size) - y;
    element.scrollTo({ top, left: element.scrollWidth / 2 + (share - 0.5) * widthAt(item.index) - x });
  });

  const zoomAt: SpreadList["zoomAt"] = ({ clientX, clientY, target }, wanted) => {
    const view = scroller.current?.getBoundingClientRect();
    const box = (target as Element).closest("[data-spread]")?.firstElementChild?.getBoundingClientRect();
    if (wanted === undefined || wanted === zoom || !view) return;
    const share = box ? (clientX - box.left) / box.width : 0.5;
    pointer.current = { x: clientX - view.left, y: clientY - view.top, share };
    usePageSettings.setState({ zoom: wanted, zoomedAtPointer: true });
  };
  const zoomBy = useEffectEvent((event: WheelEvent, direction: 1 | -1): void =>
    zoomAt(event, zoomAfter(scaleOf(current), direction)),
  );
  useEffect(() => {
    const element = scroller.current;
    let turned = 0;
    const onWheel = (event: WheelEvent): void => {
      if (!event.ctrlKey && !event.metaKey) return;
      event.preventDefault();
      turned += event.deltaY;
      if (Math.abs(turned) < WHEEL_STEP) return;
      zoomBy(event, turned < 0 ? 1 : -1);
      turned = 0;
    };
    element?.addEventListener("wheel", onWheel, { passive: false });
    return (): void => element?.removeEventListener("wheel", onWheel);
  }, [scroller]);

  return { list, current, scaleOf, width, zoomAt };
}
