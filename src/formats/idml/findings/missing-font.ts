import type { Finder } from "../../../cascade/finding.ts";
import { entryOf, memoised } from "../../../lib/maps.ts";
import { listed } from "../../../lib/wording.ts";
import type { FindingInput } from "./input.ts";
import { everyDeclaration, forEachShown, Reach, setterOf } from "./scan.ts";

/** One finding for each family, as one visit to the font menu mends all its styles. */
export const missingFont: Finder<FindingInput> = (input) => {
  const { fonts } = input.document;
  const lacksAny = memoised((family: string) =>
    [undefined, ...fonts.facesOf(family)].some((face) => fonts.statusOf(family, face) === "missing"),
  );
  const isSuspect = ([name, value]: [string, string]): boolean => name.endsWith("Font") && lacksAny(value);
  if (![...everyDeclaration(input)].some(isSuspect)) return [];

  const isMissing = memoised((family: string) =>
    memoised((face: string | undefined) => fonts.statusOf(family, face) === "missing"),
  );
  const found = new Map<string, { faces: Set<string>; setters: Set<string>; reach: Reach }>();
  const culpritOf = (family: string): string => (isMissing(family)(undefined) ? "AppliedFont" : "FontStyle");
  forEachShown(input, ({ run, place, declared, stack }) => {
    const [family, face] = [declared("AppliedFont"), declared("FontStyle")];
    if (family === undefined || !isMissing(family)(face)) return;
    const { faces, setters, reach } = entryOf(found, family, () => ({
      faces: new Set<string>(),
      setters: new Set<string>(),
      reach: new Reach(),
    }));
    if (face !== undefined) faces.add(face);
    setters.add(setterOf(stack(), culpritOf(family)));
    reach.add(run, place);
  });
  return [...found].map(([family, { faces, setters, reach }]) => ({
    code: "missing-font",
    subjects: [family],
    attribute: culpritOf(family),
    fault: `The font ${family}${faces.size > 0 ? ` (${listed([...faces])})` : ""} was missing when this file was exported.`,
    consequence: `It is asked for by ${listed([...setters])}. Where it is not installed, another font is shown and lines break differently.`,
    remedy: "Install or activate it, or replace it with Type > Find/Replace Font.",
    ...reach.fields,
  }));
};
