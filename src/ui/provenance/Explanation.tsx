import type { JSX, ReactNode } from "react";
import type { Column, RowView, Target } from "../../worker/views.ts";
import { Term } from "../parts/Term.tsx";
import { ActualSentences } from "../pdf/Actual.tsx";
import { lostBy, nameOf, toneOf } from "./table-shape.ts";
import "./explanation.css";

const MAX_INACTIVE = 2;

/** A sentence quotes a GREP pattern in backticks. */
function withPattern(sentence: string): ReactNode {
  const [, before, pattern, after] = /^(.*?, )`(.*)`(,.*)$/s.exec(sentence) ?? [];
  if (pattern === undefined) return sentence;
  return (
    <>
      {before}
      <code>{pattern}</code>
      {after}
    </>
  );
}

interface Props {
  row: RowView;
  columns: Column[];
  /** Leaves out the background and the losers, to make room for the editor. */
  brief?: boolean;
  /** Goes to a row that takes part, here or at another place. Without it, there are no links. */
  onPick?(attribute: string | undefined, place?: Target): void;
  children?: ReactNode;
}

/** The sentence for one row, with whatever qualifies it. */
export function Explanation({ row, columns, brief, onPick, children }: Props): JSX.Element {
  const { why, advice, notes, assumed, disagreement, cells, used, background } = row;
  const links = [
    ...(used?.rows ?? []).map(({ name, label }) => ({ label, attribute: name, target: undefined })),
    ...(used?.links ?? []),
  ];
  const rival = cells.find(
    ({ state, reason, column }) => state === "overridden" && reason && columns[column]?.style !== undefined,
  );
  const inactive = cells.filter(
    ({ state, reason = "" }) => state === "inactive" && !`${why} ${advice}`.includes(reason),
  );
  return (
    <div className="explanation" data-tone={toneOf(row)}>
      <div className="grow" aria-live="polite">
        <p className="why">{withPattern(why)}</p>
        <p>{[advice, ...notes].join(" ")}</p>
        {!brief && background.length + links.length > 0 && (
          <p className="muted">
            {background.join(" ")}
            {onPick && links.length > 0 && " See"}
            {onPick &&
              links.map(({ label, attribute, target }, index) => (
                <span key={label}>
                  {index === 0 ? " " : ", "}
                  <button type="button" className="link" onClick={() => onPick(attribute, target)}>
                    {label}
                  </button>
                  {index === links.length - 1 && "."}
                </span>
              ))}
          </p>
        )}
        {!brief && rival && (
          <p className="muted">
            {rival.text} in {nameOf(columns[rival.column])} {lostBy(rival.reason)}.
          </p>
        )}
        {inactive.slice(0, brief ? 0 : MAX_INACTIVE).map(({ column, text, reason }) => (
          <p key={column} className="muted">
            ⊘ {text} in {nameOf(columns[column])} does not count: {reason}.
          </p>
        ))}
        {assumed.length > 0 && (
          <p>
            <span data-tone="warning">
              <Term name="assumed" className="tag" />
            </span>{" "}
            {assumed.join(" ")}
          </p>
        )}
        {row.actual && <ActualSentences actual={row.actual} />}
        {!brief && disagreement && (
          <p className="muted">
            ≠ Under the {disagreement.ruleSet} <Term name="rule set">rules</Term> it is {disagreement.text}.{" "}
            {disagreement.cause}
          </p>
        )}
      </div>
      {children}
    </div>
  );
}
