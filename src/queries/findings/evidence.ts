import type { Finding } from "../../cascade/finding.ts";
import type { Resolution } from "../../document/resolution.ts";
import type { Usage } from "../usage/styles.ts";
import type { OverrideScan } from "./overrides/scan.ts";

/** What every finder may look at. The passes over the text are made once, for all of them. */
export interface Evidence {
  resolution: Resolution;
  usage: Usage;
  overrides: OverrideScan;
  /** What the format has found by itself. */
  ofFormat: Finding[];
}
