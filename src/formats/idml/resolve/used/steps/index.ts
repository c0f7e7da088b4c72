import { UsedSteps } from "../../../../../cascade/used.ts";
import type { IdmlDocument } from "../../../read/document.ts";
import type { TextSettings } from "../settings.ts";
import { missingFont } from "./font.ts";
import { autoLeading, baselineGrid, largestInLine, stretchedLine } from "./leading.ts";
import { frameOpacity, missingSwatch } from "./paint.ts";
import { frameScale, isScaledByFrame } from "./scale.ts";
import { dropCap, raisedOrLowered, smallCapitals } from "./size.ts";
import { sameStyleSpace, spaceAtTop } from "./spacing.ts";
import { SWITCH_STEPS } from "./switches.ts";

/** Every cause, in the order in which they act on an attribute. */
export function stepsOf({ fonts, swatches }: IdmlDocument, settings: TextSettings): UsedSteps {
  const leading = [autoLeading, largestInLine(settings)];
  const letters = [raisedOrLowered(settings), smallCapitals(settings)];
  const size = [...letters, dropCap(letters)];
  const spacing = [spaceAtTop, sameStyleSpace];
  return new UsedSteps([
    ...SWITCH_STEPS,
    ...leading,
    frameScale((name) => name === "Leading", leading),
    baselineGrid(settings, leading),
    stretchedLine,
    ...size,
    frameScale((name) => name === "PointSize", size),
    ...spacing,
    frameScale((name) => isScaledByFrame(name) && name !== "Leading" && name !== "PointSize", spacing),
    frameOpacity,
    missingSwatch(swatches),
    missingFont(fonts),
  ]);
}
