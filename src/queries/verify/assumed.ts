import { fold, usedOf } from "../../cascade/stack.ts";
import type { LikelyCause } from "./causes.ts";
import type { Expectations, Sighting } from "./expectations.ts";
import { aspectsOf } from "./values.ts";

/** What the PDF says of a rule that no source confirms. */
export interface AssumedVerdict {
  assumed: string;
  confirmed: boolean;
}

/** None where the PDF would look the same whether or not the rule holds, or where it differs for a reason of its own. */
export function assumedVerdicts(
  expectations: Expectations,
  sighting: Sighting,
  attribute: string,
  cause: LikelyCause | undefined,
): AssumedVerdict[] {
  const stack = expectations.resolution.stack(sighting.stackKey);
  const aspects = aspectsOf(expectations, attribute);
  const verdicts = aspects.map((aspect) => sighting.verdicts[aspect]);
  if (
    cause?.code === "substituted-font" ||
    cause?.code === "scaled" ||
    verdicts.every((verdict) => verdict === undefined)
  )
    return [];
  const confirmed = !verdicts.includes(false);
  const { assumed = [], declarations, winner } = fold(stack, attribute, true);
  const rivals = declarations.filter((each) => each !== winner);
  // The strongest loser is what would win if the rule were otherwise.
  const isTested =
    !confirmed ||
    !rivals[0] ||
    !expectations.wouldAgree(sighting, aspects, stack, new Map([[attribute, rivals[0].value]]));
  const ofCauses = usedOf(stack, attribute)?.causes.flatMap((cause) => cause.assumed ?? []) ?? [];
  return [...(isTested ? assumed : []), ...ofCauses].map((sentence) => ({ assumed: sentence, confirmed }));
}
