import type { StyleKind } from "../cascade/style.ts";
import type { ListedDocument } from "../document/contents/list.ts";
import type { PassedOver } from "../document/contents/search.ts";
import type { Abilities, Control, RuleSet } from "../formats/format.ts";
import type { DefinitionChange } from "../queries/compare/definition-changes.ts";
import type { DisagreementGroup } from "../queries/compare/rule-sets.ts";
import type { StyleChange } from "../queries/compare/style-changes.ts";
import type { HitSummary } from "../queries/hits/summary.ts";
import type { OverrideCount } from "../queries/usage/override-counts.ts";
import type { Shield } from "../queries/what-if/reach.ts";

export type { Snippet, Target } from "../document/places.ts";
export type { Settings } from "../document/resolution.ts";
// All that crosses the port. The page takes its types from here, and nothing from the queries.
export { isDocumentOrZipName } from "../formats/endings.ts";
export type { Control, LayoutRequest, Listing, Options } from "../formats/format.ts";
export type { Column } from "../queries/explain/columns.ts";
export type { Provenance } from "../queries/explain/provenance.ts";
export type { Cell, RowView } from "../queries/explain/rows.ts";
export type { FindingView } from "../queries/findings/views.ts";
export type { GraphNode, GraphView, Problem } from "../queries/graph/view.ts";
export type { HitSummary } from "../queries/hits/summary.ts";
export type { ItemView, LineView, ParagraphView, RunView, StoryView, TableRowView } from "../queries/text/view.ts";
export type { LabelledEdit } from "../queries/what-if/describe-edit.ts";
export type { Files } from "./blob-input.ts";

export interface DocumentView {
  name: string;
  kinds: StyleKind[];
  ruleSets: Omit<RuleSet, "switches">[];
  ruleSet: string;
  defaultRuleSet: string;
  controls: Control[];
  styles: number;
  runs: number;
  lines: number;
  /** Pages read so far. */
  pages?: number;
  progress: number;
  /** All of it is read, and its text rules are matched. */
  indexed: boolean;
  abilities: Abilities;
  hasTextRules: boolean;
}

/** All that was opened together. Its names are the real ones, as the page has the files: it hides them under Redact. */
export interface ContentsView {
  /** The secondary ones come last. */
  documents: (Pick<ListedDocument, "path" | "name" | "secondary" | "pdf"> & { namedStyles: boolean })[];
  /** The index of the one that was opened. */
  opened: number;
  unreadable: PassedOver[];
  passedOver: PassedOver[];
}

/** Names a list of places to step through. */
export type HitQuery =
  | { type: "text"; text: string }
  | { type: "phrase"; phrase: string }
  | { type: "style"; id: string }
  | { type: "finding"; index: number }
  | { type: "override"; by: "attribute" | "style"; index: number }
  | { type: "disagreement"; index: number }
  | { type: "reach" }
  /** A font or swatch, or only what gets it from one of its sources. */
  | { type: "resource"; index: number; source?: number }
  | { type: "shield"; index: number }
  /** From the PDF. One past the last stands for the text that is not paired. */
  | { type: "difference"; index: number }
  /** Counts through the styles, then the definitions. One past the last stands for all other changes. */
  | { type: "change"; index: number };

type Counted<T> = Omit<T, "hitList" | "styles"> & { reach: HitSummary };
type StyleName = { id: string; name: string };

export type OverrideCountsView = Record<"attribute" | "style", Counted<OverrideCount>[]>;
export type DisagreementView = Counted<DisagreementGroup>;

export interface ReachView {
  styles: StyleName[];
  reach: HitSummary;
  shields: (Counted<Shield> & { styles: StyleName[] })[];
}

export interface DiffView {
  olderName: string;
  changes: Counted<StyleChange>[];
  definitions: Counted<DefinitionChange>[];
  /** "2 styles and 1 swatch differ". */
  label: string;
  elsewhere: HitSummary;
}
