import type { Finder } from "../../../cascade/finding.ts";
import { basedOnAttribute } from "./based-on-attribute.ts";
import { basedOnBasicParagraph } from "./based-on-basic-paragraph.ts";
import type { FindingInput } from "./input.ts";
import { invalidGrep } from "./invalid-grep.ts";
import { missingStyle } from "./missing-style.ts";
import { slowGrep } from "./slow-grep.ts";
import { unknownValue } from "./unknown-value.ts";
import { unsupported } from "./unsupported.ts";

export const FINDERS: Finder<FindingInput>[] = [
  basedOnAttribute,
  unknownValue,
  missingStyle,
  invalidGrep,
  unsupported,
  slowGrep,
  basedOnBasicParagraph,
];
