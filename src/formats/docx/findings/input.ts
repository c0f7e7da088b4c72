import type { StyleGraph } from "../../../cascade/style-graph.ts";
import type { ResolvedText } from "../../used-values.ts";
import type { WordDocument } from "../document.ts";

/** What Word's findings are found in: the file, and its styles as the what-if edits leave them. */
export interface FindingInput extends WordDocument {
  graph: StyleGraph;
  text: ResolvedText;
}
