import type { ComponentType } from "react";
import { FindingsPanel } from "../findings/FindingsPanel.tsx";
import { GraphPanel } from "../graph/GraphPanel.tsx";
import { ProvenancePanel } from "../provenance/ProvenancePanel.tsx";
import { TextPanel } from "../text/TextPanel.tsx";

export interface PanelEntry {
  id: string;
  /** Its heading, and the name of its region. */
  name: string;
  /** Moves the focus to its element that has `data-entry`. */
  key: string;
  column: "left" | "right";
  row: "top" | "bottom";
  /** The first view waits until it has called `drawn` with its id. */
  inFirstView: boolean;
  View: ComponentType;
}

/** In the order in which they are first drawn, and in which a narrow window stacks them. */
export const PANELS: PanelEntry[] = [
  { id: "text", name: "Text", key: "2", column: "right", row: "top", inFirstView: true, View: TextPanel },
  {
    id: "provenance",
    name: "Provenance",
    key: "3",
    column: "right",
    row: "bottom",
    inFirstView: true,
    View: ProvenancePanel,
  },
  { id: "graph", name: "Style graph", key: "1", column: "left", row: "top", inFirstView: true, View: GraphPanel },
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
