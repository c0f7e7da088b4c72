import { type JSX, type ReactNode, startTransition, useEffect, useState, useSyncExternalStore } from "react";
import { Group, Panel, Separator } from "react-resizable-panels";
import { PanelContext } from "../parts/Panel.tsx";
import { awaitPanels, painted } from "../store/first-view.ts";
import { usePreferences } from "../store/preferences.ts";
import { useStore } from "../store/store.ts";
import { PANELS, type PanelEntry } from "./panels.ts";
import { handleShortcut } from "./shortcuts.ts";

const narrowWindow = matchMedia("(max-width: 900px)");
const tightForLesson = matchMedia("(max-width: 1359px), (max-height: 799px)");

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

interface SplitProps {
  id: string;
  label: string;
  orientation: "horizontal" | "vertical";
  /** The first panel's, in per cent. */
  share: number;
  children: [ReactNode, ReactNode];
}

function Split({ id, label, orientation, share, children: [first, second] }: SplitProps): JSX.Element {
  const remember = (layout: Record<string, number>): void => {
    usePreferences.setState(({ layouts }) => ({ layouts: { ...layouts, [id]: layout } }));
  };
  return (
    <Group
      id={id}
      orientation={orientation}
      defaultLayout={usePreferences.getState().layouts[id]}
      onLayoutChanged={remember}
    >
      <Panel id={`${id}-first`} defaultSize={`${share}%`} minSize="12%">
        {first}
      </Panel>
      <Separator className="separator" aria-label={label} />
      <Panel id={`${id}-second`} minSize="12%">
        {second}
      </Panel>
    </Group>
  );
}

const viewOf = (panel: PanelEntry): JSX.Element => (
  <PanelContext key={panel.id} value={panel}>
    <panel.View />
  </PanelContext>
);

export function Workspace(): JSX.Element {
  const inLesson = useStore((state) => state.link.lesson !== undefined);
  const narrow = useSyncExternalStore(onResize, () => (inLesson ? tightForLesson : narrowWindow).matches);
  useEffect(() => {
    addEventListener("keydown", handleShortcut);
    return (): void => removeEventListener("keydown", handleShortcut);
  }, []);

  useEffect(() => awaitPanels(PANELS.filter(({ inFirstView }) => inFirstView).map(({ id }) => id)), []);

  // In one go, the first renders of the splits and the panels would hold the page up for too long.
  const step = useStepPerFrame(PANELS.length + 1);
  if (step === 0) return <main className="workspace" />;
  const ready = PANELS.slice(0, step - 1);
  if (narrow) return <main className="workspace stacked">{ready.map(viewOf)}</main>;
  const at = (column: PanelEntry["column"], row: PanelEntry["row"]): ReactNode =>
    ready.filter((panel) => panel.column === column && panel.row === row).map(viewOf);
  return (
    <main className="workspace">
      <Split id="columns" label="Resize the columns" orientation="horizontal" share={45}>
        <Split id="left" label="Resize the graph" orientation="vertical" share={69}>
          {at("left", "top")}
          {at("left", "bottom")}
        </Split>
        <Split id="right" label="Resize the text" orientation="vertical" share={36}>
          {at("right", "top")}
          {at("right", "bottom")}
        </Split>
      </Split>
    </main>
  );
}
