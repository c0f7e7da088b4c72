import { type Block, prepend, type Values } from "../../../cascade/chain.ts";
import type { Formatting, Markup } from "../../../cascade/markup.ts";
import { fold, type Layer, type Row, type Stack } from "../../../cascade/stack.ts";
import { blockOfStyle, type Style } from "../../../cascade/style.ts";
import { memoised } from "../../../lib/maps.ts";
import { CELL } from "../kinds.ts";
import { CELL_ALIASES } from "../read/values.ts";
import { isCellAttribute } from "../vocabulary/attributes.ts";
import { ASSUMED } from "./assumptions.ts";
import { type ChainOf, localLayers, type StyleChains } from "./chains.ts";
import { appliedSpec, refineItemRow } from "./item-rows.ts";
import { type Band, CellPlace, type Region, type TableSetting } from "./regions.ts";
import { unsetByNone } from "./rule-sets.ts";

type OwnValues = ReadonlyMap<string, string>;
type ValuesView = (values: OwnValues) => Values & { size: number };

/** An inset can be asked for under its older name too, but is listed only under the newer. */
const aliased: ValuesView = (values) => ({
  get: (name) => values.get(CELL_ALIASES.get(name) ?? name),
  keys: () => values.keys(),
  size: values.size,
});

const cellAttributes: ValuesView = (values) => aliased(new Map([...values].filter(([name]) => isCellAttribute(name))));

function bandFill(prefix: string, values: OwnValues): OwnValues {
  const names = ["FillColor", "FillTint"].filter((name) => values.has(prefix + name));
  return new Map(names.map((name) => [name, values.get(prefix + name) as string]));
}

const SHARED_EDGE =
  "The table’s border, its alternating strokes or the next cell may draw this edge instead; that is not worked out.";

function refine(row: Row): void {
  refineItemRow(row);
  if (row.name.includes("EdgeStroke")) row.notes = [...(row.notes ?? []), SHARED_EDGE];
  // It is the table's override, and is marked there.
  if (row.winner?.layer.id === "table-local") row.override = false;
}

/** Stacks of tables, cells and their styles. */
export class TableStacks {
  private readonly chains: StyleChains;
  private readonly viewed = memoised(
    (view: ValuesView): ChainOf =>
      this.chains.graph.chains((style) => ({ ...blockOfStyle(style), values: view(style.values) })),
  );
  private readonly banded = memoised(
    (prefix: string): ChainOf =>
      this.chains.graph.chains((style) => ({
        ...blockOfStyle(style),
        values: bandFill(prefix, style.values),
        prefix,
      })),
  );
  private readonly settingsOf = memoised((table: Markup): TableSetting => {
    const stack = this.ofTable(table);
    return memoised((name: string) => fold(stack, name).value);
  });
  private readonly carriedBy = memoised((table: Markup) =>
    this.tableLayers(table, "table-local", "Table, by hand", cellAttributes),
  );

  constructor(chains: StyleChains) {
    this.chains = chains;
  }

  ofTable(markup: Markup): Stack {
    return {
      layers: this.tableLayers(markup, "local", "By hand", aliased),
      notes: this.chains.notesOn(markup),
      refine,
    };
  }

  ofCell({ markup, outer }: Formatting): Stack {
    const { chains, unset } = this;
    const table = (outer as Formatting).markup;
    const place = new CellPlace(markup, table, this.settingsOf(table));
    const region = this.regionLayers(table, place.region());
    // Every cell's chain ends in [None], which must not hide the region's style.
    const inactive = (name: string, value: string, block: Block): string | undefined =>
      block.baseline && region.length > 0 ? `${block.label} leaves it to the table style` : unset(name, value);
    const own = [
      ...localLayers({ id: "local", holder: "cell", inactive: unset }, "By hand", aliased(markup.values)),
      ...chains.layers(
        chains.applied(markup).style,
        { ...appliedSpec(chains, markup), inactive },
        this.viewed(aliased),
      ),
      ...region,
    ];
    const band = place.band();
    const fills = band ? this.bandLayers(table, band) : [];
    const notes = [...chains.notesOn(markup), ...chains.notesOn(table)];
    return { layers: [...own, ...fills, ...this.carriedBy(table)], notes, refine };
  }

  ofStyle(style: Style): Stack {
    const spec = {
      id: `${style.kind}-style`,
      kind: "style",
      caption: `${style.kind} style`,
      inactive: this.unset,
    } as const;
    return { layers: this.chains.layers(style, spec, this.viewed(aliased)) };
  }

  private readonly unset = (name: string, value: string): string | undefined =>
    name === "FillColor" || name.endsWith("EdgeStrokeColor") ? unsetByNone(this.chains.switches, value) : undefined;

  private tableLayers(table: Markup, id: string, label: string, view: ValuesView): Layer[] {
    const { chains, unset: inactive } = this;
    return [
      ...localLayers({ id, holder: "table", inactive }, label, view(table.values)),
      ...chains.layers(chains.applied(table).style, { ...appliedSpec(chains, table), inactive }, this.viewed(view)),
    ];
  }

  private regionLayers(table: Markup, { name, label, passesOverColumn }: Region): Layer[] {
    const { chains } = this;
    const style = chains.find(CELL, this.settingsOf(table)(name));
    if (!style || style.baseline) return [];
    const clause = `the table style ${chains.applied(table).style?.name} gives its ${label} the cell style ${style.name}`;
    const because = (block: Block): string =>
      block.style === style.id ? clause : `${clause}, which takes it from ${block.label}`;
    const assumed = passesOverColumn ? ASSUMED.headerAsBody : undefined;
    const spec = {
      id: "region-cell-style",
      kind: "style",
      caption: label,
      inactive: this.unset,
      because,
      assumed,
    } as const;
    return chains.layers(style, spec, this.viewed(aliased));
  }

  private bandLayers(table: Markup, { prefix, turn, axis }: Band): Layer[] {
    const { chains } = this;
    const caption = `${turn} alternating fill`;
    const because = (block: Block): string =>
      `the table’s fills alternate by ${axis}, and this ${axis} gets the ${turn} fill, set ${block.source === null ? "by hand on the table" : `in ${block.label}`}`;
    const inactive = this.unset;
    const values = bandFill(prefix, table.values);
    const chain = prepend({ source: null, label: "Table, by hand", values, prefix });
    const local: Layer = { id: "table-local", kind: "local", holder: "table", caption, because, inactive, chain };
    const spec = { id: "table-style", kind: "style", caption, because, inactive } as const;
    return [
      ...(values.size > 0 ? [local] : []),
      ...chains.layers(chains.applied(table).style, spec, this.banded(prefix)),
    ];
  }
}
