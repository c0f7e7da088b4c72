import type { Block } from "../../../cascade/chain.ts";
import type { Formatting } from "../../../cascade/markup.ts";
import { fold, type Layer } from "../../../cascade/stack.ts";
import type { Style } from "../../../cascade/style.ts";
import { entryOf } from "../../../lib/maps.ts";
import { isFixedStyle } from "../read/built-in-styles.ts";
import { BAND_SIZES } from "../read/table-reader.ts";
import { declaresAnything, type Scope } from "./block-values.ts";
import { type AxisOptions, positionFromTrait, REGION_LABELS, regionsAt } from "./regions.ts";
import type { StyleLayers } from "./style-layers.ts";

export const IGNORED_REGION = "Word ignores a table style’s “whole table” region";

export interface CellRegions {
  style: Style | undefined;
  rows: AxisOptions;
  columns: AxisOptions;
  /** Strongest first. */
  regions: string[];
}

/** What a table style gives to a table, a cell and the text in it. */
export class TableLayers {
  private readonly layers: StyleLayers;
  private readonly byCell = new Map<Formatting, CellRegions>();
  private readonly byRegions = new Map<string, Layer[]>();

  constructor(layers: StyleLayers) {
    this.layers = layers;
  }

  ofTable({ markup }: Formatting): Layer[] {
    const { layers } = this;
    return [...layers.local(markup), ...this.ofStyle(layers.applied(markup).style, "table", []), layers.tableDefaults];
  }

  ofCell(cell: Formatting): Layer[] {
    const { style, regions } = this.regionsOf(cell);
    return [...this.locals(cell), ...this.ofStyle(style, "cell", regions), this.layers.tableDefaults];
  }

  ofText(cell: Formatting): Layer[] {
    const { style, regions } = this.regionsOf(cell);
    return this.ofStyle(style, "text", regions);
  }

  /** Whether the table's style formats text anywhere, or formats one of this cell's regions in any way. */
  formatsText(cell: Formatting): boolean {
    const { style, regions } = this.regionsOf(cell);
    if (!style || isFixedStyle(style)) return false;
    const declares = (scope: Scope, region?: string): boolean =>
      declaresAnything(this.layers.chain(style, scope, region));
    return (
      declares("text") ||
      regions.some((region) => declares("all", region)) ||
      [...REGION_LABELS.keys()].some((region) => region !== "wholeTable" && declares("text", region))
    );
  }

  regionsOf(cell: Formatting): CellRegions {
    return entryOf(this.byCell, cell, () => {
      const style = cell.outer && this.layers.applied(cell.outer.markup).style;
      const layers = [...this.locals(cell), ...this.ofStyle(style, "table", []), this.layers.tableDefaults];
      const value = (name: string): string | undefined => fold({ layers }, name).value;
      const look = (name: string): boolean => value(`tblPr.tblLook.${name}`) === "true";
      const defines = (region: string): boolean =>
        style !== undefined && declaresAnything(this.layers.chain(style, "all", region));
      const axis = (edge: string, noBands: string, size: string, region: string): AxisOptions => ({
        first: look(`first${edge}`),
        last: look(`last${edge}`),
        bandSize: look(noBands) ? 0 : Math.floor(Number(value(size))) || 0,
        defines: { first: defines(`first${region}`), last: defines(`last${region}`) },
      });
      const rows = axis("Row", "noHBand", BAND_SIZES.rows, "Row");
      const columns = axis("Column", "noVBand", BAND_SIZES.columns, "Col");
      const { traits } = cell.markup;
      const regions = regionsAt(
        positionFromTrait(traits.get("row")),
        positionFromTrait(traits.get("column")),
        rows,
        columns,
      );
      return { style, rows, columns, regions };
    });
  }

  private locals({ markup, outer }: Formatting): Layer[] {
    return [...this.layers.local(markup), ...(outer ? this.layers.local(outer.markup) : [])];
  }

  private ofStyle(style: Style | undefined, scope: Scope, regions: string[]): Layer[] {
    if (!style) return [];
    return entryOf(this.byRegions, `${scope} ${regions} ${style.id}`, () => {
      const chain = this.layers.chain(style, scope);
      const regional = [...regions, "wholeTable"].map((region) => this.regionLayer(style, scope, region));
      return [
        ...regional.filter((layer) => declaresAnything(layer.chain)),
        {
          id: "table-style",
          kind: "style",
          caption: "table style",
          chain,
          holder: "table",
          inactive: this.layers.inactiveIn(style),
        },
      ];
    });
  }

  private regionLayer(style: Style, scope: Scope, region: string): Layer {
    const place = REGION_LABELS.get(region)?.toLowerCase();
    const because = (block: Block): string =>
      `the table style ${style.name} ${block.style === style.id ? "sets it" : `inherits it from ${block.label}`} for the ${place}`;
    return {
      id: "table-style",
      kind: "style",
      caption: `table style, ${place}`,
      chain: this.layers.chain(style, scope, region),
      because,
      inactive: region === "wholeTable" ? () => IGNORED_REGION : this.layers.inactiveIn(style),
    };
  }
}
