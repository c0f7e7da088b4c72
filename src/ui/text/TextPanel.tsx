import { type JSX, useEffect, useState } from "react";
import { lazyView } from "../parts/lazy-view.tsx";
import { Panel } from "../parts/Panel.tsx";
import { Segmented } from "../parts/Segmented.tsx";
import { usePdfView } from "../pdf/state.ts";
import { useAnswer } from "../store/answers.ts";
import { useDocument, useStore } from "../store/store.ts";
import { Stepper } from "./Stepper.tsx";
import { Stories } from "./Stories.tsx";
import "./text.css";

const Pages = lazyView(async () => (await import("../pages/Pages.tsx")).Pages);
const PdfView = lazyView(async () => (await import("../pdf/PdfView.tsx")).PdfView);

interface View {
  label: string;
  /** `controls` is its place in the panel's header. */
  draw(controls: HTMLElement): JSX.Element;
}

export function TextPanel(): JSX.Element {
  const { abilities, progress, indexed } = useDocument();
  // A lesson's few lines are about styles, which the stories name in their margin.
  const inLesson = useStore(({ link }) => link.lesson !== undefined);
  const [chosen, setChosen] = useState(inLesson ? "Stories" : undefined);
  const [controls, setControls] = useState<HTMLElement | null>(null);
  const pdf = useStore((state) => state.pdf);
  const wantedInPdf = usePdfView((state) => state.wanted);
  useEffect(() => {
    if (pdf) setChosen("PDF");
  }, [pdf]);
  useEffect(() => {
    if (wantedInPdf) setChosen("PDF");
  }, [wantedInPdf]);
  const spreads = useAnswer("spreads", abilities.pages ? [] : null, progress);

  const views: View[] = [];
  if (spreads?.some(({ pages }) => pages.length > 0))
    views.push({
      label: "Pages",
      draw: (controls) => <Pages spreads={spreads} controls={controls} showStories={() => setChosen("Stories")} />,
    });
  if (spreads || !abilities.pages)
    views.push({ label: "Stories", draw: (controls) => <Stories controls={controls} /> });
  if (pdf) views.push({ label: "PDF", draw: (controls) => <PdfView key={pdf.serial} pdf={pdf} controls={controls} /> });

  const isDrawable = spreads?.some((spread) => spread.isDrawable);
  const wanted = chosen ?? (isDrawable ? "Pages" : "Stories");
  const view = views.find(({ label }) => label === wanted) ?? views[0];
  const choices = views.map(({ label }) => ({ value: label, label }));
  const header = (
    <>
      {view && views.length > 1 && <Segmented label="View" value={view.label} choices={choices} onChange={setChosen} />}
      <div className="text-controls" ref={setControls} />
    </>
  );
  return (
    <Panel header={header}>
      <Stepper />
      {indexed && !chosen && !isDrawable && views[0]?.label === "Pages" && (
        <p className="text-note" role="note">
          No frame has a size and a place on a page, so the text is shown as stories.
        </p>
      )}
      {controls && view?.draw(controls)}
    </Panel>
  );
}
