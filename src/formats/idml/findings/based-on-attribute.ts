import type { Finder } from "../../../cascade/finding.ts";
import { listed } from "../../../lib/wording.ts";
import type { FindingInput } from "./input.ts";

export const basedOnAttribute: Finder<FindingInput> = ({ chains: { sheet } }) => {
  const styles = sheet.all.filter(({ parentInAttribute }) => parentInAttribute).map(({ style }) => style);
  if (styles.length === 0) return [];
  const one = styles.length === 1;
  return [
    {
      code: "based-on-attribute",
      subjects: styles.map(({ id }) => id),
      fault: `${listed(styles.map(({ name }) => name))} ${one ? "names its parent" : "name their parents"} in a way that InDesign never writes.`,
      consequence: `InDesign will lose ${one ? "that parent" : "those parents"} and use the root style; Paged reads ${one ? "it" : "them"}.`,
      remedy: "In whatever wrote this file, write BasedOn as an element of Properties, not as an attribute.",
    },
  ];
};
