import { useVirtualizer } from "@tanstack/react-virtual";
import { type JSX, type MouseEvent, useEffect, useEffectEvent, useRef, useState } from "react";
import { createPortal } from "react-dom";
import type { StoryView } from "../../worker/views.ts";
import { drawn } from "../store/first-view.ts";
import { select } from "../store/selection.ts";
import { getState, report, useDocument, useStore } from "../store/store.ts";
import { keepInView } from "./keep-in-view.ts";
import { moveSelectionByKey } from "./keys.ts";
import { Legend } from "./Legend.tsx";
import { Line } from "./Line.tsx";
import { SelectionScroller } from "./SelectionScroller.tsx";
import { StoryPicker } from "./StoryPicker.tsx";
import { useEmphasis } from "./use-emphasis.ts";
import { useLineCount } from "./use-line-count.ts";
import { useLines } from "./use-lines.ts";

const LINE_HEIGHT = 44;
/** Firefox can't scroll an element much taller than this. */
const MAX_HEIGHT = 12_000_000;

/** The text as a list of stories and paragraphs. `controls` is its place in the panel's header. */
export function Stories({ controls }: { controls: HTMLElement }): JSX.Element {
  const { abilities } = useDocument();
  const count = useLineCount();
  const reveal = useStore((state) => state.reveal);
  const scroller = useRef<HTMLDivElement>(null);
  const [sought, setSought] = useState<{ line: number }>();
  const estimate = Math.min(LINE_HEIGHT, Math.max(1, Math.floor(MAX_HEIGHT / count)));
  const list = useVirtualizer({
    count,
    getScrollElement: () => scroller.current,
    estimateSize: () => estimate,
    overscan: 6,
    paddingEnd: 8,
  });
  const items = list.getVirtualItems();
  const lineAt = useLines(items[0]?.index ?? 0, items.at(-1)?.index ?? 0);
  const emphasis = useEmphasis();

  const showLine = useEffectEvent((line: number): void => {
    if (line < 0) return;
    const { startIndex = 0, endIndex = 0 } = list.range ?? {};
    if (line < startIndex || line > endIndex) list.scrollToIndex(line, { align: "center" });
    setSought({ line });
  });
  useEffect(() => {
    if (reveal)
      getState()
        .client?.ask("lineOf", reveal.target)
        .then((line) => getState().reveal === reveal && showLine(line), report);
  }, [reveal]);
  // A line can be taller than the panel, so once it is drawn the run itself is brought into view.
  const soughtLine = sought && lineAt(sought.line);
  useEffect(() => {
    if (!soughtLine || !scroller.current) return;
    return keepInView(scroller.current, sought.line, () => list.scrollToIndex(sought.line, { align: "center" }));
  }, [sought, soughtLine, list]);

  const ready = count === 0 || items.some(({ index }) => lineAt(index));
  useEffect(() => {
    if (ready) drawn("text");
  }, [ready]);

  const onClick = (event: MouseEvent): void => {
    const target = (event.target as Element).closest<HTMLElement>("[data-target]")?.dataset.target;
    if (target) select(target);
  };
  const pickStory = ({ line }: StoryView): void => {
    list.scrollToIndex(line, { align: "start" });
    getState()
      .client?.ask("fromLine", line, 1)
      .then((target) => target && select(target), report);
  };

  const { startIndex = 0, endIndex = 0 } = list.range ?? {};
  const inFocus = sought && sought.line >= startIndex && sought.line <= endIndex ? sought.line : startIndex;
  return (
    <>
      {createPortal(<StoryPicker line={inFocus} onPick={pickStory} />, controls)}
      <SelectionScroller
        ref={scroller}
        name="Runs"
        className="scroller text"
        onClick={onClick}
        onKeyDown={moveSelectionByKey}
      >
        {count === 0 && <p className="empty">The document has no text.</p>}
        <div style={{ height: list.getTotalSize() }}>
          {items.map(({ index, key, start, size }) => {
            const line = lineAt(index);
            return (
              <div
                key={key}
                ref={list.measureElement}
                className="line"
                data-index={index}
                style={{ top: start, height: line ? undefined : size }}
              >
                {line && <Line line={line} emphasis={emphasis} />}
              </div>
            );
          })}
        </div>
      </SelectionScroller>
      {abilities.namedStyles && (
        <footer className="text-footer">
          <Legend />
        </footer>
      )}
    </>
  );
}
