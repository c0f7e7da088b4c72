import type { Markup } from "../../../cascade/markup.ts";
import { fold, type Layer, type Row, type Stack } from "../../../cascade/stack.ts";
import type { Style } from "../../../cascade/style.ts";
import { memoised } from "../../../lib/maps.ts";
import { sameValue } from "../read/numbers.ts";
import { categoryOf } from "./categories.ts";
import { type LayerSpec, localLayers, type StyleChains } from "./chains.ts";
import { appliedSpec, refineItemRow } from "./item-rows.ts";
import { passedOver } from "./passed-over.ts";
import { unsetByNone } from "./rule-sets.ts";

const SPEC: LayerSpec = { id: "object-style", kind: "style", caption: "object style" };
const COLUMN_RULE = "TextFramePreference.ColumnRule";
const COLUMN_RULE_SWITCH = `${COLUMN_RULE}Override`;
const SWITCHED_OFF = " is switched off in ";
const NOT_INHERITED = "an object style does not inherit frame, wrap and anchoring options";

function refine(row: Row): void {
  refineItemRow(row);
  const { winner, declarations } = row;
  if (!winner || winner.layer.kind === "local") return;
  const off = passedOver(row).find(({ reason }) => reason?.includes(SWITCHED_OFF));
  if (off) {
    row.because = `${off.reason}, which leaves it to ${winner.block.label}`;
    row.advice = "Switch the category on in the style’s options, or set the value on the object.";
    return;
  }
  const above = passedOver(row).find(({ reason }) => reason === NOT_INHERITED);
  if (above) {
    row.because = `${above.block.label} sets it, but ${NOT_INHERITED}, which leaves it to ${winner.block.label}`;
    row.advice = "Set it in the applied style itself, or on the object.";
    return;
  }
  const parent = declarations[declarations.indexOf(winner) + 1];
  if (parent?.state === "overridden" && sameValue(parent.value, winner.value))
    row.notes = [
      `${winner.block.label} only repeats the value of ${parent.block.label}: InDesign writes object styles in full.`,
    ];
}

/** Where no column rule is drawn, InDesign writes other settings for it on a frame than in its style. */
function refineWithoutColumnRule(row: Row): void {
  refine(row);
  if (!row.override || !row.name.startsWith(COLUMN_RULE) || row.name === COLUMN_RULE_SWITCH) return;
  row.override = false;
  row.because = "InDesign writes it on the frame";
  row.advice = "It has no effect, as the frame has no column rule.";
}

/** Stacks of page items and object styles. */
export class ObjectStacks {
  private readonly chains: StyleChains;
  private readonly categoryOf = memoised(categoryOf);
  private readonly inactiveUnder = memoised((style: Style | undefined) => this.switchesOf(style));

  constructor(chains: StyleChains) {
    this.chains = chains;
  }

  ofObject(markup: Markup): Stack {
    const { chains } = this;
    const { style } = chains.applied(markup);
    const local = localLayers({ id: "local", holder: "object", inactive: this.unset }, "By hand", markup.values);
    const styled = chains.layers(style, { ...appliedSpec(chains, markup), inactive: this.inactiveUnder(style) });
    const layers = [...local, ...styled];
    const isRuled = fold({ layers }, COLUMN_RULE_SWITCH).value === "true";
    return { layers, notes: chains.notesOn(markup), refine: isRuled ? refine : refineWithoutColumnRule };
  }

  ofStyle(style: Style): Stack {
    return { layers: this.chains.layers(style, { ...SPEC, inactive: this.inactiveUnder(style) }), refine };
  }

  private readonly unset = (name: string, value: string): string | undefined =>
    name === "FillColor" || name === "StrokeColor" ? unsetByNone(this.chains.switches, value) : undefined;

  /** The applied style's switches hold for its whole chain. The root has none. */
  private switchesOf(style: Style | undefined): Layer["inactive"] {
    const plain: Stack = { layers: this.chains.layers(style, SPEC) };
    const setterOf = memoised((name: string) => fold(plain, name).winner);
    return (name, value, block) => {
      const category = block.baseline ? undefined : this.categoryOf(name);
      if (!category || !style) return this.unset(name, value);
      if (category.isOwnOnly) {
        if (style.values.get(category.name) !== "true") return `${category.label}${SWITCHED_OFF}${style.name}`;
        return block.style === style.id ? undefined : NOT_INHERITED;
      }
      const setter = setterOf(category.name);
      return setter?.value === "false"
        ? `${category.label}${SWITCHED_OFF}${setter.block.label}`
        : this.unset(name, value);
    };
  }
}
