import { type Block, type Chain, prepend } from "../../../cascade/chain.ts";
import type { Markup, Role } from "../../../cascade/markup.ts";
import { perMarkup } from "../../../cascade/markup.ts";
import type { Overlay } from "../../../cascade/overlay.ts";
import type { Layer } from "../../../cascade/stack.ts";
import { blockOfStyle, type Style } from "../../../cascade/style.ts";
import { StyleGraph } from "../../../cascade/style-graph.ts";
import { entryOf } from "../../../lib/maps.ts";
import { capitalised } from "../../../lib/wording.ts";
import type { AppliedStyle } from "../../format.ts";
import { isFixedStyle, isSuppliedByWord } from "../read/built-in-styles.ts";
import type { Definitions } from "../read/parts.ts";
import { nameInPlaceOfId } from "../read/styles.ts";
import { BlockValues, declaresAnything, type Scope } from "./block-values.ts";
import { regionPrefix } from "./regions.ts";
import { ignoredInFixedStyle, tableDefaults, textDefaults } from "./word-defaults.ts";

const DOCUMENT_DEFAULTS = "document-defaults";
const KIND_OF_ROLE: Partial<Record<Role, string>> = { run: "character", paragraph: "paragraph", table: "table" };

/** The layers that styles, defaults and direct formatting give, each made once. */
export class StyleLayers {
  readonly graph: StyleGraph;
  readonly textDefaults: Layer[];
  readonly tableDefaults = tableDefaults();
  private readonly defaults: Map<string, string>;
  readonly replacements: Map<string, string>;
  private readonly chains = new Map<string, (style: Style) => Chain>();
  private readonly locals = new Map<Markup, Layer[]>();
  private readonly characters = new Map<Style, Layer[]>();

  constructor({ sheet }: Definitions, overlay: Overlay) {
    this.graph = new StyleGraph(overlay.styles(sheet.styles), {
      mistakeIn: (reference) => nameInPlaceOfId(sheet, reference),
    });
    this.defaults = sheet.defaults;
    this.replacements = sheet.replacements;
    const block: Block = {
      source: null,
      label: "Document defaults",
      values: new BlockValues(overlay.blockValues(DOCUMENT_DEFAULTS, sheet.documentDefaults.values), "text"),
      owner: { type: "block", id: DOCUMENT_DEFAULTS },
      origin: sheet.documentDefaults.origin,
      baseline: true,
    };
    const because = (): string => "no style sets it, so it comes from the document’s defaults";
    this.textDefaults = [
      { id: DOCUMENT_DEFAULTS, kind: "default", caption: "default", chain: prepend(block), because },
      textDefaults(sheet.exists),
    ];
  }

  /** The style that Word uses for an id: of several with one name, the last. */
  styleWithId(id: string | null | undefined): Style | undefined {
    return this.graph.get(this.replacements.get(id ?? "") ?? id);
  }

  /** For a layer of character or table styles, whose chain may end in a style that Word fixes. */
  private readonly inactiveIfFixed: Layer["inactive"] = (name, value, block) => {
    const style = this.graph.get(block.style);
    return style && isFixedStyle(style) ? ignoredInFixedStyle(style, (block.prefix ?? "") + name, value) : undefined;
  };

  /** Undefined unless the chain has formatting in such a style, so that other layers pay nothing for the check. */
  inactiveIn(style: Style): Layer["inactive"] {
    const { top } = this.graph.lineageOf(style);
    return top.values.size > 0 && isFixedStyle(top) ? this.inactiveIfFixed : undefined;
  }

  readonly applied = perMarkup((markup) => this.resolve(markup));

  private resolve({ role, style: id }: Markup): AppliedStyle {
    const kind = KIND_OF_ROLE[role];
    if (kind === undefined) return { style: undefined };
    const named = this.styleWithId(id);
    if (named?.kind === kind) return { style: named };
    const fallback = this.graph.get(this.defaults.get(kind));
    const style = fallback?.kind === kind ? fallback : undefined;
    if (id === null) return { style };
    if (isSuppliedByWord(id, kind, this.defaults)) return { style: style && isFixedStyle(style) ? style : undefined };
    const instead =
      style && kind !== "character" ? `Word uses ${style.name} in its place.` : "Word applies no style in its place.";
    const consequence = named ? `There is only a ${named.kind} style of that name. ${instead}` : instead;
    return { style, missing: { kind, name: named?.name ?? id, consequence } };
  }

  /** A style and those above it, as far as they bear on `scope`; with `region`, that region of each. */
  chain(style: Style, scope: Scope, region?: string): Chain {
    const prefix = region && regionPrefix(region);
    return entryOf(this.chains, `${scope} ${region}`, () =>
      this.graph.chains((each) => ({
        ...blockOfStyle(each),
        values: new BlockValues(each.values, scope, prefix),
        prefix,
      })),
    )(style);
  }

  local(markup: Markup): Layer[] {
    return entryOf(this.locals, markup, () => {
      const { role, values } = markup;
      if (values.size === 0) return [];
      const label = role === "run" ? "By hand" : `${capitalised(role)}, by hand`;
      const chain = prepend({ source: null, label, values: new BlockValues(values, "all") });
      const id = role === "paragraph" ? "paragraph-local" : "local";
      return [{ id, kind: "local", caption: "direct formatting", chain, holder: role }];
    });
  }

  character(style: Style | undefined): Layer[] {
    if (!style) return [];
    return entryOf(this.characters, style, () => {
      const chain = this.chain(style, "character");
      if (style.id === this.defaults.get("character") && !declaresAnything(chain)) return [];
      return [
        {
          id: "character-style",
          kind: "character",
          caption: "character style",
          chain,
          holder: "run",
          inactive: this.inactiveIn(style),
        },
      ];
    });
  }
}
