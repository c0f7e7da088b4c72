import { type PointerEvent, useRef, useState } from "react";
import { tryEdit } from "../store/settings.ts";

const DRAG_FROM = 8;

interface Drag {
  id: string;
  name: string;
  x: number;
  y: number;
}

const styleAt = ({ clientX, clientY }: PointerEvent): SVGElement | null | undefined =>
  document.elementFromPoint(clientX, clientY)?.closest<SVGElement>(".node[data-style-id]");

interface Reparenting {
  drag: Drag | undefined;
  handlers: Record<
    "onPointerDown" | "onPointerMove" | "onPointerUp" | "onPointerCancel",
    (event: PointerEvent) => void
  >;
}

/** Dragging a style onto another tries that one as its parent. */
export function useReparent(nameOf: (id: string) => string, enabled: boolean): Reparenting {
  const [drag, setDrag] = useState<Drag>();
  const start = useRef<Drag>(undefined);
  const target = useRef<SVGElement>(undefined);

  const aim = (element?: SVGElement | null): void => {
    target.current?.classList.remove("drop-target");
    target.current = element && element.dataset.styleId !== start.current?.id ? element : undefined;
    target.current?.classList.add("drop-target");
  };
  const end = (): void => {
    aim();
    start.current = undefined;
    setDrag(undefined);
  };

  return {
    drag,
    handlers: {
      onPointerDown(event) {
        const id = styleAt(event)?.dataset.styleId;
        if (enabled && id !== undefined && event.button === 0 && event.pointerType !== "touch")
          start.current = { id, name: nameOf(id), x: event.clientX, y: event.clientY };
      },
      onPointerMove(event) {
        const from = start.current;
        if (from && event.buttons === 0) end();
        if (
          !start.current ||
          !from ||
          (!drag && Math.hypot(event.clientX - from.x, event.clientY - from.y) < DRAG_FROM)
        )
          return;
        event.currentTarget.setPointerCapture(event.pointerId);
        aim(styleAt(event));
        setDrag({ ...from, x: event.clientX, y: event.clientY });
      },
      onPointerUp() {
        const parent = target.current?.dataset.styleId;
        if (start.current && parent !== undefined)
          tryEdit({ op: "parent", owner: { type: "style", id: start.current.id }, parent });
        end();
      },
      onPointerCancel: end,
    },
  };
}
