import type { Format } from "./format.ts";

/** In the order in which they are tried. */
export const FORMATS: Format[] = [];
