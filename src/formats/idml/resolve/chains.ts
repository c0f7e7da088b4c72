import { type Chain, prepend, splitChain, type Values } from "../../../cascade/chain.ts";
import { type Markup, perMarkup, type Role } from "../../../cascade/markup.ts";
import type { Overlay } from "../../../cascade/overlay.ts";
import type { Layer } from "../../../cascade/stack.ts";
import type { Style } from "../../../cascade/style.ts";
import { StyleGraph } from "../../../cascade/style-graph.ts";
import { memoised } from "../../../lib/maps.ts";
import type { AppliedStyle } from "../../format.ts";
import { BASIC_PARAGRAPH, CHARACTER, KIND_OF_ROLE, KINDS, type Kind, NOTHING, PARAGRAPH } from "../kinds.ts";
import { isBuiltInName, nameInReference } from "../read/names.ts";
import type { Declared, StyleSheet } from "../read/style-sheet.ts";
import { ASSUMED } from "./assumptions.ts";
import { linksOf } from "./links.ts";
import { type IdmlSwitches, PAGED_DEPTH_CAP } from "./rule-sets.ts";

export type LayerSpec = Omit<Layer, "chain">;
export type ChainOf = (style: Style) => Chain;

/** Showing one table makes a dozen cascades, to compare rule sets. Most styles are equal in all, so they are reused. */
const latestStyles = new WeakMap<Declared, Style>();
const latestGraphs = new WeakMap<StyleSheet, { styles: Style[]; graph: StyleGraph }>();

function graphOf(sheet: StyleSheet, styles: Style[]): StyleGraph {
  const latest = latestGraphs.get(sheet);
  if (latest?.styles.length === styles.length && latest.styles.every((style, index) => style === styles[index]))
    return latest.graph;
  const graph = new StyleGraph(styles, { nameOf: (reference) => sheet.nameOf(reference), depthCap: PAGED_DEPTH_CAP });
  latestGraphs.set(sheet, { styles, graph });
  return graph;
}

const kindOf = (style: Style): Kind => KINDS.find(({ id }) => id === style.kind) as Kind;

/** A layer of local values; none where there are none. */
export function localLayers(
  spec: Omit<LayerSpec, "kind" | "caption">,
  label: string,
  values: Values & { size: number },
): Layer[] {
  if (values.size === 0) return [];
  return [{ kind: "local", caption: "override", ...spec, chain: prepend({ source: null, label, values }) }];
}

/** The styles under one rule set and the what-if edits, and the layers that each one's chain makes. */
export class StyleChains {
  readonly graph: StyleGraph;
  readonly sheet: StyleSheet;
  readonly switches: IdmlSwitches;
  readonly applied = perMarkup(({ role, style }) => this.appliedAs(role)(style));
  private readonly appliedAs = memoised((role: Role) =>
    memoised((style: string | null) => this.resolve(KIND_OF_ROLE[role], style)),
  );

  constructor(sheet: StyleSheet, switches: IdmlSwitches, overlay: Overlay) {
    this.sheet = sheet;
    this.switches = switches;
    const created = overlay.created.map(
      (style): Declared => ({
        kind: kindOf(style),
        style: { ...style, values: new Map(style.values) },
        isRoot: false,
        parentInAttribute: false,
      }),
    );
    const styles = [...sheet.all, ...created]
      .filter(({ style }) => !overlay.isDeleted(style.id))
      .map((declared) => this.styleOf(declared, overlay));
    this.graph = graphOf(sheet, styles);
  }

  find(kind: Kind, reference: string | undefined): Style | undefined {
    if (reference === undefined) return undefined;
    // A style that an edit has made is known by its id alone.
    const style = this.graph.get(this.sheet.find(kind, reference)?.style.id ?? reference);
    return style?.kind === kind.id ? style : undefined;
  }

  rootOf(kind: Kind): Style {
    return this.graph.get(this.sheet.rootOf(kind).style.id) as Style;
  }

  /** Whether a reference names a style that ought to be in the file, and is not. */
  isMissing(kind: Kind, reference: string): boolean {
    if (reference === NOTHING || reference === "" || this.find(kind, reference)) return false;
    return !isBuiltInName(nameInReference(reference));
  }

  /** The chain of `style`, what lies past the depth cap, and the root where the chain breaks off before it. */
  layers(style: Style | undefined, spec: LayerSpec, chainOf: ChainOf = this.graph.chainOf): Layer[] {
    if (!style) return [];
    const { depthCap, rootAfterCycle, rootAfterMissingParent } = this.switches;
    const whole = chainOf(style);
    const [read, unread] = splitChain(whole, depthCap ?? whole.length);
    const layers: Layer[] = [{ ...spec, chain: read }];
    const further = { ...spec, holder: undefined, continues: true };
    if (unread.length > 0) {
      const inactive = (): string => `the Paged rules stop after ${depthCap} styles`;
      return [...layers, { ...further, caption: "past the depth cap", chain: unread, inactive }];
    }
    const { end } = this.graph.lineageOf(style);
    if (end === "root" || !(end === "cycle" ? rootAfterCycle : rootAfterMissingParent)) return layers;
    const chain = chainOf(this.rootOf(kindOf(style)));
    const assumed = end === "cycle" ? ASSUMED.rootAfterCycle : ASSUMED.rootAfterMissingParent;
    const caption = end === "cycle" ? "after the cycle" : "after the missing parent";
    const fault = end === "cycle" ? "runs into a cycle" : "breaks off at a missing parent";
    const because: Layer["because"] = ({ label }) => `the chain of ${style.name} ${fault}, and goes on at ${label}`;
    return [...layers, { ...further, caption, chain, assumed, because }];
  }

  /** A sentence for the stack of whatever has a missing style. */
  notesOn(markup: Markup): string[] {
    const { missing } = this.applied(markup);
    return missing
      ? [`The ${missing.kind} style “${missing.name}” is not in this document. ${missing.consequence}`]
      : [];
  }

  private styleOf(declared: Declared, overlay: Overlay): Style {
    const { switches, sheet } = this;
    const { kind, style, isRoot, parentInAttribute, next } = declared;
    const edited = overlay.style(parentInAttribute && !switches.basedOnAttribute ? { ...style, parent: null } : style);
    const parent = edited.parent ?? (switches.rootWithoutBasedOn && !isRoot ? sheet.rootOf(kind).style.id : null);
    const latest = latestStyles.get(declared);
    if (latest?.parent === parent && latest.values === edited.values && latest.name === edited.name) return latest;
    const made: Style = {
      ...edited,
      parent,
      links: linksOf(edited, next, sheet),
      get needed(): boolean {
        return sheet.needed.has(style.id);
      },
    };
    latestStyles.set(declared, made);
    return made;
  }

  private resolve(kind: Kind, reference: string | null): AppliedStyle {
    const found = this.find(kind, reference ?? undefined);
    if (found) return { style: found };
    const standIn = (kind === PARAGRAPH && this.find(kind, BASIC_PARAGRAPH)) || this.rootOf(kind);
    if (reference === null || reference === NOTHING) return { style: standIn };
    const style = this.switches.standInForMissingStyle ? standIn : undefined;
    if (!this.isMissing(kind, reference)) return { style };
    const consequence =
      style && kind !== CHARACTER ? `InDesign uses ${style.name} in its place.` : "It supplies no formatting.";
    return { style, missing: { kind: kind.id, name: this.sheet.nameOf(reference), consequence } };
  }
}
