import {
  type JSX,
  type KeyboardEvent,
  type MouseEvent,
  type Ref,
  useEffect,
  useId,
  useImperativeHandle,
  useMemo,
  useRef,
  useState,
} from "react";
import { useSize } from "../parts/use-size.ts";
import { selectStyle } from "../store/selection.ts";
import { getState, setState } from "../store/store.ts";
import { boxId, Forest } from "./Forest.tsx";
import { chainFits, withSiblingsFolded } from "./fold-siblings.ts";
import type { Decoration } from "./highlights.ts";
import { type Box, boxOf, type GraphLayout } from "./layout.ts";
import { outlineOf } from "./outline.ts";
import { useViewport, type Viewport, ZOOM_STEP } from "./use-viewport.ts";

/** Below this scale a name is a smudge, and laying out a screenful of them holds the page up. */
const MIN_SCALE_WITH_NAMES = 0.3;

/** A longer layout has no more claim on the panel's height. */
const MAX_BASIS = 340;
const SETTLE_MS = 150;

interface Props {
  label: string;
  layout: GraphLayout;
  decoration: Decoration;
  /** The style to keep in view. */
  focusKey: string | undefined;
  /** The view starts afresh when this changes. */
  resetKey: string;
  /** The height that it asks for. */
  height: number;
  /** It takes any spare height, is the first to give height up, and folds siblings away to show a chain whole. */
  main?: boolean;
  outline?: boolean;
  /** It holds the style to keep in view, or is the first where none does. */
  current: boolean;
  /** The current one says whether that style's chain is too wide for it. */
  onChainCut(cut: boolean): void;
  onFold(id: string): void;
  onFit(): void;
  ref: Ref<Viewport>;
}

const styleOf = ({ branch }: Box): string | undefined => branch.node?.id ?? branch.refers;

/** One layout that can be panned and zoomed, and walked as a tree. */
export function Canvas(props: Props): JSX.Element {
  const { label, layout: whole, decoration, focusKey, resetKey, height, main, outline, current, ref } = props;
  const { onChainCut, onFold, onFit } = props;
  const element = useRef<HTMLDivElement>(null);
  const idPrefix = useId();
  // The keyboard can rest on a ghost, which can't be selected.
  const [cursor, setCursor] = useState<{ key: string; under: string | undefined }>();
  const key = cursor && cursor.under === focusKey ? cursor.key : focusKey;
  const [unfoldedAt, setUnfoldedAt] = useState<string>();
  const size = useSize(element);
  const focusInWhole = useMemo(() => boxOf(whole, key), [whole, key]);
  const foldable = main && !outline && size.width > 0 && unfoldedAt !== key ? focusInWhole : undefined;
  const chain = useMemo(() => foldable && withSiblingsFolded(whole, foldable, size), [whole, foldable, size]);
  const layout = useMemo(() => (outline ? outlineOf(whole, size) : (chain ?? whole)), [outline, whole, size, chain]);
  const focus = useMemo(() => boxOf(layout, key), [layout, key]);
  const viewport = useViewport(element, size, layout, focus, resetKey);
  // With siblings folded away, what is in view is not all that Fit has to show.
  useImperativeHandle(ref, () => (chain ? { ...viewport, fitsLegibly: false } : viewport));
  const cut = focus !== undefined && !chainFits(layout, focus, size);
  useEffect(() => {
    if (!current) return;
    // The panel may be about to get more room, and the strip that this brings would take some of it for good.
    const timer = setTimeout(() => onChainCut(cut), SETTLE_MS);
    return (): void => clearTimeout(timer);
  }, [current, onChainCut, cut]);

  const go = (box: Box | undefined): void => {
    if (!box) return;
    const id = box.branch.node?.id;
    if (id !== undefined) selectStyle(id);
    setCursor({ key: box.branch.key, under: id ?? focusKey });
  };

  const onClick = ({ target }: MouseEvent): void => {
    const clicked = (target as Element).closest<SVGElement>(".node")?.dataset.key;
    const box = boxOf(layout, clicked);
    const id = box && styleOf(box);
    if (id === undefined) return;
    setCursor(undefined);
    if (!(target as Element).closest("[data-fold]")) selectStyle(id);
    else if (chain) setUnfoldedAt(key);
    else onFold(id);
  };

  const onKeyDown = (event: KeyboardEvent): void => {
    // The keys walk the whole tree, also where siblings are folded away for lack of room.
    const { boxes } = whole;
    const index = focusInWhole ? boxes.indexOf(focusInWhole) : -1;
    const { node, children = [], hidden = 0 } = focusInWhole?.branch ?? {};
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
      0: onFit,
      b: () => {
        if (id === undefined || !getState().document?.abilities.namedStyles) return;
        selectStyle(id);
        setState({ editing: true, parentWanted: true, maximised: undefined });
      },
    };
    const action = event.ctrlKey || event.metaKey || event.altKey ? undefined : actions[event.key];
    if (!action) return;
    event.preventDefault();
    action();
  };

  return (
    <div
      ref={element}
      className={main ? "canvas main" : "canvas"}
      style={{ flexBasis: Math.min(height + 1, MAX_BASIS) }}
      role="tree"
      aria-label={label}
      aria-activedescendant={focus && boxId(idPrefix, focus)}
      tabIndex={0}
      data-entry={current || undefined}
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
