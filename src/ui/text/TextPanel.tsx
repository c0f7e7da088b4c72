import { type JSX, lazy, Suspense, useState } from "react";
import { Panel } from "../parts/Panel.tsx";
import { Segmented } from "../parts/Segmented.tsx";
import { useAnswer } from "../store/answers.ts";
import { useDocument, useStore } from "../store/store.ts";
import { Stepper } from "./Stepper.tsx";
import { Stories } from "./Stories.tsx";
import "./text.css";

const Pages = lazy(() => import("../pages/Pages.tsx"));

type View = "pages" | "stories";
const VIEWS: { value: View; label: string }[] = [
  { value: "pages", label: "Pages" },
  { value: "stories", label: "Stories" },
];

export function TextPanel(): JSX.Element {
  const { abilities, progress } = useDocument();
  // A lesson's few lines are about styles, which the stories name in their margin.
  const inLesson = useStore(({ link }) => link.lesson !== undefined);
  const [chosen, setChosen] = useState<View>(inLesson ? "stories" : "pages");
  const [controls, setControls] = useState<HTMLElement | null>(null);
  const spreads = useAnswer("spreads", abilities.pages ? [] : null, progress);
  const hasPages = spreads?.some(({ pages }) => pages.length > 0) === true;
  const view = hasPages ? chosen : abilities.pages && !spreads ? undefined : "stories";
  const header = (
    <>
      {hasPages && <Segmented label="View" value={view} choices={VIEWS} onChange={setChosen} />}
      <div className="text-controls" ref={setControls} />
    </>
  );
  return (
    <Panel header={header}>
      <Stepper />
      {controls && view === "stories" && <Stories controls={controls} />}
      {controls && spreads && view === "pages" && (
        <Suspense>
          <Pages spreads={spreads} controls={controls} showStories={() => setChosen("stories")} />
        </Suspense>
      )}
    </Panel>
  );
}
