import type { Finder, Finding } from "../../../cascade/finding.ts";
import type { Markup } from "../../../cascade/markup.ts";
import type { Style } from "../../../cascade/style.ts";
import { entryOf } from "../../../lib/maps.ts";
import { shortened } from "../../../lib/wording.ts";
import { hasDefinition, NUM_ID } from "../read/numbering.ts";
import { stepsPerPoint } from "../read/properties.ts";
import { attributeOf } from "../vocabulary/attributes.ts";
import { HEX_COLOUR } from "../vocabulary/colour.ts";
import type { FindingInput } from "./input.ts";

function isReadable(name: string, value: string): boolean {
  const { type } = attributeOf(name);
  if (type === "flag") return value === "true" || value === "false";
  // Word also takes a few colour names, and a leading hash.
  if (type === "colour") return HEX_COLOUR.test(value.replace("#", "")) || /^[a-z]*$/i.test(value);
  return stepsPerPoint(type) === undefined || !Number.isNaN(Number(value.replace(/%$/, "")));
}

function valueFinding(name: string, value: string): Finding {
  const fields = { code: "unknown-value", attribute: name, subjects: [], markups: [] } satisfies Partial<Finding>;
  if (name === NUM_ID) {
    return {
      ...fields,
      fault: `List ${value} is applied, but is not defined in this document.`,
      consequence: "No list indent is counted here. Word may show no number, or make one up.",
      remedy: "Apply the list again.",
    };
  }
  return {
    ...fields,
    fault: `${attributeOf(name).label} is “${shortened(value, 40)}”, which is no value for it.`,
    consequence: "It is shown as written. Word may ignore it, or offer to repair the file.",
    remedy: "Correct it in whatever wrote this file.",
  };
}

export const unknownValue: Finder<FindingInput> = ({ definitions, content, graph }) => {
  const findings = new Map<string, Finding>();
  const faultsIn = ({ values }: Style | Markup): Finding[] => {
    const faults: Finding[] = [];
    values.forEach((value, name) => {
      const isFault =
        name === NUM_ID
          ? Number(value) > 0 && !hasDefinition(definitions.numbering, graph, value)
          : !isReadable(name, value);
      if (isFault) faults.push(entryOf(findings, `${name} ${value}`, () => valueFinding(name, value)));
    });
    return faults;
  };
  for (const style of graph.styles) for (const finding of faultsIn(style)) finding.subjects.push(style.id);
  for (const markup of content.markups.all) for (const finding of faultsIn(markup)) finding.markups?.push(markup);
  return [...findings.values()];
};
