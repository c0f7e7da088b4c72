import { type JSX, startTransition, useEffect, useState, useSyncExternalStore } from "react";
import { PanelContext } from "../parts/Panel.tsx";
import { awaitPanels, painted } from "../store/first-view.ts";
import { grantedHeight, useHeightRequests } from "../store/panel-heights.ts";
import { useStore } from "../store/store.ts";
import { PANELS, type PanelEntry } from "./panels.ts";
import { Split } from "./Split.tsx";
import { handleShortcut } from "./shortcuts.ts";
import "./workspace.css";

const narrowWindow = matchMedia("(max-width: 900px)");
const narrowBesideLesson = matchMedia("(max-width: 1179px), (max-height: 619px)");
const LEFT_SHARE = 0.46;
/** The table needs this width more than the document does. */
const MIN_RIGHT_WIDTH = 590;

function onResize(listener: () => void): () => void {
  addEventListener("resize", listener);
  return () => removeEventListener("resize", listener);
}

/** Counts from 0 to `last`, with a paint after each number. */
function useStepPerFrame(last: number): number {
  const [step, setStep] = useState(0);
  useEffect(() => {
    if (step < last) void painted().then(() => startTransition(() => setStep(step + 1)));
  }, [step, last]);
  return step;
}

/** Made once, so that React leaves a panel alone when the workspace around it changes. */
const VIEWS = new Map(
  PANELS.map((panel) => [
    panel,
    <PanelContext key={panel.id} value={panel}>
      <panel.View />
    </PanelContext>,
  ]),
);

const panelAt = (column: PanelEntry["column"], row: PanelEntry["row"]): PanelEntry =>
  PANELS.find((panel) => panel.column === column && panel.row === row) as PanelEntry;

function Column({ column, ready }: { column: PanelEntry["column"]; ready: PanelEntry[] }): JSX.Element {
  const [top, bottom] = [panelAt(column, "top"), panelAt(column, "bottom")];
  const [main, other] = top.reserved ? [top, bottom] : [bottom, top];
  const reserved = useStore((state) => main.reserved?.(state) ?? 0);
  const request = useHeightRequests((requests) => requests[other.id]);
  const topHeight = (room: number): number => {
    const granted = grantedHeight(room, reserved, request);
    return other === top ? granted : room - granted;
  };
  return (
    <Split id={column} label={`Resize the ${top.id}`} orientation="vertical" firstSize={topHeight}>
      {ready.includes(top) && VIEWS.get(top)}
      {ready.includes(bottom) && VIEWS.get(bottom)}
    </Split>
  );
}

export function Workspace(): JSX.Element {
  const inLesson = useStore((state) => state.link.lesson !== undefined);
  const maximised = useStore((state) => state.maximised);
  const narrow = useSyncExternalStore(onResize, () => (inLesson ? narrowBesideLesson : narrowWindow).matches);
  useEffect(() => {
    awaitPanels(PANELS.filter(({ inFirstView }) => inFirstView).map(({ id }) => id));
    addEventListener("keydown", handleShortcut);
    return (): void => removeEventListener("keydown", handleShortcut);
  }, []);

  // In one go, the first renders of the splits and the panels would hold the page up for too long.
  const step = useStepPerFrame(PANELS.length);
  const ready = PANELS.slice(0, step);
  const leftWidth = (room: number): number =>
    Math.min(room * LEFT_SHARE, Math.max(room * 0.38, room - MIN_RIGHT_WIDTH));
  return (
    <main className={narrow ? "workspace stacked" : "workspace"} data-maximised={maximised}>
      {narrow ? (
        ready.map((panel) => VIEWS.get(panel))
      ) : (
        <Split id="columns" label="Resize the columns" orientation="horizontal" firstSize={leftWidth}>
          <Column column="left" ready={ready} />
          <Column column="right" ready={ready} />
        </Split>
      )}
    </main>
  );
}
