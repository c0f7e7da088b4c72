import { create } from "zustand";
import type { CaseView } from "../../worker/case-view.ts";
import type { Client } from "../../worker/client.ts";
import type { PdfSummary } from "../../worker/pdf/questions.ts";
import type * as View from "../../worker/views.ts";
import { type Alert, alertOf } from "./failure.ts";

/** The lists of the Findings panel. */
export type FindingsTab = "findings" | "overrides" | "resources" | "rule-sets" | "changes" | "differences" | "what-if";

export interface Hits {
  query: View.HitQuery;
  label: string;
  /** The row to show at each hit. */
  attribute?: string;
  index: number;
  /** Undefined while they are being found. */
  total?: number;
  target?: View.Target;
}

/** `files` are all that were opened with it. */
export type OpenCase = CaseView & { files: View.Files };

/** The PDF that lies beside the document. */
export interface AttachedPdf {
  name: string;
  /** Differs between any two PDFs of one document. */
  serial: number;
  blob: Blob;
  /** In points. */
  pages: { width: number; height: number }[];
}

/** All that belongs to the open document, and goes with it. */
export interface DocumentState {
  client?: Client;
  document?: View.DocumentView;
  /** Counts the documents opened, so that the panels start afresh with each. */
  serial: number;
  /** How a link opens this document again: `{ sample: "…" }`. Empty for a file. */
  link: Record<string, string>;
  /** The case file that the document came in. */
  openCase?: OpenCase;
  /** What the document was opened from. */
  files?: View.Files;
  /** Undefined where the document came alone. */
  contents?: View.ContentsView;
  /** Goes up whenever the worker's answers may have changed. */
  revision: number;
  ruleSet?: string;
  options: View.Options;
  edits: View.LabelledEdit[];
  /** The lists of edits to go back and forward to. */
  past: View.LabelledEdit[][];
  future: View.LabelledEdit[][];

  selection?: View.Target;
  /** The row that was chosen. */
  attribute?: string;
  /** That row, if it was chosen under an earlier selection: it then shows only where something sets it. */
  carriedAttribute?: string;
  /** A new object each time the text should scroll. */
  reveal?: { target: View.Target };
  pinned?: View.Target;
  hits?: Hits;
  /** While stepping through: the column being read, from -1. */
  step?: number;
  /** The what-if editor is open. */
  editing: boolean;
  /** In a lesson's task the editor offers no layer, as that would be the answer. */
  layerLeftOpen: boolean;
  /** The graph’s `b` key was pressed: the editor’s list of parents is to take the focus. */
  parentWanted: boolean;
  /** The id of the panel that fills the window. */
  maximised?: string;
  /** A lesson's step is about the graph, which then gets its room before the table does. */
  graphNeeded: boolean;
  /** The graph's tab. */
  kind?: string;
  scope: "notable" | "overrides" | "all";
  findingsTab: FindingsTab;
  /** Goes up with each older version that is opened for comparison; 0 while there is none. */
  comparisons: number;
  pdf?: AttachedPdf;

  provenance?: View.Provenance;
  graph?: View.GraphView;
  findings?: View.FindingView[];
  reach?: View.ReachView;
  diff?: View.DiffView;
  pdfSummary?: PdfSummary;
}

export interface State extends DocumentState {
  redact: boolean;
  /** The name of the file being opened. */
  opening?: string;
  alert?: Alert;
  /** Says that something was done, and goes after a few seconds. */
  notice?: string;
}

export const NO_DOCUMENT: { [Key in keyof Required<DocumentState>]: DocumentState[Key] } = {
  client: undefined,
  document: undefined,
  serial: 0,
  link: {},
  openCase: undefined,
  files: undefined,
  contents: undefined,
  revision: 0,
  ruleSet: undefined,
  options: {},
  edits: [],
  past: [],
  future: [],
  selection: undefined,
  attribute: undefined,
  carriedAttribute: undefined,
  reveal: undefined,
  pinned: undefined,
  hits: undefined,
  step: undefined,
  editing: false,
  layerLeftOpen: false,
  parentWanted: false,
  maximised: undefined,
  graphNeeded: false,
  kind: undefined,
  scope: "notable",
  findingsTab: "findings",
  comparisons: 0,
  provenance: undefined,
  graph: undefined,
  findings: undefined,
  reach: undefined,
  diff: undefined,
  pdf: undefined,
  pdfSummary: undefined,
};

export const useStore = create<State>(() => ({ ...NO_DOCUMENT, redact: false }));
export const { getState, setState } = useStore;

/** The row to list even if nothing sets it. */
export const extraRows = ({ attribute, carriedAttribute, editing }: State): string[] =>
  attribute !== undefined && (editing || attribute !== carriedAttribute) ? [attribute] : [];

/** For the panels, which exist only while a document is open. */
export const useDocument = (): View.DocumentView => useStore((state) => state.document as View.DocumentView);

/** `whatFailed` is a sentence; without one, the question that failed names it. */
export function report(error: unknown, whatFailed?: string): void {
  // The settings changed while the worker was at it, and the question has been asked again.
  if (!(error instanceof Error && error.name === "Superseded")) setState({ alert: alertOf(error, whatFailed) });
}
