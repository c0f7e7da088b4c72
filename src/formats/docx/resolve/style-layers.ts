import { type Block, type Chain, prepend } from "../../../cascade/chain.ts";
import type { Markup, Role } from "../../../cascade/markup.ts";
import type { Overlay } from "../../../cascade/overlay.ts";
import type { Layer } from "../../../cascade/stack.ts";
import { blockOfStyle, type Style } from "../../../cascade/style.ts";
import { StyleGraph } from "../../../cascade/style-graph.ts";
import { entryOf } from "../../../lib/maps.ts";
import { capitalised } from "../../../lib/wording.ts";
import type { AppliedStyle } from "../../format.ts";
import { isSuppliedDefault } from "../read/built-in-styles.ts";
import type { Definitions } from "../read/parts.ts";
import { BlockValues, declaresAnything, type Scope } from "./block-values.ts";
import { regionPrefix } from "./regions.ts";

const DOCUMENT_DEFAULTS = "document-defaults";
const KIND_OF_ROLE: Partial<Record<Role, string>> = { run: "character", paragraph: "paragraph", table: "table" };

const WORD_DEFAULTS: ReadonlyMap<string, string> = new Map([
  ["rPr.sz", "20"],
  ["rPr.rFonts.ascii", "Times New Roman"],
  ["tblPr.tblLook.firstRow", "true"],
  ["tblPr.tblLook.firstColumn", "true"],
  ["tblPr.tblLook.noVBand", "true"],
]);

function wordDefaults(scope: Scope): Layer {
  const block = { source: null, label: "Word’s own", values: new BlockValues(WORD_DEFAULTS, scope), baseline: true };
  return {
    id: "default",
    kind: "default",
    caption: "default",
    chain: prepend(block),
    because: () => "nothing in the document sets it, so Word uses its own default",
    assumed: "The file does not state this value. Word’s own default is assumed, and may differ between versions.",
  };
}

/** The layers that styles, defaults and direct formatting give, each made once. */
export class StyleLayers {
  readonly graph: StyleGraph;
  readonly textDefaults: Layer[];
  readonly tableDefaults = wordDefaults("table");
  private readonly defaults: Map<string, string>;
  private readonly chains = new Map<string, (style: Style) => Chain>();
  private readonly locals = new Map<Markup, Layer[]>();
  private readonly characters = new Map<Style, Layer[]>();

  constructor({ sheet }: Definitions, overlay: Overlay) {
    this.graph = new StyleGraph(sheet.styles.map((style) => overlay.style(style)));
    this.defaults = sheet.defaults;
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
      wordDefaults("text"),
    ];
  }

  applied({ role, style: id }: Markup): AppliedStyle {
    const kind = KIND_OF_ROLE[role];
    if (kind === undefined) return { style: undefined };
    const named = this.graph.get(id);
    if (named?.kind === kind) return { style: named };
    const fallback = this.graph.get(this.defaults.get(kind));
    const style = fallback?.kind === kind ? fallback : undefined;
    if (id === null || isSuppliedDefault(id, this.defaults)) return { style };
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
      return [{ id: "character-style", kind: "character", caption: "character style", chain, holder: "run" }];
    });
  }
}
