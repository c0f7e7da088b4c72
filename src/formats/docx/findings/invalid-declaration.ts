import type { Finder } from "../../../cascade/finding.ts";
import { listed } from "../../../lib/wording.ts";
import { splitRegion } from "../resolve/regions.ts";
import type { FindingInput } from "./input.ts";

export const invalidDeclaration: Finder<FindingInput> = ({ graph }) => {
  const affected = graph.styles.filter(
    ({ kind, values }) => kind === "table" && [...values.keys()].some((name) => splitRegion(name)[0] === "wholeTable"),
  );
  if (affected.length === 0) return [];
  return [
    {
      code: "invalid-declaration",
      subjects: affected.map(({ id }) => id),
      fault: `There is formatting for a “whole table” region in ${listed(affected.map(({ name }) => name))}.`,
      consequence: "Word ignores that region, though other readers may apply it.",
      remedy: "Set that formatting on the table style itself.",
    },
  ];
};
