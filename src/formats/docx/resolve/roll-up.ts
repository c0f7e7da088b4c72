export { elementPath } from "./merge-rules.ts";
