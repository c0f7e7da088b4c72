import { css } from "./css/detect.ts";
import { docx } from "./docx/detect.ts";
import type { Format } from "./format.ts";
import { idml } from "./idml/detect.ts";

/** In the order in which they are tried. */
export const FORMATS: Format[] = [idml, docx, css];
