import type { Declaration, Row } from "../../../cascade/stack.ts";
import { shortened } from "../../../lib/wording.ts";
import { adjusted, asReported, rounded } from "./adjust.ts";
import type { ElementStyle, Outcome } from "./element-style.ts";
import { type Setter, setterOf } from "./inheritance.ts";
import type { Longhand } from "./longhands.ts";
import { lossOf } from "./rank.ts";
import { cascadedName, type RuleLayer } from "./rule-layers.ts";
import { canonicalName } from "./values/properties.ts";
import { hasSubstitution, WIDE_KEYWORD } from "./values/validity.ts";

const LONGEST_QUOTE = 80;
const quoted = (text: string | undefined): string => shortened(text ?? "", LONGEST_QUOTE);
const ruleOf = ({ layer }: Declaration): RuleLayer | undefined => ("rank" in layer ? (layer as RuleLayer) : undefined);

function sourceOf({ style, layer }: Setter, name: string): string {
  return `${layer.sourceOf(layer.longhand(name) as Longhand)} on ${style.subject.label}`;
}

function through({ name, declaration }: Longhand): string {
  return canonicalName(declaration.name) === name ? "" : ` (through ${declaration.name})`;
}

/** "from body, where the rule body (site.css:3) sets it to 1.2em". */
function lineage(style: ElementStyle, name: string): string {
  const setter = setterOf(style.parent, name);
  if (!setter)
    return `from ${(style.inherits(name) ? style.root : style.parent)?.subject.label}, which has the initial value`;
  const longhand = setter.layer.longhand(name) as Longhand;
  return `from ${setter.style.subject.label}, where ${setter.layer.title} sets it${through(longhand)} to ${quoted(longhand.value)}`;
}

function markLosers(row: Row, style: ElementStyle, name: string, outcome: Outcome): void {
  const winner = row.winner && ruleOf(row.winner);
  for (const declaration of row.declarations) {
    const rule = ruleOf(declaration);
    const inherited = declaration.layer.id === "inherited";
    const setter = inherited ? setterOf(style.parent, name) : undefined;
    if (setter) declaration.source = sourceOf(setter, name);
    if (rule) declaration.source = rule.sourceOf(rule.longhand(name) as Longhand);
    if (declaration.state !== "overridden") continue;
    const fallenBackOn = rule ? rule === outcome.layer : outcome.from === (inherited ? "parent" : "initial");
    if (rule && winner) declaration.reason = lossOf(rule.rank, winner.rank);
    else
      declaration.reason = inherited
        ? "any rule on the element itself beats inheritance"
        : "the initial value is the last resort";
    if (fallenBackOn) declaration.reason += "; but the winner falls back on this value";
  }
}

/** What the winner's keyword or broken variable leads to. */
function sequel(style: ElementStyle, name: string, winner: RuleLayer, outcome: Outcome): string {
  const { from, layer, invalid } = outcome;
  const { value } = winner.longhand(name) as Longhand;
  if (from === "declaration") return layer === winner ? "" : ` to ${quoted(value)}, which goes back to ${layer?.title}`;
  const result =
    from === "parent"
      ? `takes the value ${lineage(style, name)}`
      : style.initial(name)
        ? "takes the initial value"
        : "has no value";
  return invalid
    ? ` to ${quoted(value)}, which turns out to be invalid, so it ${result}`
    : ` to ${quoted(value)}, so it ${result}`;
}

function explainWinner(row: Row, style: ElementStyle, name: string, winner: RuleLayer, outcome: Outcome): void {
  const longhand = winner.longhand(name) as Longhand;
  const { value, unsplit } = longhand;
  const rival = row.declarations.find((each) => each.state === "overridden" && ruleOf(each));
  const beaten = rival && ruleOf(rival);
  const builtIn = winner.rank.origin === "user-agent" && winner.rank.kind === "rule";
  const ending = sequel(style, name, winner, outcome);
  const step = beaten && rival.reason?.split(":")[0];
  const contest =
    beaten && !ending && beaten.title !== winner.title
      ? `, and beats ${beaten.title} ${step === "style attribute" ? "as it beats any selector" : `on ${step}`}`
      : "";
  row.because = `${winner.title} sets it${through(longhand)}${ending}${contest}`;
  if (builtIn)
    row.advice = winner.rank.important
      ? "No rule can change it."
      : `Set ${name} in any rule for this element to change it.`;
  else {
    const futile =
      beaten && beaten !== outcome.layer && beaten.title !== winner.title && beaten.rank.origin !== "user-agent";
    row.advice = `Edit ${winner.title} to change it.${futile ? ` Editing ${beaten.title} will not.` : ""}`;
  }
  if (outcome.from === "declaration") row.value = outcome.layer?.longhand(name)?.value;
  else row.value = outcome.from === "parent" ? rounded(style.inherited(name).text ?? "") : style.initial(name);
  if (outcome.layer === winner && outcome.text !== undefined && hasSubstitution(value) && !WIDE_KEYWORD.test(value)) {
    if (unsplit) row.value = outcome.text;
    row.notes?.push(`With its variables filled in, it is ${quoted(outcome.text)}.`);
  }
}

function explainUnset(row: Row, style: ElementStyle, name: string): void {
  const inherited = row.winner?.layer.id === "inherited";
  const setter = inherited ? setterOf(style.parent, name) : undefined;
  if (inherited) row.because = `no rule sets it here, so it is inherited ${lineage(style, name)}`;
  else if (row.winner)
    row.because = `no rule sets it${style.inherits(name) ? "" : " and it is not inherited"}, so it has its initial value`;
  else return;
  const own = `${name} on ${style.subject.label}`;
  row.advice =
    setter && setter.layer.rank.origin !== "user-agent"
      ? `Edit ${setter.layer.title} to change it, or set ${own} alone.`
      : `Set ${own} to change it.`;
}

/** Sentences on the rules that would have won, here or on the way down, if their conditions hold. */
function doubts(row: Row, style: ElementStyle, name: string, outcome: Outcome): string[] {
  const sentences = new Set<string>();
  const check = ({ layers }: ElementStyle, decider: RuleLayer | undefined): void => {
    for (const layer of layers) {
      if (layer === decider) return;
      if (layer.undecided && layer.longhand(name))
        sentences.add(`Assumes that ${layer.undecided} does not hold; if it does, ${layer.title} wins.`);
    }
  };
  check(style, row.winner && ruleOf(row.winner));
  if (outcome.from !== "parent") return [...sentences];
  const setter = setterOf(style.parent, name);
  for (let above = style.parent; above; above = above === setter?.style ? undefined : above.parent)
    check(above, above === setter?.style ? setter.layer : undefined);
  return [...sentences];
}

/** Adds to a folded row what only CSS has: why each loser lost, keywords, inheritance and the computed value. */
export function explain(row: Row, style: ElementStyle): void {
  const name = cascadedName(row.name, style.flow);
  if (row.declarations.length === 0) return;
  const { text, unknown } = style.computed(name);
  const outcome = style.outcome(name);
  const winner = row.winner && ruleOf(row.winner);
  row.notes = [];
  markLosers(row, style, name, outcome);
  if (winner) explainWinner(row, style, name, winner, outcome);
  else explainUnset(row, style, name);
  const assumed = doubts(row, style, name, outcome);
  if (assumed.length > 0) row.assumed = assumed;
  if (unknown) row.notes.push(`The computed value is not known: ${unknown}.`);
  if (unknown || text === undefined) return;
  const reported = asReported(style, name, text);
  const specified = outcome.from === "parent" ? style.inherited(name).text : (outcome.text ?? style.initial(name));
  const note = reported.note ?? adjusted(style, name, specified?.toLowerCase() ?? "")?.note;
  row.computed = reported.text;
  if (note) row.notes.push(note);
  if (name === "font-size" && style.fontSize().monospace && !style.fontSize().absolute)
    row.notes.push("For the font monospace, a browser’s default size is 13px and not 16px.");
}
