export type { WordDocument } from "./document.ts";
