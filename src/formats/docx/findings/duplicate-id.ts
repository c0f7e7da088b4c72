import type { Finder } from "../../../cascade/finding.ts";
import type { Style } from "../../../cascade/style.ts";
import { listed } from "../../../lib/wording.ts";
import type { FindingInput } from "./input.ts";

/** Two styles with one name. Two names under one id are among the shared findings. */
export const duplicateId: Finder<FindingInput> = ({ definitions }) =>
  definitions.sheet.namesakes.map((group) => {
    const last = group.at(-1) as Style;
    const ids = [...new Set(group.map(({ id }) => id))];
    const several = ids.length > 1;
    return {
      code: "duplicate-id",
      subjects: ids,
      fault: `${last.name} is declared more than once, under the ${several ? "ids" : "id"} ${listed(ids.map((id) => `“${id}”`))}.`,
      consequence: several
        ? `Word uses the last one, “${last.id}”, for the text of all of them; editing the others changes nothing.`
        : "Word uses the last declaration, and so it is the one shown.",
      remedy: "Remove or rename the copies in whatever wrote this file.",
    };
  });
