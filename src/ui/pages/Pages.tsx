import {
  type JSX,
  type KeyboardEvent,
  type MouseEvent,
  useCallback,
  useEffect,
  useEffectEvent,
  useRef,
  useState,
} from "react";
import { createPortal } from "react-dom";
import { clamp } from "../../lib/numbers.ts";
import type { SpreadOutline, SpreadView } from "../../worker/page-questions.ts";
import { drawn } from "../store/first-view.ts";
import { select } from "../store/selection.ts";
import { getState, useDocument } from "../store/store.ts";
import { moveSelectionByKey } from "../text/keys.ts";
import { SelectionScroller } from "../text/SelectionScroller.tsx";
import { withOffset } from "../text/targets.ts";
import { type Sought, useSought } from "./answers.ts";
import { Controls } from "./Controls.tsx";
import { Footer } from "./Footer.tsx";
import { GoToPage } from "./GoToPage.tsx";
import { elementOf, shows, textsOf } from "./lookup.ts";
import { OffPage } from "./OffPage.tsx";
import { Progress } from "./Progress.tsx";
import { Spread } from "./Spread.tsx";
import { setZoom, usePageSettings, zoomAfter } from "./state.ts";
import { Thumbnails } from "./Thumbnails.tsx";
import { GAP, useSpreadList } from "./use-spread-list.ts";
import "./pages.css";

const READING_ZOOM = 1.5;
const TAKES_NO_ROOM = "It is hidden, lies outside the page, or takes no room on it.";

interface Props {
  spreads: SpreadOutline[];
  /** Its place in the panel's header. */
  controls: HTMLElement;
  showStories(): void;
}

/** Scrolls only if the element is not wholly in view. */
function bringIntoView(scroller: HTMLElement, element: Element): void {
  const [box, view] = [element.getBoundingClientRect(), scroller.getBoundingClientRect()];
  const distance = (start: number, length: number, from: number, room: number): number => {
    const shown =
      length > room ? start < from + room && start + length > from : start >= from && start + length <= from + room;
    return shown ? 0 : start - from - Math.max(0, room - length) / 2;
  };
  scroller.scrollBy(
    distance(box.left, box.width, view.left, scroller.clientWidth),
    distance(box.top, box.height, view.top, scroller.clientHeight),
  );
}

export function Pages({ spreads, controls, showStories }: Props): JSX.Element {
  const { indexed } = useDocument();
  const { zoom, zoomedAtPointer } = usePageSettings();
  const scroller = useRef<HTMLDivElement>(null);
  const { list, current: inMiddle, scaleOf, width, zoomAt } = useSpreadList(scroller, spreads);
  // Several spreads may be in view. The one that was asked for counts until it has left.
  const [asked, setAsked] = useState(0);
  const { startIndex = 0, endIndex = 0 } = list.range ?? {};
  const current =
    asked >= startIndex && asked <= endIndex && isMostlyInView(scroller.current, asked) ? asked : inMiddle;
  const [views, setViews] = useState<ReadonlyMap<number, SpreadView | undefined>>(new Map());
  const onDrawn = useCallback(
    (index: number, view: SpreadView | undefined): void =>
      setViews(
        (former) =>
          new Map(
            [...former, [index, view] as const].filter(([each, kept]) => each !== index || (kept && kept === view)),
          ),
      ),
    [],
  );
  const { answer: sought, progress } = useSought(() => current);
  const soughtView = sought?.state === "shown" ? views.get(sought.spread) : undefined;
  const firstOn = useRef<number>(undefined);

  const goTo = (index: number): void => {
    setAsked(index);
    scroller.current?.scrollTo({ top: (list.measurementsCache[index]?.start ?? 0) - GAP });
  };

  // Where a place lies may be known only after the page has been turned away from it.
  const turned = useRef<{ from?: object; to?: number }>({});
  const turnTo = (index: number): void => {
    turned.current = { from: getState().reveal, to: index };
    goTo(index);
  };

  // Each place is shown once, so that the page stays where it is then scrolled to.
  const reached = useRef<{ spread?: Sought; element?: Sought; zoom?: unknown }>({});
  const show = useEffectEvent((): void => {
    const element = scroller.current;
    if (sought?.state !== "shown" || !element || sought.spread >= list.options.count) return;
    const isOutdated = sought.reveal !== getState().reveal;
    if (isOutdated || (sought.reveal === turned.current.from && sought.spread !== turned.current.to)) return;
    if (reached.current.spread !== sought) {
      reached.current.spread = sought;
      if (
        typeof zoom === "number"
          ? sought.spread < startIndex || sought.spread > endIndex
          : !isMostlyInView(element, sought.spread)
      )
        goTo(sought.spread);
      else setAsked(sought.spread);
    }
    const row = element.querySelector(`[data-spread="${sought.spread}"]`);
    const found = row && elementOf(row, sought.target);
    const zoomed = reached.current.zoom !== zoom && !zoomedAtPointer && sought.spread === asked;
    if (!found || (reached.current.element === sought && !zoomed)) return;
    reached.current = { spread: sought, element: sought, zoom };
    bringIntoView(element, found);
  });
  useEffect(show, [sought, soughtView, list.options.count, zoom]);

  useEffect(() => {
    if (views.size > 0) drawn("text");
    const view = views.get(firstOn.current ?? -1);
    if (!view) return;
    firstOn.current = undefined;
    const texts = textsOf(view).toSorted((a, b) => Number(a.fromParent ?? 0) - Number(b.fromParent ?? 0));
    const top =
      texts.find(({ lines }) => lines.some(({ parts }) => parts.some(({ text }) => /\p{L}/u.test(text)))) ?? texts[0];
    const part = top?.lines[0]?.parts[0];
    const run = part && top?.runs[part.run];
    if (run) select(withOffset(run.target, part.offset));
  }, [views]);

  const onClick = ({ target }: MouseEvent): void => {
    const found = (target as Element).closest<HTMLElement>("[data-target]")?.dataset.target;
    if (found) select(found);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const { key, ctrlKey, metaKey, altKey } = event;
    const wanted = { PageDown: current + 1, PageUp: current - 1, Home: 0, End: spreads.length - 1 }[key];
    if (ctrlKey || metaKey || altKey) return;
    if (wanted !== undefined) {
      event.preventDefault();
      firstOn.current = clamp(wanted, 0, spreads.length - 1);
      turnTo(firstOn.current);
      setViews((former) => new Map(former));
    } else if (key === "0") setZoom("spread");
    else if (/^[-+=]$/.test(key)) setZoom(zoomAfter(scaleOf(current), key === "-" ? -1 : 1));
    else moveSelectionByKey(event);
  };

  const isMissing =
    indexed && soughtView && !soughtView.drawings.flat().some((drawing) => shows(drawing, sought?.target));
  const reason = sought?.state === "absent" ? sought.reason : isMissing ? TAKES_NO_ROOM : undefined;
  return (
    <>
      {createPortal(<Controls />, controls)}
      <div className="pages">
        {spreads.length > 1 && (
          <div className="pages-rail">
            <GoToPage spreads={spreads} current={current} goTo={turnTo} />
            <Thumbnails spreads={spreads} current={current} onPick={turnTo} />
          </div>
        )}
        {/* biome-ignore lint/a11y/noStaticElementInteractions lint/a11y/useKeyWithClickEvents: the scroller within takes the keys */}
        <div className="pages-view" onClick={onClick}>
          <SelectionScroller
            ref={scroller}
            name="Pages"
            paged
            onKeyDown={onKeyDown}
            onDoubleClick={(event) => zoomAt(event, zoom === "spread" ? READING_ZOOM : "spread")}
          >
            <div className="spreads" style={{ height: list.getTotalSize(), minWidth: width }}>
              {list.getVirtualItems().map(({ index, start }) => (
                <div key={index} style={{ top: start }} data-spread={index}>
                  <Spread
                    index={index}
                    outline={spreads[index] as SpreadOutline}
                    scale={scaleOf(index)}
                    sought={sought?.state === "shown" && sought.spread === index ? sought.target : undefined}
                    onDrawn={onDrawn}
                  />
                </div>
              ))}
            </div>
          </SelectionScroller>
          {progress !== undefined && <Progress share={progress} />}
          <div className="pages-notices">
            {views.get(current)?.notes.map(({ label, target }) => (
              <p key={label} className="page-note" role="note">
                <span className="grow">{label}</span>
                <button type="button" className="button small" data-target={target}>
                  Select its text
                </button>
              </p>
            ))}
            {sought && reason && <OffPage target={sought.target} reason={reason} showStories={showStories} />}
          </div>
        </div>
      </div>
      <Footer view={views.get(current)} />
    </>
  );
}

/** Whether half of a spread shows, or it fills half of the view. */
function isMostlyInView(scroller: HTMLElement | null, index: number): boolean {
  const box = scroller?.querySelector(`[data-spread="${index}"]`)?.getBoundingClientRect();
  const view = scroller?.getBoundingClientRect();
  if (!box || !view) return false;
  return Math.min(box.bottom, view.bottom) - Math.max(box.top, view.top) > Math.min(box.height, view.height) / 2;
}
