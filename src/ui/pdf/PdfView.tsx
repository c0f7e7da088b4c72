import { useVirtualizer } from "@tanstack/react-virtual";
import {
  type JSX,
  type KeyboardEvent,
  type MouseEvent,
  useCallback,
  useEffect,
  useEffectEvent,
  useLayoutEffect,
  useRef,
  useState,
} from "react";
import { createPortal } from "react-dom";
import { clamp } from "../../lib/numbers.ts";
import type { PdfOutline } from "../../worker/pdf/questions.ts";
import { useSize } from "../parts/use-size.ts";
import { select } from "../store/selection.ts";
import { type AttachedPdf, getState, report, setState, useStore } from "../store/store.ts";
import { moveSelectionByKey } from "../text/keys.ts";
import { SelectionScroller } from "../text/SelectionScroller.tsx";
import { PdfControls, PdfFooter } from "./PdfControls.tsx";
import { PdfPage } from "./PdfPage.tsx";
import { usePdfView, ZOOMS } from "./state.ts";
import "./pdf.css";

/** Around each page, in pixels. */
const GAP = 10;

/** `controls` is its place in the panel's header. */
export function PdfView({ pdf, controls }: { pdf: AttachedPdf; controls: HTMLElement }): JSX.Element {
  const { zoom, wanted } = usePdfView();
  const reveal = useStore((state) => state.reveal);
  const scroller = useRef<HTMLDivElement>(null);
  const size = useSize(scroller);
  const [isUnpaired, setUnpaired] = useState(false);
  const { pages } = pdf;
  const [widest, tallest] = [
    Math.max(...pages.map(({ width }) => width)),
    Math.max(...pages.map(({ height }) => height)),
  ];
  const across = (size.width - 2 * GAP) / widest;
  const scale = clamp(
    typeof zoom === "number" ? zoom : zoom === "width" ? across : Math.min(across, (size.height - 2 * GAP) / tallest),
    0.01,
    8,
  );
  const list = useVirtualizer({
    count: size.width > 0 ? pages.length : 0,
    getScrollElement: () => scroller.current,
    estimateSize: (index) => (pages[index]?.height ?? 0) * scale + GAP,
    // A new key has the list ask for the sizes again.
    getItemKey: useCallback((index: number) => `${scale} ${index}`, [scale]),
    paddingStart: GAP,
  });
  const [items, total, offset] = [list.getVirtualItems(), list.getTotalSize(), list.scrollOffset ?? 0];
  const current =
    (items.find(({ end }) => end > offset + Math.min(size.height, tallest * scale) / 2) ?? items.at(-1))?.index ?? 0;
  const topOf = (page: number): number => list.measurementsCache[page]?.start ?? 0;
  const goTo = (page: number): void =>
    scroller.current?.scrollTo({ top: topOf(clamp(page, 0, pages.length - 1)) - GAP });

  // A change of scale keeps what is at the top there.
  const before = useRef({ total, offset });
  useLayoutEffect(() => {
    if (before.current.total !== total && total > 0)
      scroller.current?.scrollTo({ top: (before.current.offset / before.current.total || 0) * total });
    before.current = { total, offset };
  });

  const bringIntoView = useEffectEvent(({ page, boxes: [box] }: PdfOutline): void => {
    const element = scroller.current;
    if (!box || !element) return;
    const left =
      Math.max(GAP, (Math.max(size.width, widest * scale + 2 * GAP) - (pages[page]?.width ?? 0) * scale) / 2) +
      box.left * scale;
    const top = topOf(page) + box.top * scale;
    const isDown = top >= element.scrollTop && topOf(page) + box.bottom * scale <= element.scrollTop + size.height;
    const isAcross = left >= element.scrollLeft && left + 40 <= element.scrollLeft + size.width;
    element.scrollTo({ top: isDown ? undefined : top - size.height / 3, left: isAcross ? undefined : left - 40 });
  });
  const clicked = useRef<unknown>(undefined);
  const isLaidOut = total > 0;
  useEffect(() => {
    let isLatest = true;
    if (reveal && isLaidOut && reveal !== clicked.current) {
      getState()
        .client?.ask("pdfOutline", reveal.target)
        .then((outline) => {
          if (!isLatest) return;
          setUnpaired(outline === null);
          if (outline) bringIntoView(outline);
        }, report);
    } else setUnpaired(false);
    return (): void => {
      isLatest = false;
    };
  }, [reveal, isLaidOut]);

  const showWanted = useEffectEvent((page: number | undefined): void => {
    if (page !== undefined) goTo(page);
    usePdfView.setState({ wanted: undefined });
  });
  useEffect(() => {
    if (wanted && isLaidOut) showWanted(wanted.page);
  }, [wanted, isLaidOut]);

  const onClick = (event: MouseEvent): void => {
    const word = (event.target as Element).closest<HTMLElement>(".pdf-words > span");
    if (!word) return;
    const { target, attribute } = word.dataset;
    if (target === undefined) setState({ notice: "This text of the PDF is not paired with any text of the document." });
    else {
      select(target, attribute);
      clicked.current = getState().reveal;
    }
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const { key, ctrlKey, metaKey, altKey } = event;
    const turnTo = { PageDown: current + 1, PageUp: current - 1, Home: 0, End: pages.length - 1 }[key];
    if (ctrlKey || metaKey || altKey) return;
    if (turnTo !== undefined) {
      event.preventDefault();
      goTo(turnTo);
    } else if (key === "0") usePdfView.setState({ zoom: "width" });
    else if (key === "-") usePdfView.setState({ zoom: ZOOMS.findLast((step) => step < scale) ?? scale });
    else if (key === "+" || key === "=") usePdfView.setState({ zoom: ZOOMS.find((step) => step > scale) ?? scale });
    else moveSelectionByKey(event);
  };

  return (
    <>
      {createPortal(<PdfControls count={pages.length} current={current} goTo={goTo} />, controls)}
      <div className="pdf-view">
        <SelectionScroller ref={scroller} name="PDF" paged onClick={onClick} onKeyDown={onKeyDown}>
          <div className="pdf-pages" style={{ height: total, minWidth: Math.floor(widest * scale) + 2 * GAP }}>
            {items.map(({ index, start }) => (
              <div key={index} style={{ top: start }}>
                <PdfPage pdf={pdf} index={index} scale={scale} />
              </div>
            ))}
          </div>
        </SelectionScroller>
        <div role="status">
          {isUnpaired && <p className="pdf-note">The selection is not paired with any text of the PDF.</p>}
        </div>
      </div>
      <PdfFooter name={pdf.name} />
    </>
  );
}
