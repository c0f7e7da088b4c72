import type { Finding } from "../../../cascade/finding.ts";
import type { Markup } from "../../../cascade/markup.ts";
import type { Overlay } from "../../../cascade/overlay.ts";
import type { ResolvedText } from "../../used-values.ts";
import type { IdmlDocument } from "../read/document.ts";
import type { StyleChains } from "../resolve/chains.ts";
import type { TextStacks } from "../resolve/text-stacks.ts";
import type { Contexts } from "../resolve/used/contexts.ts";
import type { Frames } from "../resolve/used/frames.ts";
import type { TextSettings } from "../resolve/used/settings.ts";
import type { Visibility } from "../resolve/visibility.ts";

/** A style, or a paragraph's own formatting, that declares values. */
export interface Declarer {
  /** To stand at the start of a sentence. */
  name: string;
  values: ReadonlyMap<string, string>;
  /** The fields by which a finding points at it. */
  reach: Pick<Finding, "subjects" | "markups">;
}

/** What IDML's findings are looked for in. */
export interface FindingInput {
  document: IdmlDocument;
  overlay: Overlay;
  settings: TextSettings;
  chains: StyleChains;
  textStacks: TextStacks;
  visibility: Visibility;
  frames: Frames;
  contexts: Contexts;
  text: ResolvedText;
  /** The distinct markups of the paragraphs. */
  paragraphs: Markup[];
  declarers: Declarer[];
}

export function declarersOf({ graph }: StyleChains, paragraphs: Markup[]): Declarer[] {
  return [
    ...graph.styles.map(({ id, name, values }) => ({ name, values, reach: { subjects: [id] } })),
    ...paragraphs.map((markup) => ({
      name: "A paragraph",
      values: markup.values,
      reach: { subjects: [], markups: [markup] },
    })),
  ];
}

/** Whether any paragraph or style gives the attribute a value other than `off`. If not, the text need not be gone through. */
export function isEverSet({ declarers }: FindingInput, name: string, off: string): boolean {
  return declarers.some(({ values }) => (values.get(name) ?? off) !== off);
}
