import type { Declaration, Row } from "../../../cascade/stack.ts";
import { capitalised, shortened } from "../../../lib/wording.ts";
import { canonicalName } from "../vocabulary/properties.ts";
import { CSS_WIDE_KEYWORD, hasSubstitution } from "../vocabulary/validity.ts";
import type { CascadedValue, ElementStyle } from "./element-style.ts";
import { type AncestorRule, ancestorRuleOf } from "./inheritance.ts";
import type { Longhand } from "./longhands.ts";
import { lossOf } from "./rank.ts";
import { cascadedName, type RuleLayer } from "./rule-layers.ts";
import { adjusted, asReported, rounded } from "./values/adjust.ts";

const LONGEST_QUOTE = 80;
const quoted = (text: string | undefined): string => shortened(text ?? "", LONGEST_QUOTE);
const ruleOf = ({ layer }: Declaration): RuleLayer | undefined => ("rank" in layer ? (layer as RuleLayer) : undefined);

function sourceOf({ style, layer }: AncestorRule, name: string): string {
  return `${layer.sourceOf(layer.longhand(name) as Longhand)} on ${style.element.label}`;
}

function through({ name, declaration }: Longhand): string {
  return canonicalName(declaration.name) === name ? "" : ` (through ${declaration.name})`;
}

/** "from body, where the rule body (site.css:3) sets it to 1.2em". */
function inheritanceClause(style: ElementStyle, name: string): string {
  const ancestorRule = ancestorRuleOf(style.parent, name);
  if (!ancestorRule)
    return `from ${(style.inherits(name) ? style.root : style.parent)?.element.label}, which has the initial value`;
  const longhand = ancestorRule.layer.longhand(name) as Longhand;
  return `from ${ancestorRule.style.element.label}, where ${ancestorRule.layer.title} sets it${through(longhand)} to ${quoted(longhand.value)}`;
}

function markLosers(row: Row, style: ElementStyle, name: string, cascaded: CascadedValue): void {
  const winner = row.winner && ruleOf(row.winner);
  for (const declaration of row.declarations) {
    const rule = ruleOf(declaration);
    const inherited = declaration.layer.id === "inherited";
    const ancestorRule = inherited ? ancestorRuleOf(style.parent, name) : undefined;
    if (ancestorRule) declaration.source = sourceOf(ancestorRule, name);
    if (rule) declaration.source = rule.sourceOf(rule.longhand(name) as Longhand);
    if (declaration.state !== "overridden") continue;
    const fallenBackOn = rule ? rule === cascaded.layer : cascaded.from === (inherited ? "parent" : "initial");
    if (rule && winner) declaration.reason = lossOf(rule.rank, winner.rank);
    else
      declaration.reason = inherited
        ? "any rule on the element itself beats inheritance"
        : "the initial value is the last resort";
    if (fallenBackOn) declaration.reason += "; but the winner falls back on this value";
  }
}

/** What the winner's keyword or broken variable leads to. */
function fallbackClause(style: ElementStyle, name: string, winner: RuleLayer, cascaded: CascadedValue): string {
  const { from, layer, invalid } = cascaded;
  const { value } = winner.longhand(name) as Longhand;
  if (from === "declaration") return layer === winner ? "" : ` to ${quoted(value)}, which goes back to ${layer?.title}`;
  const result =
    from === "parent"
      ? `takes the value ${inheritanceClause(style, name)}`
      : style.initial(name)
        ? "takes the initial value"
        : "has no value";
  return invalid
    ? ` to ${quoted(value)}, which turns out to be invalid, so it ${result}`
    : ` to ${quoted(value)}, so it ${result}`;
}

function explainWinner(row: Row, style: ElementStyle, name: string, winner: RuleLayer, cascaded: CascadedValue): void {
  const longhand = winner.longhand(name) as Longhand;
  const { value, unsplit } = longhand;
  const rival = row.declarations.find((each) => each.state === "overridden" && ruleOf(each));
  const beaten = rival && ruleOf(rival);
  const builtIn = winner.rank.origin === "user-agent" && winner.rank.kind === "rule";
  const ending = fallbackClause(style, name, winner, cascaded);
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
      beaten && beaten !== cascaded.layer && beaten.title !== winner.title && beaten.rank.origin !== "user-agent";
    row.advice = `Edit ${winner.title} to change it.${futile ? ` Editing ${beaten.title} will not.` : ""}`;
  }
  if (cascaded.from === "declaration") row.value = cascaded.layer?.longhand(name)?.value;
  else row.value = cascaded.from === "parent" ? rounded(style.inherited(name).text ?? "") : style.initial(name);
  if (
    cascaded.layer === winner &&
    cascaded.text !== undefined &&
    hasSubstitution(value) &&
    !CSS_WIDE_KEYWORD.test(value)
  ) {
    if (unsplit) row.value = cascaded.text;
    row.notes?.push(`With its variables filled in, it is ${quoted(cascaded.text)}.`);
  }
}

function explainUnset(row: Row, style: ElementStyle, name: string): void {
  const inherited = row.winner?.layer.id === "inherited";
  const ancestorRule = inherited ? ancestorRuleOf(style.parent, name) : undefined;
  if (inherited) row.because = `no rule sets it here, so it is inherited ${inheritanceClause(style, name)}`;
  else if (row.winner)
    row.because = `no rule sets it${style.inherits(name) ? "" : " and it is not inherited"}, so it has its initial value`;
  else return;
  const own = `${name} on ${style.element.label}`;
  row.advice =
    ancestorRule && ancestorRule.layer.rank.origin !== "user-agent"
      ? `Edit ${ancestorRule.layer.title} to change it, or set ${own} alone.`
      : `Set ${own} to change it.`;
}

/** The inactive rules that would decide the value if they applied, here or on the way down from an ancestor. */
function* wouldWin(row: Row, style: ElementStyle, name: string, cascaded: CascadedValue): Generator<RuleLayer> {
  const before = ({ layers }: ElementStyle, decider: RuleLayer | undefined): RuleLayer[] =>
    layers.slice(0, decider && layers.indexOf(decider)).filter((layer) => layer.longhand(name));
  yield* before(style, row.winner && ruleOf(row.winner));
  if (cascaded.from !== "parent") return;
  const source = ancestorRuleOf(style.parent, name);
  for (let above = style.parent; above; above = above === source?.style ? undefined : above.parent)
    yield* before(above, above === source?.style ? source.layer : undefined);
}

function assumptionOf({ undecided, title }: RuleLayer): string[] {
  return undecided ? [`Assumes that ${undecided} does not hold; if it does, ${title} wins.`] : [];
}

/** The answer to "why is my rule not applied?". */
function slipNoteOf(layer: RuleLayer, name: string): string[] {
  const { value, declaration, fault } = layer.longhand(name) as Longhand;
  const slip = declaration.lost ?? (fault ? undefined : layer.slip);
  return slip
    ? [`${capitalised(layer.title)} would set it to ${quoted(value)}, but ${slip.reason}. ${slip.remedy}`]
    : [];
}

/** Adds to a folded row what only CSS has: why each loser lost, keywords, inheritance and the computed value. */
export function explain(row: Row, style: ElementStyle): void {
  const name = cascadedName(row.name, style.flow);
  if (row.declarations.length === 0) return;
  const { text, unknown } = style.computed(name);
  const cascaded = style.cascaded(name);
  const winner = row.winner && ruleOf(row.winner);
  row.notes = [];
  markLosers(row, style, name, cascaded);
  if (winner) explainWinner(row, style, name, winner, cascaded);
  else explainUnset(row, style, name);
  const rivals = [...wouldWin(row, style, name, cascaded)];
  row.notes.push(...rivals.flatMap((layer) => slipNoteOf(layer, name)).slice(0, 1));
  const assumed = [...new Set(rivals.flatMap(assumptionOf))];
  if (assumed.length > 0) row.assumed = assumed;
  if (unknown) row.notes.push(`The computed value is not known: ${unknown}.`);
  if (unknown || text === undefined) return;
  const reported = asReported(style, name, text);
  const specified = cascaded.from === "parent" ? style.inherited(name).text : (cascaded.text ?? style.initial(name));
  const note = reported.note ?? adjusted(style, name, specified?.toLowerCase() ?? "")?.note;
  row.computed = reported.text;
  if (note) row.notes.push(note);
  if (name === "font-size" && style.fontSize().monospace && !style.fontSize().absolute)
    row.notes.push("For the font monospace, a browser’s default size is 13px and not 16px.");
}
