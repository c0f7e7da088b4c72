import type { Finder } from "../../../cascade/finding.ts";
import { basedOnAttribute } from "./based-on-attribute.ts";
import { basedOnBasicParagraph } from "./based-on-basic-paragraph.ts";
import { gridChangesLeading } from "./grid-changes-leading.ts";
import { hiddenLeading } from "./hidden-leading.ts";
import type { FindingInput } from "./input.ts";
import { invalidGrep } from "./invalid-grep.ts";
import { markerTakesOverride } from "./marker-takes-override.ts";
import { missingCondition } from "./missing-condition.ts";
import { missingFont } from "./missing-font.ts";
import { missingStyle } from "./missing-style.ts";
import { missingSwatch } from "./missing-swatch.ts";
import { scaledText } from "./scaled-text.ts";
import { slowGrep } from "./slow-grep.ts";
import { unknownValue } from "./unknown-value.ts";
import { unsupported } from "./unsupported.ts";

/** Those that a clean-up asks for after each of its steps. They need no pass over the runs. */
export const STYLE_FINDERS: Finder<FindingInput>[] = [basedOnBasicParagraph];

export const FINDERS: Finder<FindingInput>[] = [
  basedOnAttribute,
  unknownValue,
  missingStyle,
  invalidGrep,
  unsupported,
  slowGrep,
  missingFont,
  missingSwatch,
  missingCondition,
  scaledText,
  gridChangesLeading,
  hiddenLeading,
  markerTakesOverride,
  ...STYLE_FINDERS,
];
