import type { Finder } from "../../../cascade/finding.ts";
import { drawnOf } from "../../../cascade/stack.ts";
import { entryOf } from "../../../lib/maps.ts";
import { listed } from "../../../lib/wording.ts";
import { isColourAttribute } from "../resolve/used/steps/paint.ts";
import type { FindingInput } from "./input.ts";
import { everyDeclaration, forEachShown, Reach, setterOf } from "./scan.ts";

/** Only where the colour would be seen: that of a rule which is off does no harm. */
export const missingSwatch: Finder<FindingInput> = (input) => {
  const { swatches } = input.document;
  const suspects = new Set<string>();
  for (const [name, value] of everyDeclaration(input))
    if (isColourAttribute(name) && swatches.isMissing(value)) suspects.add(name);
  if (suspects.size === 0) return [];

  const found = new Map<string, { attribute: string; setters: Set<string>; reach: Reach }>();
  forEachShown(input, ({ run, place, declared, stack }) => {
    for (const attribute of suspects) {
      const id = declared(attribute);
      if (id === undefined || !swatches.isMissing(id) || drawnOf(stack(), attribute) === undefined) continue;
      const { setters, reach } = entryOf(found, id, () => ({
        attribute,
        setters: new Set<string>(),
        reach: new Reach(),
      }));
      setters.add(setterOf(stack(), attribute));
      reach.add(run, place);
    }
  });
  return [...found].map(([id, { attribute, setters, reach }]) => ({
    code: "missing-swatch",
    subjects: [id],
    attribute,
    fault: `The swatch “${swatches.nameOf(id)}” is used by ${listed([...setters])}, but is not in this document.`,
    consequence: "The text does not get that colour.",
    remedy: "Add the swatch, or choose another.",
    ...reach.fields,
  }));
};
