import { type JSX, type ReactNode, useDeferredValue, useEffect, useSyncExternalStore } from "react";
import { Group, Panel, Separator } from "react-resizable-panels";
import { FindingsPanel } from "../findings/FindingsPanel.tsx";
import { GraphPanel } from "../graph/GraphPanel.tsx";
import { ProvenancePanel } from "../provenance/ProvenancePanel.tsx";
import { usePreferences } from "../store/preferences.ts";
import { useStore } from "../store/store.ts";
import { TextPanel } from "../text/TextPanel.tsx";
import { handleShortcut } from "./shortcuts.ts";

const narrowWindow = matchMedia("(max-width: 900px)");
const tightForLesson = matchMedia("(max-width: 1359px), (max-height: 799px)");

function onResize(listener: () => void): () => void {
  addEventListener("resize", listener);
  return () => removeEventListener("resize", listener);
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

export function Workspace(): JSX.Element {
  const inLesson = useStore((state) => state.link.lesson !== undefined);
  const narrow = useSyncExternalStore(onResize, () => (inLesson ? tightForLesson : narrowWindow).matches);
  useEffect(() => {
    addEventListener("keydown", handleShortcut);
    return (): void => removeEventListener("keydown", handleShortcut);
  }, []);

  // The first render of the panels is the longest that the page has. Deferred, it comes in slices.
  if (!useDeferredValue(true, false)) return <main className="workspace" />;
  if (narrow) {
    return (
      <main className="workspace stacked">
        <TextPanel />
        <ProvenancePanel />
        <GraphPanel />
        <FindingsPanel />
      </main>
    );
  }
  return (
    <main className="workspace">
      <Split id="columns" label="Resize the columns" orientation="horizontal" share={45}>
        <Split id="left" label="Resize the graph" orientation="vertical" share={69}>
          <GraphPanel />
          <FindingsPanel />
        </Split>
        <Split id="right" label="Resize the text" orientation="vertical" share={36}>
          <TextPanel />
          <ProvenancePanel />
        </Split>
      </Split>
    </main>
  );
}
