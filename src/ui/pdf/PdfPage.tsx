import { type CSSProperties, type JSX, memo, useEffect, useRef, useState } from "react";
import type { Rect } from "../../lib/geometry.ts";
import type { PdfWord } from "../../worker/pdf/questions.ts";
import { useAnswer } from "../store/answers.ts";
import { type AttachedPdf, useStore } from "../store/store.ts";
import { drawPdf } from "./drawing.ts";

/** Pages that only rush past are not drawn. */
const DRAW_AFTER_MS = 60;

interface Props {
  pdf: AttachedPdf;
  index: number;
  scale: number;
}

const placed = ({ left, top, right, bottom }: Rect, scale: number): CSSProperties => ({
  left: left * scale,
  top: top * scale,
  width: (right - left) * scale,
  height: (bottom - top) * scale,
});

function Picture({ pdf: { blob, pages }, index, scale }: Props): JSX.Element {
  const holder = useRef<HTMLDivElement>(null);
  const [failed, setFailed] = useState(false);
  useEffect(() => {
    const stop = new AbortController();
    const { width = 0, height = 0 } = pages[index] ?? {};
    const draw = (): Promise<void> =>
      drawPdf(
        blob,
        index,
        { left: 0, top: 0, right: width, bottom: height },
        scale * Math.max(devicePixelRatio, 1.5),
        stop.signal,
      ).then(
        (canvas) => canvas && holder.current?.replaceChildren(canvas),
        () => setFailed(!stop.signal.aborted),
      );
    const timer = setTimeout(draw, DRAW_AFTER_MS);
    return (): void => {
      clearTimeout(timer);
      stop.abort();
    };
  }, [blob, pages, index, scale]);
  return failed ? (
    <p className="pdf-failure">This page of the PDF is damaged, and can’t be drawn.</p>
  ) : (
    <div className="pdf-picture" ref={holder} />
  );
}

const Words = memo(function Words({
  words,
  scale,
  redact,
}: {
  words: PdfWord[];
  scale: number;
  redact: boolean;
}): JSX.Element {
  return (
    // The Stories view has the text for a screen reader, in the order of reading.
    <div className={redact ? "pdf-words redacted" : "pdf-words"} aria-hidden="true">
      {words.map(({ box, text, target, attribute }, index) => (
        <span
          key={index}
          className={!target ? "unpaired" : attribute && "differs"}
          title={!target ? "Not paired with any text of the document" : attribute && "Differs from the document"}
          style={placed(box, scale)}
          data-target={target}
          data-attribute={attribute}
        >
          {redact ? "" : text}
        </span>
      ))}
    </div>
  );
});

export function PdfPage({ pdf, index, scale }: Props): JSX.Element {
  const redact = useStore((state) => state.redact);
  const shown = useStore(({ reveal, selection }) => reveal?.target ?? selection);
  const words = useAnswer("pdfWords", [index]);
  const outline = useAnswer("pdfOutline", shown === undefined ? null : [shown, index]);
  const { width = 0, height = 0 } = pdf.pages[index] ?? {};
  return (
    <div className="pdf-page" data-pdf-page={index} style={{ width: width * scale, height: height * scale }}>
      {!redact && <Picture pdf={pdf} index={index} scale={scale} />}
      {words && <Words words={words} scale={scale} redact={redact} />}
      {outline?.boxes.map((box) => (
        <i key={`${box.left} ${box.top}`} className="pdf-outline" style={placed(box, scale)} />
      ))}
    </div>
  );
}
