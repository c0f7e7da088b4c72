import { select } from "d3-selection";
import { type D3ZoomEvent, type ZoomTransform, zoom, zoomIdentity } from "d3-zoom";
import { type RefObject, useEffectEvent, useLayoutEffect, useMemo, useState } from "react";
import { clamp } from "../../lib/numbers.ts";
import type { Size } from "../parts/use-size.ts";
import { chainWidth } from "./fold-siblings.ts";
import { BOX_HEIGHT, type Box, type GraphLayout, HALF_BOX, LEGIBLE_SCALE, PADDING } from "./layout.ts";
import type { VisibleArea } from "./visible-area.ts";

const [MIN_SCALE, MAX_SCALE] = [0.2, 2.5];
export const ZOOM_STEP = 1.25;
/** Fit may go a little below the scale that a view opens at. */
const MIN_FITTED_SCALE = 0.7;
/** So much of the layout always stays in view. */
const MIN_VISIBLE = 60;

export interface Viewport {
  transform: ZoomTransform;
  /** Undefined until the layout has been framed. */
  view: VisibleArea | undefined;
  zoomBy(factor: number): void;
  fit(): void;
  /** Whether the names could be read with all of the layout in view. */
  fitsLegibly: boolean;
}

/** Pan and zoom. The view opens legibly on `focus`, again whenever `resetKey` changes, and keeps the focus’s chain in view. */
export function useViewport(
  element: RefObject<HTMLDivElement | null>,
  { width, height }: Size,
  layout: GraphLayout,
  focus: Box | undefined,
  resetKey: string,
): Viewport {
  const [framed, setTransform] = useState<ZoomTransform>();
  const behaviour = useMemo(() => zoom<HTMLDivElement, unknown>().scaleExtent([MIN_SCALE, MAX_SCALE]), []);
  // Left to itself, d3 measures the element at every move, which forces the whole page's layout.
  behaviour.extent([
    [0, 0],
    [width, height],
  ]);
  behaviour.constrain(({ k, x, y }) =>
    zoomIdentity
      .translate(
        clamp(x, MIN_VISIBLE - layout.width * k, width - MIN_VISIBLE),
        clamp(y, MIN_VISIBLE - layout.height * k, height - MIN_VISIBLE),
      )
      .scale(k),
  );

  const moveTo = (k: number, x: number, y: number): void => {
    if (element.current) select(element.current).call(behaviour.transform, zoomIdentity.translate(x, y).scale(k));
  };
  /** The offset that shows the focus, and as much as can be shown to its left. */
  const leftmost = (k: number): number => {
    const beyond = focus ? Math.max(0, chainWidth(focus) * k - width) : 0;
    const column = (layout.outline?.columnWidth ?? 0) * k;
    return column > 0 && column < width / 2 ? -Math.ceil(beyond / column) * column : -beyond;
  };
  const centred = (k: number): number => {
    const spare = height - layout.height * k;
    return spare >= 0 ? Math.min(spare / 2, PADDING / 2) : clamp(height / 2 - (focus?.y ?? 0) * k, spare, 0);
  };
  const frame = (k: number): void => moveTo(k, layout.width * k <= width + 1 ? 0 : leftmost(k), centred(k));
  const fitting = Math.min(1, width / layout.width, height / layout.height);
  const chainScale = focus && !layout.outline ? Math.min(1, width / chainWidth(focus)) : 1;
  // An outline goes on sideways, and most wheels turn only one way.
  const panOf = useEffectEvent(({ deltaX, deltaY }: WheelEvent): [number, number] =>
    layout.outline && layout.height * (framed?.k ?? 1) <= height ? [deltaX + deltaY, 0] : [deltaX, deltaY],
  );

  useLayoutEffect(() => {
    const node = element.current;
    if (!node) return;
    // A plain wheel pans, as in a designer's tools; a drag that starts on a style moves that style.
    behaviour
      .filter((event: MouseEvent) =>
        event.type === "wheel"
          ? event.ctrlKey || event.metaKey
          : !event.button && (event.type !== "mousedown" || !(event.target as Element).closest(".node")),
      )
      .wheelDelta((event: WheelEvent) => clamp(-event.deltaY * 0.01, -0.3, 0.3))
      .on("zoom", (event: D3ZoomEvent<HTMLDivElement, unknown>) => setTransform(event.transform));
    const selection = select(node).call(behaviour).on("dblclick.zoom", null);
    selection.on(
      "wheel.pan",
      (event: WheelEvent) => {
        if (event.ctrlKey || event.metaKey) return;
        event.preventDefault();
        const { k } = selection.property("__zoom") as ZoomTransform;
        const unit = (event.deltaMode === 0 ? 1 : BOX_HEIGHT) / k;
        const [x, y] = panOf(event);
        behaviour.translateBy(selection, -x * unit, -y * unit);
      },
      { passive: false },
    );
    return (): void => {
      selection.on(".zoom .pan", null);
    };
  }, [element, behaviour]);

  const open = useEffectEvent(() => {
    const scales = layout.outline ? [1] : [fitting, Math.min(1, width / layout.width), chainScale];
    frame(scales.find((k) => k >= LEGIBLE_SCALE) ?? LEGIBLE_SCALE);
  });
  const follow = useEffectEvent(() => {
    const { k, x, y } = select(element.current).property("__zoom") as ZoomTransform;
    if (!focus) return;
    if (!layout.outline && chainScale >= LEGIBLE_SCALE && chainWidth(focus) * k > width + 1) return frame(chainScale);
    const half = (layout.outline ? 0 : HALF_BOX) * k;
    const rowSeen = focus.bottom * k + y >= half && focus.top * k + y <= height - half;
    const first = layout.outline ? focus.x : PADDING;
    const acrossSeen = first * k + x >= 0 && (focus.x + focus.width) * k + x <= width;
    if (!rowSeen || !acrossSeen) moveTo(k, acrossSeen ? x : leftmost(k), rowSeen ? y : centred(k));
  });
  const framing = width > 0 ? `${resetKey} ${width} ${height} ${layout.width} ${!layout.outline}` : "";
  const focused = width > 0 && focus ? `${focus.branch.key} ${focus.x} ${focus.y}` : "";
  useLayoutEffect(() => {
    if (framing) open();
  }, [framing]);
  useLayoutEffect(() => {
    if (focused) follow();
  }, [focused]);

  const transform = framed ?? zoomIdentity;
  const [left, top] = transform.invert([0, 0]);
  const [right, bottom] = transform.invert([width, height]);
  return {
    transform,
    view: framed && { left, top, right, bottom },
    zoomBy: (factor) => element.current && behaviour.scaleBy(select(element.current), factor),
    fit: () => frame(layout.outline ? 1 : Math.max(MIN_SCALE, fitting)),
    fitsLegibly: fitting >= MIN_FITTED_SCALE,
  };
}
