import { type JSX, useEffect, useMemo, useRef, useState } from "react";
import type { Provenance, Target } from "../../worker/views.ts";
import { Editor } from "../editor/Editor.tsx";
import { Panel } from "../parts/Panel.tsx";
import { Segmented } from "../parts/Segmented.tsx";
import { useAnswer } from "../store/answers.ts";
import { drawn } from "../store/first-view.ts";
import { select } from "../store/selection.ts";
import { type State, setState, useStore } from "../store/store.ts";
import { Comparison } from "./Comparison.tsx";
import { Details } from "./Details.tsx";
import { Explanation } from "./Explanation.tsx";
import { revealWinner } from "./reveal.ts";
import { StepThrough } from "./StepThrough.tsx";
import { Table } from "./Table.tsx";
import { TableFoot } from "./TableFoot.tsx";
import { Tools } from "./Tools.tsx";
import { chosenRow, rowsInScope, shownColumns } from "./table-shape.ts";
import "./provenance.css";

const SCOPES: [State["scope"], string][] = [
  ["notable", "Set here"],
  ["overrides", "Overrides"],
  ["all", "All"],
];

const quotedTitle = ({ type, title }: Provenance): string => (type === "text" ? `“${title}”` : title);

function Compared({ pinned, provenance }: { pinned: Target; provenance: Provenance }): JSX.Element {
  const other = useAnswer("provenance", [pinned]);
  const pairs = useAnswer("compare", [pinned, provenance.target]);
  return (
    <div className="scroller">
      {other && pairs && <Comparison titles={[quotedTitle(other), quotedTitle(provenance)]} pairs={pairs} />}
    </div>
  );
}

function Explained({ provenance }: { provenance: Provenance }): JSX.Element {
  const scope = useStore((state) => state.scope);
  const attribute = useStore((state) => state.attribute);
  const step = useStore((state) => state.step);
  const editing = useStore((state) => state.editing);
  const layerLeftOpen = useStore((state) => state.layerLeftOpen);
  const pinned = useStore((state) => state.pinned);
  const [detailed, setDetailed] = useState(false);
  const [unfolded, setUnfolded] = useState<Target>();
  const [withoutEffect, setWithoutEffect] = useState(false);
  const [picked, setPicked] = useState<{ target: Target; column?: number }>();
  const scroller = useRef<HTMLDivElement>(null);
  const { target, columns, notes, hidden } = provenance;

  const row = chosenRow(provenance, attribute);
  const rows = useMemo(
    () => rowsInScope(provenance, scope, scope === "overrides" ? attribute : row?.name, withoutEffect),
    [provenance, scope, attribute, row, withoutEffect],
  );
  const shown = useMemo(
    () => shownColumns(columns, rows, { unfolded: unfolded === target, wanted: (_, index) => index === step }),
    [columns, rows, unfolded, target, step],
  );
  const revealed = `${target} ${row?.name} ${scope} ${step}`;
  useEffect(() => {
    if (revealed && scroller.current) revealWinner(scroller.current);
  }, [revealed]);

  const pick = (name: string, column: number | undefined, twice: boolean): void => {
    setPicked({ target, column });
    setState(twice ? { attribute: name, editing: true, step: undefined } : { attribute: name });
  };
  return (
    <>
      <div className="above-table">
        {pinned && <p className="note">Pinned. Now select something else, to see only what differs.</p>}
        {[hidden ?? [], notes].flat().map((note) => (
          <p key={note} className="note">
            {note}
          </p>
        ))}
        {step !== undefined && <StepThrough provenance={provenance} rows={rows} step={step} />}
        {step === undefined && row && (
          <Explanation
            // The advice names the layer to change, which a lesson's task leaves to the student.
            row={layerLeftOpen ? { ...row, advice: "" } : row}
            columns={columns}
            brief={editing}
            onPick={(name, place) => (place ? select(place, name) : setState({ attribute: name }))}
          >
            <button
              type="button"
              className="button small"
              aria-pressed={detailed}
              title="Every declaration, as the file has it"
              onClick={() => setDetailed(!detailed)}
            >
              Details
            </button>
          </Explanation>
        )}
        {detailed && row && step === undefined && <Details provenance={provenance} row={row} />}
      </div>
      {editing && (
        <Editor provenance={provenance} row={row} column={picked?.target === target ? picked.column : undefined} />
      )}
      <div ref={scroller} className="scroller">
        {rows.length > 0 && (
          <Table
            rows={rows}
            shown={shown}
            selected={row?.name}
            step={step}
            onPick={pick}
            onUnfold={() => setUnfolded(target)}
          />
        )}
        <TableFoot provenance={provenance} rows={rows} onShowWithoutEffect={() => setWithoutEffect(true)} />
      </div>
    </>
  );
}

export function ProvenancePanel(): JSX.Element {
  const provenance = useStore((state) => state.provenance);
  const nothingSelected = useStore((state) => state.selection === undefined);
  const scope = useStore((state) => state.scope);
  const pinned = useStore((state) => state.pinned);
  useEffect(() => {
    if (provenance || nothingSelected) drawn("provenance");
  }, [provenance, nothingSelected]);

  if (!provenance) {
    return (
      <Panel>
        <p className="empty">Select some text or a style.</p>
      </Panel>
    );
  }
  const comparing = pinned !== undefined && pinned !== provenance.target;
  const scopes = SCOPES.map(([value, label]) => ({
    value,
    label: `${label} ${rowsInScope(provenance, value).length}`,
  }));
  const header = (
    <>
      <bdi className="grow clip muted selection-title" aria-live="polite">
        {quotedTitle(provenance)}
      </bdi>
      {!comparing && (
        <Segmented
          label="Attributes shown"
          value={scope}
          choices={scopes}
          onChange={(value) => setState({ scope: value })}
        />
      )}
    </>
  );
  return (
    <Panel header={header}>
      <Tools provenance={provenance} />
      {comparing ? <Compared pinned={pinned} provenance={provenance} /> : <Explained provenance={provenance} />}
    </Panel>
  );
}
