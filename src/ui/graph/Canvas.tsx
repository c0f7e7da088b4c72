import {
  type JSX,
  type KeyboardEvent,
  type MouseEvent,
  type Ref,
  useId,
  useImperativeHandle,
  useRef,
  useState,
} from "react";
import { selectStyle } from "../store/selection.ts";
import { setState } from "../store/store.ts";
import { boxId, Forest } from "./Forest.tsx";
import type { Decoration } from "./highlights.ts";
import type { Box, GraphLayout } from "./layout.ts";
import { useViewport, type Viewport } from "./use-viewport.ts";

export const ZOOM_STEP = 1.25;
/** Below this scale a name is a smudge, and laying out a screenful of them holds the page up. */
const MIN_SCALE_WITH_NAMES = 0.3;

interface Props {
  label: string;
  layout: GraphLayout;
  decoration: Decoration;
  /** The style to keep in view. */
  focusKey: string | undefined;
  /** The view starts afresh when this changes. */
  resetKey: string;
  /** The most height that it asks for. */
  maxHeight: number;
  onFold(id: string): void;
  ref: Ref<Viewport>;
}

const styleOf = ({ branch }: Box): string | undefined => branch.node?.id ?? branch.refers;

/** One layout that can be panned and zoomed, and walked as a tree. */
export function Canvas({ label, layout, decoration, focusKey, resetKey, maxHeight, onFold, ref }: Props): JSX.Element {
  const element = useRef<HTMLDivElement>(null);
  const idPrefix = useId();
  // The keyboard can rest on a ghost, which can't be selected.
  const [cursor, setCursor] = useState<{ key: string; under: string | undefined }>();
  const key = cursor && cursor.under === focusKey ? cursor.key : focusKey;
  const focus = layout.boxes.find(({ branch }) => branch.key === key);
  const viewport = useViewport(element, layout, focus, resetKey);
  useImperativeHandle(ref, () => viewport);

  const go = (box: Box | undefined): void => {
    if (!box) return;
    const id = box.branch.node?.id;
    if (id !== undefined) selectStyle(id);
    setCursor({ key: box.branch.key, under: id ?? focusKey });
  };

  const onClick = ({ target }: MouseEvent): void => {
    const clicked = (target as Element).closest<SVGElement>(".node")?.dataset.key;
    const box = layout.boxes.find(({ branch }) => branch.key === clicked);
    const id = box && styleOf(box);
    if (id === undefined) return;
    setCursor(undefined);
    if ((target as Element).closest("[data-fold]")) onFold(id);
    else selectStyle(id);
  };

  const onKeyDown = (event: KeyboardEvent): void => {
    const { boxes } = layout;
    const index = focus ? boxes.indexOf(focus) : -1;
    const { node, children = [], hidden = 0 } = focus?.branch ?? {};
    const id = focus && styleOf(focus);
    const actions: Record<string, () => unknown> = {
      ArrowDown: () => go(boxes[index + 1]),
      ArrowUp: () => go(boxes[index - 1]),
      Home: () => go(boxes[0]),
      End: () => go(boxes.at(-1)),
      ArrowLeft: () =>
        node && children.length > 0 && hidden === 0 && node.problem !== "cycle" ? onFold(node.id) : go(focus?.parent),
      ArrowRight: () => (node && hidden > 0 ? onFold(node.id) : children.length > 0 && go(boxes[index + 1])),
      Enter: () => id !== undefined && selectStyle(id),
      "+": () => viewport.zoomBy(ZOOM_STEP),
      "=": () => viewport.zoomBy(ZOOM_STEP),
      "-": () => viewport.zoomBy(1 / ZOOM_STEP),
      0: viewport.fit,
      b: () => {
        if (id !== undefined) selectStyle(id);
        setState({ editing: true, parentWanted: true });
      },
    };
    const action = event.ctrlKey || event.metaKey || event.altKey ? undefined : actions[event.key];
    if (!action) return;
    event.preventDefault();
    action();
  };

  const wanted = Math.min(layout.height + 2, maxHeight);
  return (
    <div
      ref={element}
      className="canvas"
      style={{ flex: `${maxHeight === Number.MAX_VALUE ? 1 : 0} 1 ${Math.min(wanted, 520)}px` }}
      role="tree"
      aria-label={label}
      aria-activedescendant={focus && boxId(idPrefix, focus)}
      tabIndex={0}
      data-entry
      onClick={onClick}
      onKeyDown={onKeyDown}
    >
      <svg className={viewport.transform.k < MIN_SCALE_WITH_NAMES ? "forest distant" : "forest"} role="presentation">
        <g transform={viewport.transform.toString()}>
          {viewport.view && (
            <Forest layout={layout} decoration={decoration} view={viewport.view} idPrefix={idPrefix} focus={focus} />
          )}
        </g>
      </svg>
    </div>
  );
}
