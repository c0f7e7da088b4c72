import { select } from "d3-selection";
import { type D3ZoomEvent, type ZoomTransform, zoom, zoomIdentity } from "d3-zoom";
import { type RefObject, useEffectEvent, useLayoutEffect, useMemo, useState } from "react";
import { clamp } from "../../lib/numbers.ts";
import { BOX_HEIGHT, type Box, type GraphLayout, PADDING } from "./layout.ts";
import type { VisibleArea } from "./visible-area.ts";

const [MIN_SCALE, MAX_SCALE] = [0.2, 2.5];
/** Names can still be read at this scale. */
const LEGIBLE = 0.8;
/** So much of the layout always stays in view. */
const MIN_VISIBLE = 60;

export interface Viewport {
  transform: ZoomTransform;
  /** Undefined until the layout has been framed. */
  view: VisibleArea | undefined;
  zoomBy(factor: number): void;
  fit(): void;
}

/** Pan and zoom. The view opens legibly on `focus`, again whenever `resetKey` changes, and follows the focus. */
export function useViewport(
  element: RefObject<HTMLDivElement | null>,
  layout: GraphLayout,
  focus: Box | undefined,
  resetKey: string,
): Viewport {
  const [framed, setTransform] = useState<ZoomTransform>();
  const [{ width, height }, setSize] = useState({ width: 0, height: 0 });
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
  const frame = (k: number): void => {
    const spare = height - layout.height * k;
    const x = focus ? Math.min(0, width - (focus.x + focus.width + PADDING) * k) : 0;
    moveTo(k, x, spare >= 0 ? Math.min(spare / 2, PADDING / 2) : clamp(height / 2 - (focus?.y ?? 0) * k, spare, 0));
  };
  const fitting = Math.min(1, width / layout.width, height / layout.height);

  useLayoutEffect(() => {
    const node = element.current;
    if (!node) return;
    const measure = (): void => setSize({ width: node.clientWidth, height: node.clientHeight });
    const observer = new ResizeObserver(measure);
    observer.observe(node);
    measure();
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
        behaviour.translateBy(selection, -event.deltaX * unit, -event.deltaY * unit);
      },
      { passive: false },
    );
    return (): void => {
      observer.disconnect();
      selection.on(".zoom .pan", null);
    };
  }, [element, behaviour]);

  const open = useEffectEvent(() =>
    frame([fitting, Math.min(1, width / layout.width)].find((k) => k >= LEGIBLE) ?? 0.92),
  );
  const follow = useEffectEvent(() => {
    const { k, x, y } = select(element.current).property("__zoom") as ZoomTransform;
    if (!focus) return;
    const seen = focus.bottom * k + y > BOX_HEIGHT / 2 && focus.top * k + y < height - BOX_HEIGHT / 2;
    const left = clamp(x, (PADDING - focus.x) * k, width - (focus.x + focus.width + PADDING) * k);
    if (!seen || Math.abs(left - x) > PADDING)
      moveTo(k, left, seen ? y : clamp(height / 2 - focus.y * k, Math.min(0, height - layout.height * k), 0));
  });
  const framing = width > 0 ? `${resetKey} ${width} ${height} ${layout.width}` : "";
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
    fit: () => frame(Math.max(MIN_SCALE, fitting)),
  };
}
