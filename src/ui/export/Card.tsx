import { Fragment, type JSX, type ReactNode } from "react";
import { counted } from "../../lib/wording.ts";
import { StillForest } from "../graph/Forest.tsx";
import type { Decoration } from "../graph/highlights.ts";
import type { GraphLayout } from "../graph/layout.ts";
import { Comparison } from "../provenance/Comparison.tsx";
import { Explanation } from "../provenance/Explanation.tsx";
import { CardTable, Legend } from "./CardTable.tsx";
import type { Report } from "./report.ts";
import "./card.css";

const MAX_FINDINGS = 6;

function Heading({ report }: { report: Report }): JSX.Element {
  const { file, olderFile, facts, cautions, provenance } = report;
  const { noun, where, title, context } = provenance;
  return (
    <>
      <p className="card-head">
        <span className="grow">
          <bdi>{file}</bdi>
          {olderFile !== undefined && (
            <>
              {" compared with "}
              <bdi>{olderFile}</bdi>
            </>
          )}
        </span>
        <span className="muted">{facts.join(" · ")}</span>
      </p>
      {cautions.map((caution) => (
        <p key={caution} className="card-caution" data-tone="warning">
          {caution}
        </p>
      ))}
      <div>
        <p className="muted">{[noun, where].filter(Boolean).join(" · ")}</p>
        <p className="card-text" dir="auto">
          {context?.before}
          <mark>{title}</mark>
          {context?.after}
        </p>
      </div>
    </>
  );
}

function Rows({ report: { provenance, rows, row, causes } }: { report: Report }): JSX.Element {
  const { columns } = provenance;
  const more = provenance.rows.length - rows.length;
  return (
    <>
      <CardTable rows={rows} columns={columns} selected={row} />
      {causes.map(({ label, sentences }) => (
        <p key={label} className="note">
          <b>{label}.</b> {sentences}
        </p>
      ))}
      {more > 0 && <p className="note">{counted(more, "more attribute is", "more attributes are")} left out.</p>}
      <Legend rows={rows} columns={columns} />
    </>
  );
}

interface Props {
  report: Report;
  layout: GraphLayout;
  decoration: Decoration;
  crops: ReactNode;
}

/** The picture for a ticket. */
export function Card({ report, layout, decoration, crops }: Props): JSX.Element {
  const { provenance, row, findings, pinned, older, sources } = report;
  const { columns, notes, hidden } = provenance;
  return (
    <div className="card">
      <Heading report={report} />
      {crops}
      {!pinned && row && <Explanation row={row} columns={columns} />}
      {findings.slice(0, MAX_FINDINGS).map(({ index, label, severity, fault, consequence }) => (
        <p key={index}>
          <span className="tag" data-tone={severity}>
            {label}
          </span>{" "}
          {fault} <span className="muted">{consequence}</span>
        </p>
      ))}
      {[hidden ?? [], notes, older?.note ?? []].flat().map((note) => (
        <p key={note} className="note">
          {note}
        </p>
      ))}
      {older && older.pairs.length > 0 && <Comparison {...older} />}
      {layout.boxes.length > 0 && <StillForest layout={layout} decoration={decoration} />}
      {pinned ? <Comparison {...pinned} /> : <Rows report={report} />}
      <dl className="card-sources">
        {sources.map(({ label, code, where }) => (
          <Fragment key={label + code}>
            <dt>{label}</dt>
            <dd>
              <code>{code}</code> {where}
            </dd>
          </Fragment>
        ))}
      </dl>
    </div>
  );
}
