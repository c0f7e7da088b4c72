import type { Finder, Finding } from "../../cascade/finding.ts";
import type { Resolution } from "../../document/resolution.ts";
import { countUsage, usageOf } from "../usage/styles.ts";
import { cycle } from "./cycle.ts";
import { depthCap } from "./depth-cap.ts";
import { duplicateId } from "./duplicate-id.ts";
import { duplicateStyle } from "./duplicate-style.ts";
import type { Evidence } from "./evidence.ts";
import { missingParent } from "./missing-parent.ts";
import { missingStyle } from "./missing-style.ts";
import { scanOverrides } from "./overrides/scan.ts";
import { ranked } from "./ranking.ts";
import { redundantOverride } from "./redundant-override.ts";
import { repeatedOverride } from "./repeated-override.ts";
import { unstyledText } from "./unstyled-text.ts";
import { unusedStyle } from "./unused-style.ts";
import { wholeParagraphCharacterStyle } from "./whole-paragraph-character-style.ts";
import { wrongKindParent } from "./wrong-kind-parent.ts";

/** The findings that all formats share. A format lists its own in its `findings/index.ts`. */
const FINDERS: Finder<Evidence>[] = [
  cycle,
  missingParent,
  missingStyle,
  wrongKindParent,
  duplicateId,
  depthCap,
  unstyledText,
  repeatedOverride,
  redundantOverride,
  wholeParagraphCharacterStyle,
  duplicateStyle,
  unusedStyle,
];

/** What matters most comes first. Reads the rest of the document. */
export function allFindings(resolution: Resolution): Promise<Finding[]> {
  return resolution.memo(allFindings, async () => {
    await countUsage(resolution);
    const ofFormat = resolution.cascade.findings(resolution);
    const evidence = { resolution, ofFormat, usage: usageOf(resolution), overrides: await scanOverrides(resolution) };
    const findings = [...ofFormat, ...FINDERS.flatMap((find) => find(evidence))];
    return ranked(resolution.content, findings);
  });
}
