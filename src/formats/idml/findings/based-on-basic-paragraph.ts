import type { Finder } from "../../../cascade/finding.ts";
import type { Style } from "../../../cascade/style.ts";
import { counted, listed } from "../../../lib/wording.ts";
import { BASIC_PARAGRAPH, PARAGRAPH } from "../kinds.ts";
import { sameValue } from "../read/numbers.ts";
import type { FindingInput } from "./input.ts";

/** These differ between nearly any two documents' [Basic Paragraph], even where this one leaves them unset. */
const USUALLY_DIFFERENT = ["AppliedFont", "PointSize"];

/** Whether the style takes anything from [Basic Paragraph] that another document's is likely to have otherwise. */
function inheritsFragileValue(basic: Style, root: Style, style: Style): boolean {
  const changed = [...basic.values].filter(([name, value]) => !sameValue(value, root.values.get(name) ?? ""));
  return [...USUALLY_DIFFERENT, ...changed.map(([name]) => name)].some((name) => !style.values.has(name));
}

/** All such styles share one finding, as they share the remedy. */
export const basedOnBasicParagraph: Finder<FindingInput> = ({ chains, paragraphs }) => {
  const { graph } = chains;
  const basic = chains.find(PARAGRAPH, BASIC_PARAGRAPH);
  if (!basic) return [];
  const used = new Set(paragraphs.flatMap((markup) => chains.applied(markup).style ?? []));
  for (const style of used) used.add(graph.parentOf(style) ?? style);
  const root = chains.rootOf(PARAGRAPH);
  const styles = graph
    .childrenOf(basic)
    .filter((style) => style !== basic && used.has(style) && inheritsFragileValue(basic, root, style));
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
};
