import { useVirtualizer, type Virtualizer } from "@tanstack/react-virtual";
import { type RefObject, useCallback, useEffect, useEffectEvent, useLayoutEffect, useRef } from "react";
import { heightOf, widthOf } from "../../lib/geometry.ts";
import { clamp } from "../../lib/numbers.ts";
import type { SpreadOutline } from "../../worker/page-questions.ts";
import { useSize } from "../parts/use-size.ts";
import { stepZoom, usePageSettings } from "./state.ts";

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
  /** Of all that is in view. */
  width: number;
}

/** The spreads one below the other, at the chosen zoom. */
export function useSpreadList(scroller: RefObject<HTMLDivElement | null>, spreads: SpreadOutline[]): SpreadList {
  const zoom = usePageSettings((settings) => settings.zoom);
  const size = useSize(scroller);
  // Pages of one size share a scale, whether they face another or not.
  const mostPages = spreads.reduce((most, { pages }) => Math.max(most, Math.min(2, pages.length)), 1);
  const scaleOf = (index: number): number => {
    if (typeof zoom === "number") return zoom;
    const { bounds, pages } = spreads[index] as SpreadOutline;
    const across =
      (size.width - 2 * GAP) / (widthOf(bounds) * (pages.length === 1 && zoom === "spread" ? mostPages : 1));
    return clamp(
      zoom === "width" ? across : Math.min(across, (size.height - 2 * GAP) / heightOf(bounds), LARGEST_FIT),
      0.01,
      8,
    );
  };
  const layout = typeof zoom === "number" ? String(zoom) : `${zoom} ${size.width} ${size.height} ${mostPages}`;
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
  const width = Math.max(
    0,
    ...items.map(({ index }) => widthOf((spreads[index] as SpreadOutline).bounds) * scaleOf(index) + 2 * GAP),
  );

  const shown = useRef({ layout, total, offset, height: size.height });
  useLayoutEffect(() => {
    const before = shown.current;
    const element = scroller.current;
    shown.current = { layout, total, offset, height: size.height };
    if (!element || before.layout === layout || before.total === 0) return;
    const top =
      before.offset === 0 ? 0 : ((before.offset + before.height / 2) / before.total) * total - size.height / 2;
    element.scrollTo({ top, left: (element.scrollWidth - element.clientWidth) / 2 });
  });

  const zoomBy = useEffectEvent((direction: 1 | -1): void => stepZoom(scaleOf(current), direction));
  useEffect(() => {
    const element = scroller.current;
    let turned = 0;
    const onWheel = (event: WheelEvent): void => {
      if (!event.ctrlKey && !event.metaKey) return;
      event.preventDefault();
      turned += event.deltaY;
      if (Math.abs(turned) < WHEEL_STEP) return;
      zoomBy(turned < 0 ? 1 : -1);
      turned = 0;
    };
    element?.addEventListener("wheel", onWheel, { passive: false });
    return (): void => element?.removeEventListener("wheel", onWheel);
  }, [scroller]);

  return { list, current, scaleOf, width };
}
