import { type JSX, type ReactNode, useEffect, useRef } from "react";
import { Paragraphs } from "./Prose.tsx";

interface Props {
  /** No heading, no feedback yet. */
  heading: string | undefined;
  texts: string[];
  /** Shown once the step is solved. */
  nextButton: ReactNode;
  solved: boolean;
}

/** Always in the page, so that a screen reader announces what appears in it. */
export function Feedback({ heading, texts, solved, nextButton }: Props): JSX.Element {
  const box = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (heading) box.current?.scrollIntoView({ block: "nearest" });
  }, [heading]);
  return (
    <div ref={box} className="lesson-outcome">
      <div role="status">
        {heading && (
          <div className="lesson-feedback" data-tone={solved ? "rule" : "warning"}>
            <b>{heading}</b>
            <Paragraphs texts={texts} />
          </div>
        )}
      </div>
      {solved && nextButton}
    </div>
  );
}
