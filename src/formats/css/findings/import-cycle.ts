import type { Finder } from "../../../cascade/finding.ts";
import { listed } from "../../../lib/wording.ts";
import { importCycles } from "../resolve/graph.ts";
import type { FindingInput } from "./input.ts";

export const importCycle: Finder<FindingInput> = ({ site }) =>
  importCycles(site).map((members) => {
    const names = listed(members.map(({ name }) => name));
    return {
      code: "import-cycle",
      subjects: members.map(({ id }) => id),
      fault: members.length === 1 ? `${names} imports itself.` : `${names} import each other.`,
      consequence:
        "The import that closes the loop is ignored, so the order of the rules depends on which sheet is loaded first.",
      remedy: `Remove the @import of ${members[0]?.name} from ${members.at(-1)?.name}.`,
    };
  });
