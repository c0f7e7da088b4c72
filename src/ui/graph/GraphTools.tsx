import type { JSX } from "react";
import { Segmented } from "../parts/Segmented.tsx";
import { setState, useDocument } from "../store/store.ts";
import type { DrawnNode } from "./branches.ts";
import { ZOOM_STEP } from "./use-viewport.ts";

export interface GraphOptions {
  /** Part of a name. */
  name: string;
  usedOnly: boolean;
  showsLinks: boolean;
  outline: boolean;
}

export function KindTabs({ nodes, kind }: { nodes: DrawnNode[]; kind: string | undefined }): JSX.Element {
  const { kinds } = useDocument();
  const choices = kinds.map(({ id, label }) => {
    const own = nodes.filter((node) => node.kind === id && !node.ghost);
    const fault = own.some(({ problem }) => problem) && (
      <span className="fault-sign" role="img" aria-label="has faults">
        {" ⚠"}
      </span>
    );
    return {
      value: id,
      label: (
        <>
          {`${label} ${own.filter(({ problem }) => problem !== "missing").length}`}
          {fault}
        </>
      ),
    };
  });
  return <Segmented label="Kind of style" value={kind} choices={choices} onChange={(id) => setState({ kind: id })} />;
}

interface Props {
  options: GraphOptions;
  /** Of the selected style. */
  linkCount: number;
  onChange(change: Partial<GraphOptions>): void;
  onZoom(factor: number): void;
}

export function GraphTools({ options, linkCount, onChange, onZoom }: Props): JSX.Element {
  const { abilities } = useDocument();
  const toggle = (option: Exclude<keyof GraphOptions, "name">, label: string, title: string): JSX.Element => (
    <button
      type="button"
      className="button"
      aria-pressed={options[option]}
      title={title}
      onClick={() => onChange({ [option]: !options[option] })}
    >
      {label}
    </button>
  );
  return (
    <div className="toolbar graph-tools">
      <input
        className="field grow"
        type="search"
        aria-label="Filter the graph"
        placeholder="Filter by name"
        value={options.name}
        onChange={(event) => onChange({ name: event.target.value })}
      />
      {abilities.namedStyles && toggle("usedOnly", "Hide unused", "Leave out the styles that nothing needs")}
      {toggle("showsLinks", `Links ${linkCount || ""}`, "The selected style’s links that are not inheritance")}
      {toggle("outline", "Outline", "List the styles in columns")}
      <button type="button" className="button" aria-label="Zoom out" onClick={() => onZoom(1 / ZOOM_STEP)}>
        −
      </button>
      <button type="button" className="button" aria-label="Zoom in" onClick={() => onZoom(ZOOM_STEP)}>
        +
      </button>
    </div>
  );
}
