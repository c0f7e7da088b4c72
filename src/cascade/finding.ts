import type { Item, Paragraph } from "./content.ts";
import type { Markup } from "./markup.ts";

export type Severity = "error" | "warning" | "info";

export const FINDING_CODES = {
  cycle: { severity: "error", label: "Cycle" },
  "import-cycle": { severity: "error", label: "Cycle" },
  "missing-parent": { severity: "error", label: "Missing parent" },
  "missing-style": { severity: "error", label: "Missing style" },
  "missing-import": { severity: "error", label: "Missing sheet" },
  "damaged-part": { severity: "error", label: "Damaged part" },
  "missing-part": { severity: "error", label: "Missing part" },
  "missing-font": { severity: "warning", label: "Missing font" },
  "missing-swatch": { severity: "warning", label: "Missing swatch" },
  "missing-condition": { severity: "warning", label: "No condition" },
  "remote-sheet": { severity: "warning", label: "Remote sheet" },
  "style-drift": { severity: "warning", label: "Style drift" },
  "swatch-drift": { severity: "warning", label: "Swatch drift" },
  "wrong-kind-parent": { severity: "warning", label: "Wrong parent" },
  "duplicate-id": { severity: "warning", label: "Duplicate id" },
  "based-on-attribute": { severity: "warning", label: "Generated file" },
  "depth-cap": { severity: "warning", label: "Depth cap" },
  "unknown-value": { severity: "warning", label: "Unknown value" },
  "invalid-grep": { severity: "warning", label: "Invalid GREP" },
  "slow-grep": { severity: "warning", label: "Slow GREP" },
  "invalid-declaration": { severity: "warning", label: "Invalid" },
  unsupported: { severity: "warning", label: "Unsupported" },
  "unstyled-text": { severity: "info", label: "No styles" },
  "scaled-text": { severity: "info", label: "Scaled text" },
  "grid-changes-leading": { severity: "info", label: "Baseline grid" },
  "hidden-leading": { severity: "info", label: "Hidden leading" },
  "marker-takes-override": { severity: "info", label: "List marker" },
  "repeated-override": { severity: "info", label: "Repeated override" },
  "redundant-override": { severity: "info", label: "Idle override" },
  "whole-paragraph-character-style": { severity: "info", label: "Whole paragraph" },
  "based-on-basic-paragraph": { severity: "info", label: "Fragile parent" },
  "duplicate-style": { severity: "info", label: "Twin styles" },
  "unused-style": { severity: "info", label: "Unused" },
} as const satisfies Record<string, { severity: Severity; label: string }>;

export type FindingCode = keyof typeof FINDING_CODES;

/** How a format points at something in the content. A marker's index is within its paragraph. */
export type PlaceReference =
  Paragraph | Item | { type: "run"; index: number } | { type: "marker"; paragraph: Paragraph; index: number };

/** No finding quotes the document's text, so findings need no redaction. */
export interface Finding {
  code: FindingCode;
  /** Style ids, or parts. Where they are styles, the finding reaches the text that uses them. */
  subjects: string[];
  /** A sentence that names the fault. */
  fault: string;
  /** A sentence on what follows from it. */
  consequence: string;
  /** A sentence on how to mend it. */
  remedy: string;
  /** The row to select in the provenance table. */
  attribute?: string;
  /** Where the fault lies in content and not in styles: it reaches whatever has this markup. */
  markups?: Markup[];
  /** The place to select, where the subjects and markups do not lead to it. */
  place?: PlaceReference;
  /** Indexes of the runs reached, where the finding looked for them itself. */
  runs?: number[];
  /** Where the remedy is to move overrides into a paragraph style that exists: those of `markup`, on these runs. */
  redefinition?: { style: string; markup: Markup; names: readonly string[]; runs: number[] };
}

/** How one kind of finding is found in `Input`, and worded. Each is a file, in a folder named `findings`. */
export type Finder<Input> = (input: Input) => Finding[];
