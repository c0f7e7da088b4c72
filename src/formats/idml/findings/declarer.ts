import type { Finding } from "../../../cascade/finding.ts";

/** A style, or text, that declares values; and the fields by which a finding reaches it. */
export interface Declarer {
  /** To stand at the start of a sentence. */
  name: string;
  values: ReadonlyMap<string, string>;
  reach: Pick<Finding, "subjects" | "markups">;
}
