import type { Finder, Finding } from "../../../cascade/finding.ts";
import { referencesIn } from "../read/references.ts";
import type { StyleChains } from "../resolve/chains.ts";
import type { Declarer, FindingInput } from "./input.ts";

function missingReferences(chains: StyleChains, { name: declarer, values, reach }: Declarer): Finding[] {
  return referencesIn(values)
    .filter(({ kind, reference }) => chains.isMissing(kind, reference))
    .map(({ label, kind, reference, name }) => ({
      code: "missing-style",
      ...reach,
      attribute: name,
      fault: `${declarer} names the ${kind.noun} “${chains.sheet.nameOf(reference)}” for its ${label}, but that style is not in this document.`,
      consequence: "No style is applied there.",
      remedy: "Load that style, or choose another.",
    }));
}

/** A nested style, a bullet or a table region names a style that is not there. The queries check applied styles. */
export const missingStyle: Finder<FindingInput> = ({ chains, declarers }) =>
  declarers.flatMap((declarer) => missingReferences(chains, declarer));
