import type { ComponentType } from "react";
import { FindingsPanel } from "../findings/FindingsPanel.tsx";
import { GraphPanel } from "../graph/GraphPanel.tsx";
import { ProvenancePanel } from "../provenance/ProvenancePanel.tsx";
import type { State } from "../store/store.ts";
import { TextPanel } from "../text/TextPanel.tsx";

export interface PanelEntry {
  id: string;
  /** Its heading, and the name of its region. */
  name: string;
  /** Moves the focus to its element that has `data-entry`. */
  key: string;
  column: "left" | "right";
  row: "top" | "bottom";
  /** Only on a column's main panel: the height in pixels that the other panel must leave it. */
  reserved?(state: State): number;
  /** The first view waits until it has called `drawn` with its id. */
  inFirstView: boolean;
  View: ComponentType;
}

/** In the order in which they are first drawn, and in which a narrow window stacks them. */
export const PANELS: PanelEntry[] = [
  {
    id: "text",
    name: "Text",
    key: "2",
    column: "left",
    row: "top",
    reserved: () => 496,
    inFirstView: true,
    View: TextPanel,
  },
  {
    id: "provenance",
    name: "Provenance",
    key: "3",
    column: "right",
    row: "bottom",
    // Five rows of the table, under the sentence and the editor.
    reserved: ({ editing }) => (editing ? 500 : 380),
    inFirstView: true,
    View: ProvenancePanel,
  },
  { id: "graph", name: "Style graph", key: "1", column: "right", row: "top", inFirstView: true, View: GraphPanel },
  {
    id: "findings",
    name: "Findings",
    key: "4",
    column: "left",
    row: "bottom",
    inFirstView: false,
    View: FindingsPanel,
  },
];
