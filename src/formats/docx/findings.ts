import type { Content } from "../../cascade/content.ts";
import type { Finding } from "../../cascade/finding.ts";
import type { Markup } from "../../cascade/markup.ts";
import { type Consequences, structuralFindings } from "../../cascade/structural-findings.ts";
import type { Style } from "../../cascade/style.ts";
import type { StyleGraph } from "../../cascade/style-graph.ts";
import { entryOf } from "../../lib/maps.ts";
import { counted, listed, shortened } from "../../lib/wording.ts";
import { levelsOfList, NUM_ID } from "./read/numbering.ts";
import type { Definitions } from "./read/parts.ts";
import { stepsPerPoint } from "./read/properties.ts";
import { splitRegion } from "./resolve/regions.ts";
import { attributeOf } from "./vocabulary/attributes.ts";
import { HEX_COLOUR } from "./vocabulary/colour.ts";

export interface WordDocument {
  definitions: Definitions;
  content: Content;
  /** Faults met while reading. */
  findings: Finding[];
}

const CONSEQUENCES: Consequences = {
  cycle: "Inheritance stops where the loop closes, and the document’s defaults fill in the rest.",
  missingParent: "It inherits nothing: what it does not set comes from the document’s defaults.",
  wrongKindParent: "Word ignores a parent of another kind, so it inherits nothing.",
};

export function importedChunks(part: string, count: number): Finding {
  return {
    code: "unsupported",
    subjects: [part],
    fault: `The document embeds ${counted(count, "other file")}, which Word merges in on opening.`,
    consequence: "That text and its styles are not shown here.",
    remedy: "Open the document in Word and save it again.",
  };
}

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

function valueFindings({ definitions, content }: WordDocument, graph: StyleGraph): Finding[] {
  const findings = new Map<string, Finding>();
  const faultsIn = ({ values }: Style | Markup): Finding[] =>
    [...values]
      .filter(([name, value]) =>
        name === NUM_ID
          ? Number(value) > 0 && !levelsOfList(definitions.numbering, graph, value)
          : !isReadable(name, value),
      )
      .map(([name, value]) => entryOf(findings, `${name} ${value}`, () => valueFinding(name, value)));
  for (const style of graph.styles) for (const finding of faultsIn(style)) finding.subjects.push(style.id);
  for (const markup of content.markups.all) for (const finding of faultsIn(markup)) finding.markups?.push(markup);
  return [...findings.values()];
}

function ignoredRegionFindings({ styles }: StyleGraph): Finding[] {
  const affected = styles.filter(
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
}

export function findFaults(file: WordDocument, graph: StyleGraph): Finding[] {
  return [
    ...file.findings,
    ...structuralFindings(graph, CONSEQUENCES),
    ...valueFindings(file, graph),
    ...ignoredRegionFindings(graph),
  ];
}
