import type { Finding } from "../../../cascade/finding.ts";
import type { Markup } from "../../../cascade/markup.ts";
import { structuralFindings } from "../../../cascade/structural-findings.ts";
import type { Style } from "../../../cascade/style.ts";
import { counted, listed } from "../../../lib/wording.ts";
import type { Declarer } from "../findings/declarer.ts";
import { BASIC_PARAGRAPH, PARAGRAPH } from "../kinds.ts";
import { CLOSED_VALUES, isUnknownValue } from "../vocabulary/attributes.ts";
import type { Chains } from "./chains.ts";
import { referencesIn } from "./links.ts";
import { sameValue } from "./refining.ts";
import { PAGED_DEPTH_CAP } from "./rule-sets.ts";
import { grepFindings } from "./text-rules/grep-findings.ts";
import type { Searches } from "./text-rules/searches.ts";

function declarers({ graph }: Chains, paragraphs: Markup[]): Declarer[] {
  return [
    ...graph.styles.map(({ id, name, values }) => ({ name, values, reach: { subjects: [id] } })),
    ...paragraphs.map((markup) => ({
      name: "A paragraph",
      values: markup.values,
      reach: { subjects: [], markups: [markup] },
    })),
  ];
}

function graphFindings({ graph, switches }: Chains): Finding[] {
  const brokenOff = switches.rootAfterMissingParent
    ? "What it should inherit comes from the root style instead (assumed)."
    : "It inherits nothing, not even from the root style.";
  return structuralFindings(graph, {
    cycle: switches.rootAfterCycle
      ? "Each style of the loop is read once, then the root style (assumed); other readers never reach the root."
      : "The chain goes round the loop and never reaches the root style.",
    missingParent: brokenOff,
    wrongKindParent: brokenOff,
    depthCap: `Paged reads only the nearest ${PAGED_DEPTH_CAP} and loses what the rest set; InDesign reads them all.`,
  });
}

function basedOnAttribute({ sheet }: Chains): Finding[] {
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
}

function unknownValues({ name: declarer, values, reach }: Declarer): Finding[] {
  return [...CLOSED_VALUES.keys()].flatMap((attribute) => {
    const value = values.get(attribute);
    if (value === undefined || !isUnknownValue(attribute, value)) return [];
    return {
      code: "unknown-value",
      ...reach,
      attribute,
      fault: `${declarer} sets ${attribute} to “${value}”, which is no value that InDesign has.`,
      consequence: "It is skipped, and the value comes from further up the chain.",
      remedy: "Choose the value again, or mend whatever wrote this file.",
    };
  });
}

/** A rule or region whose style is not there. Applied styles are checked by the queries. */
function missingReferences(chains: Chains, { name: declarer, values, reach }: Declarer): Finding[] {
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

/** Nearly every document has its own font and size in [Basic Paragraph]; what else it sets is lost as well. */
const USUALLY_DIFFERENT = ["AppliedFont", "PointSize"];

/** Whether the style takes anything from [Basic Paragraph] that another document's is likely to have otherwise. */
function leansOn(basic: Style, root: Style, style: Style): boolean {
  const changed = [...basic.values].filter(([name, value]) => !sameValue(value, root.values.get(name) ?? ""));
  return [...USUALLY_DIFFERENT, ...changed.map(([name]) => name)].some((name) => !style.values.has(name));
}

/** One finding for the styles that are used, and lean on it: the cause is one, and so is the cure. */
function basedOnBasicParagraph(chains: Chains, paragraphs: Markup[]): Finding[] {
  const { graph } = chains;
  const basic = chains.find(PARAGRAPH, BASIC_PARAGRAPH);
  if (!basic) return [];
  const used = new Set(paragraphs.flatMap((markup) => chains.applied(markup).style ?? []));
  for (const style of used) used.add(graph.parentOf(style) ?? style);
  const root = chains.rootOf(PARAGRAPH);
  const styles = graph
    .childrenOf(basic)
    .filter((style) => style !== basic && used.has(style) && leansOn(basic, root, style));
  if (styles.length === 0) return [];
  const below = graph.withDescendants(styles).size - styles.length;
  const [verb, pronoun] = styles.length === 1 ? ["is", "it"] : ["are", "them"];
  return [
    {
      code: "based-on-basic-paragraph",
      subjects: styles.map(({ id }) => id),
      fault: `${listed(styles.map(({ name }) => name))} ${verb} based on [Basic Paragraph]${below > 0 ? `, with ${counted(below, "more style")} below ${pronoun}` : ""}.`,
      consequence: "Pasted into another document, the text takes on that document’s [Basic Paragraph] and may change.",
      remedy: `Base ${pronoun} on [No paragraph style], or on a base style of your own.`,
    },
  ];
}

/** `paragraphs` is the markup that paragraphs have. */
export function styleFindings(chains: Chains, paragraphs: Markup[], searches: Searches): Finding[] {
  return [
    ...graphFindings(chains),
    ...basedOnAttribute(chains),
    ...declarers(chains, paragraphs).flatMap((declarer) => [
      ...unknownValues(declarer),
      ...missingReferences(chains, declarer),
      ...grepFindings(declarer, searches),
    ]),
    ...basedOnBasicParagraph(chains, paragraphs),
  ];
}
