import { useVirtualizer } from "@tanstack/react-virtual";
import {
  type JSX,
  type KeyboardEvent,
  type MouseEvent,
  useEffect,
  useEffectEvent,
  useMemo,
  useRef,
  useState,
} from "react";
import type { StoryView } from "../../worker/views.ts";
import { Panel } from "../parts/Panel.tsx";
import { drawn } from "../store/first-view.ts";
import { select, selectedStyle } from "../store/selection.ts";
import { getState, report, useDocument, useStore } from "../store/store.ts";
import { keepInView } from "./keep-in-view.ts";
import { targetAfter } from "./keys.ts";
import { Legend } from "./Legend.tsx";
import { type Emphasis, Line } from "./Line.tsx";
import { Stepper } from "./Stepper.tsx";
import { StoryPicker } from "./StoryPicker.tsx";
import { useLineCount } from "./use-line-count.ts";
import { useLines } from "./use-lines.ts";
import "./text.css";

const LINE_HEIGHT = 44;
/** Firefox can't scroll an element much taller than this. */
const MAX_HEIGHT = 12_000_000;

export function TextPanel(): JSX.Element {
  const { abilities } = useDocument();
  const count = useLineCount();
  const selected = useStore((state) => state.selection);
  const hit = useStore((state) => state.hits?.target);
  const pinned = useStore((state) => state.pinned);
  const reveal = useStore((state) => state.reveal);
  const scroller = useRef<HTMLDivElement>(null);
  const moves = useRef(Promise.resolve());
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
  const emphasis = useMemo(
    (): Emphasis => ({ selected, hit, pinned, style: selectedStyle(selected) }),
    [selected, hit, pinned],
  );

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
    if (soughtLine && scroller.current) return keepInView(scroller.current, sought.line);
  }, [sought, soughtLine]);

  const ready = count === 0 || items.some(({ index }) => lineAt(index));
  useEffect(() => {
    if (ready) drawn("text");
  }, [ready]);

  const onClick = (event: MouseEvent): void => {
    const target = (event.target as Element).closest<HTMLElement>("[data-target]")?.dataset.target;
    if (target) select(target);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const { key } = event;
    if (!/^(Arrow|Page|Home|End)/.test(key) || event.altKey) return;
    event.preventDefault();
    // In turn, so that a held key moves on from where the last press arrived.
    moves.current = moves.current
      .then(() => targetAfter(key, count))
      .then((target) => void (target && select(target)), report);
  };
  const pickStory = ({ line }: StoryView): void => {
    list.scrollToIndex(line, { align: "start" });
    getState()
      .client?.ask("fromLine", line, 1)
      .then((target) => target && select(target), report);
  };

  const { startIndex = 0, endIndex = 0 } = list.range ?? {};
  const inFocus = sought && sought.line >= startIndex && sought.line <= endIndex ? sought.line : startIndex;
  const header = (
    <>
      <StoryPicker line={inFocus} onPick={pickStory} />
      {abilities.namedStyles && <Legend />}
    </>
  );
  return (
    <Panel header={header}>
      <Stepper />
      <div
        ref={scroller}
        className="scroller text"
        role="application"
        aria-label="Runs. The arrow keys move the selection."
        // biome-ignore lint/a11y/noNoninteractiveTabindex: the arrow keys move the selection here
        tabIndex={0}
        data-entry
        onClick={onClick}
        onKeyDown={onKeyDown}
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
      </div>
    </Panel>
  );
}
