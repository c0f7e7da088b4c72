import { counted, figure } from "../../lib/wording.ts";
import type { Counts } from "./comparison.ts";

/** Rounded down, so that 100% means all. */
const percent = (part: number, all: number): string => `${Math.floor((part / Math.max(all, 1)) * 1000) / 10}%`;

export function countsInWords({ characters, paired, differing }: Counts): string {
  const outcome =
    differing > 0 ? `${figure(differing)} of them ${differing === 1 ? "differs" : "differ"}` : "none differs";
  return `${figure(paired)} of ${counted(characters, "character")} (${percent(paired, characters)}) are paired with the PDF, and ${outcome}.`;
}

export function unpairedInWords({ characters, paired, pdfCharacters, pdfPaired }: Counts): string | undefined {
  const parts = [
    characters > paired && `${counted(characters - paired, "character")} of the document`,
    pdfCharacters > pdfPaired && `${counted(pdfCharacters - pdfPaired, "character")} of the PDF`,
  ].filter(Boolean);
  return parts.length > 0 ? `Not paired, and so not checked: ${parts.join(", and ")}.` : undefined;
}
