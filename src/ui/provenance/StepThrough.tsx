import { type JSX, useEffect, useState } from "react";
import { clamp } from "../../lib/numbers.ts";
import { counted, listed } from "../../lib/wording.ts";
import type { GraphNode, Provenance, RowView } from "../../worker/views.ts";
import { Term } from "../parts/Term.tsx";
import { setState, useStore } from "../store/store.ts";

const PLAY_MS = 1800;

/** Why a chain stops at this style. */
function endingOf(node: GraphNode, loops: boolean): string {
  if (node.problem === "missing-parent") return `Its parent, “${node.beyond}”, is missing, so the chain breaks here.`;
  if (node.problem === "wrong-kind-parent")
    return `Its parent, ${node.beyond}, is of another kind, so the chain breaks here.`;
  if (loops) return "Its parent has been read already: the chain is a cycle.";
  return node.parent === undefined ? "It is a root: the chain ends here." : "";
}

function narration({ columns }: Provenance, rows: RowView[], step: number, nodes: GraphNode[]): string {
  const column = columns[step];
  if (!column) return "";
  const labels = (state: string): string[] =>
    rows
      .filter(({ cells }) => cells.some((cell) => cell.column === step && cell.state === state))
      .map(({ label }) => label);
  const [fills, late, idle] = [labels("winning"), labels("overridden"), labels("inactive")];
  const node = column.owner?.type === "style" ? nodes.find(({ id }) => id === column.style) : undefined;
  const loops = columns.slice(0, step + 1).some(({ style, chain }) => chain === column.chain && style === node?.parent);
  if (column.inactive) return `It is not read: ${column.inactive}.`;
  return [
    fills.length > 0 && `It fills ${listed(fills)}.`,
    late.length > 0 && `It comes too late for ${listed(late)}.`,
    idle.length > 0 && `Its ${listed(idle)} ${idle.length === 1 ? "does" : "do"} not count.`,
    fills.length + late.length + idle.length === 0 && "It sets none of these attributes.",
    node && endingOf(node, loops),
  ]
    .filter(Boolean)
    .join(" ");
}

/** Plays the resolution one column at a time. */
export function StepThrough({
  provenance,
  rows,
  step,
}: {
  provenance: Provenance;
  rows: RowView[];
  step: number;
}): JSX.Element {
  const nodes = useStore((state) => state.graph)?.nodes ?? [];
  const [playing, setPlaying] = useState(false);
  const last = provenance.columns.length - 1;
  const column = provenance.columns[step];
  const running = playing && step < last;

  useEffect(() => {
    const timer = running ? setTimeout(() => setState({ step: step + 1 }), PLAY_MS) : undefined;
    return (): void => clearTimeout(timer);
  }, [running, step]);

  const go = (to: number, play = false): void => {
    setPlaying(play);
    setState({ step: clamp(to, -1, last) });
  };
  return (
    <div className="explanation" data-tone={column?.layerKind ?? "default"}>
      <div className="grow" aria-live="polite">
        <p className="why">
          {column
            ? `${step + 1} of ${last + 1}: ${column.label} (${column.caption})`
            : `${counted(rows.length, "empty slot")} to fill.`}
        </p>
        <p>
          {column ? (
            narration(provenance, rows, step, nodes)
          ) : (
            <>
              Each <Term name="layer" /> is read in turn, the strongest first. The first to set an attribute fills its
              slot.
            </>
          )}
        </p>
      </div>
      <span className="step-buttons">
        <button
          type="button"
          className="button small"
          aria-label="Previous layer"
          aria-disabled={step < 0}
          onClick={() => go(step - 1)}
        >
          ‹
        </button>
        <button
          type="button"
          className="button small"
          onClick={() => go(running ? step : step >= last ? -1 : step + 1, !running)}
        >
          {running ? "Pause" : "Play"}
        </button>
        <button
          type="button"
          className="button small"
          aria-label="Next layer"
          aria-disabled={step >= last}
          onClick={() => go(step + 1)}
        >
          ›
        </button>
      </span>
    </div>
  );
}
