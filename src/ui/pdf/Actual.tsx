import type { JSX } from "react";
import type { ActualView } from "../../worker/pdf/questions.ts";
import { Value } from "../parts/Value.tsx";
import { verdictSentences } from "./sentences.ts";
import "./actual.css";

const SIGNS = {
  agrees: { sign: "✓", meaning: "agrees" },
  differs: { sign: "≠", meaning: "differs" },
  open: { sign: "", meaning: "" },
};

/** In a row, after the value that the document gives. */
export function Actual({ actual }: { actual: ActualView }): JSX.Element {
  const { sign, meaning } = SIGNS[actual.state];
  return (
    <span className="actual" data-state={actual.state}>
      {sign && (
        <span role="img" aria-label={meaning}>
          {sign}{" "}
        </span>
      )}
      PDF: <Value {...actual} />
    </span>
  );
}

/** Under the row's own sentence. */
export function ActualSentences({ actual }: { actual: ActualView }): JSX.Element {
  return (
    <>
      {actual.why && (
        <p className="actual-sentence">
          <b>{actual.why}</b> {actual.advice}
        </p>
      )}
      {actual.note && <p>{actual.note}</p>}
      {verdictSentences(actual).map((sentence) => (
        <p key={sentence}>{sentence}</p>
      ))}
    </>
  );
}
