import type { Finding } from "../../cascade/finding.ts";
import { counted } from "../../lib/wording.ts";
import type { Evidence } from "./evidence.ts";
import { reaching } from "./overrides/scan.ts";
import { onPages } from "./wording.ts";

export function wholeParagraphCharacterStyle({ resolution, overrides }: Evidence): Finding[] {
  return [...overrides.covered]
    .sort(([, a], [, b]) => b.runs.length - a.runs.length)
    .map(([{ id, name }, { runs, paragraphs }]) => ({
      code: "whole-paragraph-character-style",
      subjects: [id],
      fault: `The character style ${name} covers the whole of ${counted(paragraphs, "paragraph")}${onPages(resolution.content, runs)}.`,
      consequence: "It hides changes to the paragraph style, and no other character style can be used there.",
      remedy: "Move its formatting into a paragraph style.",
      ...reaching(runs),
    }));
}
