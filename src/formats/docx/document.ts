import type { Content } from "../../cascade/content.ts";
import type { Finding } from "../../cascade/finding.ts";
import type { Definitions } from "./read/parts.ts";
import type { TextRecords } from "./read/records.ts";

/** A Word file as it was read, before any what-if. */
export interface WordDocument {
  definitions: Definitions;
  content: Content;
  records: TextRecords;
  /** Parts that are missing or damaged. */
  findings: Finding[];
  /** By part, how many other files it embeds for Word to merge in (`altChunk`). */
  embeddedFiles: Map<string, number>;
}
