import { findSetter } from "../../cascade/chain.ts";
import type { TextPlace } from "../../document/places.ts";
import { type AssumedVerdict, assumedVerdicts } from "./assumed.ts";
import { likelyCause } from "./causes.ts";
import type { Comparison, Stretch } from "./comparison.ts";
import type { Sighting } from "./expectations.ts";
import { stretchesAt } from "./places.ts";
import { actualValue, aspectsOf, attributesOf, type Value } from "./values.ts";

/** What the PDF draws, for one row. */
export interface ActualView extends Value {
  /** `open`: the document leaves it to the program, so there is nothing to hold it against. */
  state: "agrees" | "differs" | "open";
  /** Its likely cause, where it differs. */
  why?: string;
  advice?: string;
  /** Why it agrees, although the row has another value. */
  note?: string;
  verdicts: AssumedVerdict[];
}

function noteOn({ layer }: Sighting, attribute: string): string | undefined {
  const setter = layer && findSetter(layer.chain, attribute)?.block;
  return setter && `In the PDF this text is within the lines of ${layer.caption}, so ${setter.label} decides.`;
}

/** By attribute. Where the letters of a piece are drawn in several ways, one that differs counts first. */
export async function actualValuesAt(comparison: Comparison, place: TextPlace): Promise<Map<string, ActualView>> {
  const { expectations } = comparison;
  const stretches = await stretchesAt(comparison, place);
  const values = new Map<string, ActualView>();
  for (const attribute of attributesOf(expectations)) {
    const withVerdict = (verdict: boolean): Stretch | undefined =>
      stretches.find(({ sighting }) =>
        aspectsOf(expectations, attribute).some((aspect) => sighting.verdicts[aspect] === verdict),
      );
    const [differing, agreeing] = [withVerdict(false), withVerdict(true)];
    const stretch = differing ?? agreeing ?? stretches[0];
    const value = stretch && actualValue(expectations, stretch.sighting, attribute);
    if (!stretch || !value) continue;
    const cause = differing && (await likelyCause(comparison, differing, attribute));
    values.set(attribute, {
      ...value,
      state: differing ? "differs" : agreeing ? "agrees" : "open",
      why: cause?.why,
      advice: cause?.advice,
      note: noteOn(stretch.sighting, attribute),
      verdicts: assumedVerdicts(expectations, stretch.sighting, attribute, cause),
    });
  }
  return values;
}
