import { description as css } from "./css/description.ts";
import { description as docx } from "./docx/description.ts";
import { description as idml } from "./idml/description.ts";

// Not taken from `FORMATS`, which would bring every detector into the start screen's script.
const ENDINGS = new Set([idml, docx, css].flatMap(({ endings }) => endings));

const endingOf = (path: string): string => /\.([^./\\]+)$/.exec(path)?.[1]?.toLowerCase() ?? "";

export const isDocumentName = (path: string): boolean => ENDINGS.has(endingOf(path));

export const isDocumentOrZipName = (path: string): boolean => isDocumentName(path) || endingOf(path) === "zip";
