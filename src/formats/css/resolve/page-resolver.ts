import { entryOf } from "../../../lib/maps.ts";
import { type Element, labelOf } from "../read/page/element.ts";
import { hintsOf } from "../read/page/hints.ts";
import type { Page } from "../read/page/site.ts";
import { keysOf, matchesIn, type SelectorMatch } from "../read/sheet/match.ts";
import { DEFAULT_FLOW, type Flow } from "../vocabulary/logical.ts";
import { ElementStyle, type PageEnvironment } from "./element-style.ts";
import type { RuleEdit } from "./longhands.ts";
import type { PageSheets } from "./page-sheets.ts";
import { compareRanks } from "./rank.ts";
import {
  attributeId,
  hintLayers,
  type LayerContext,
  type RuleLayer,
  ruleLayers,
  styleAttributeLayers,
} from "./rule-layers.ts";
import type { CssSettings } from "./settings.ts";

/** A matched rule under this page's sheets. */
interface MatchedRule {
  number: number;
  layers: Map<Flow, RuleLayer[]>;
}

/** Browsers centre a header cell only where it would otherwise have the initial alignment. */
function unlessAligned(layer: RuleLayer): RuleLayer {
  if (layer.rank.origin !== "user-agent" || layer.rank.kind !== "rule") return layer;
  const reason = "a header cell is centred only where it inherits no alignment";
  return { ...layer, inactive: (name, ...rest) => (name === "text-align" ? reason : layer.inactive?.(name, ...rest)) };
}

/** Gives each element of a page its style, on demand. Elements that must resolve alike share one. */
export class PageResolver {
  readonly page: Page;
  readonly sheets: PageSheets;
  private readonly context: Omit<LayerContext, "flow">;
  private readonly environment: PageEnvironment;
  private readonly styles = new Map<Element, ElementStyle>();
  private readonly shared = new Map<ElementStyle | undefined, Map<string, ElementStyle>>();
  private readonly matched = new Map<SelectorMatch, MatchedRule>();
  private readonly noAttribute: RuleLayer[];

  constructor(page: Page, sheets: PageSheets, { switches, device }: CssSettings, edits: Map<string, RuleEdit[]>) {
    this.page = page;
    this.sheets = sheets;
    this.context = { switches, edits, quirks: page.mode === "quirks", laterKeywords: switches.laterKeywords };
    this.environment = {
      viewport: device.viewport,
      colourScheme: page.colourScheme,
      registrations: sheets.registrations,
    };
    this.noAttribute = styleAttributeLayers("", undefined, { ...this.context, flow: DEFAULT_FLOW });
  }

  styleOf(element: Element, pseudoElement?: string): ElementStyle {
    const waiting: Element[] = [];
    for (let each: Element | undefined = element; each && !this.styles.has(each); each = each.parent)
      waiting.push(each);
    for (const each of waiting.reverse())
      this.styles.set(each, this.resolve(each, each.parent && this.styles.get(each.parent)));
    const style = this.styles.get(element) as ElementStyle;
    return pseudoElement ? this.resolve(element, style, pseudoElement) : style;
  }

  private matchedOf(match: SelectorMatch): MatchedRule {
    return entryOf(this.matched, match, () => ({ number: this.matched.size, layers: new Map() }));
  }

  private layersOf(match: SelectorMatch, flow: Flow): RuleLayer[] {
    const uses = this.sheets.uses.get(match.rule.sheet) ?? [];
    return entryOf(this.matchedOf(match).layers, flow, () =>
      uses.flatMap((use) => ruleLayers(match, use, { ...this.context, flow })),
    );
  }

  /** Undefined where the element has no formatting in its attributes, and so can share its style. */
  private attributeLayers(element: Element): ((flow: Flow) => RuleLayer[]) | undefined {
    const tag = { origin: { part: this.page.path, at: element.number }, line: element.line };
    const [style, hints] = [element.attributes.get("style"), hintsOf(element)];
    if (style === undefined && hints.length === 0 && !this.context.edits.has(attributeId(tag.origin))) return undefined;
    return (flow) => [
      ...styleAttributeLayers(style ?? "", tag, { ...this.context, flow }),
      ...hintLayers(hints, tag, { ...this.context, flow }),
    ];
  }

  private resolve(element: Element, parent: ElementStyle | undefined, pseudoElement?: string): ElementStyle {
    const keys = keysOf(element);
    const matches = [...this.sheets.uses.keys()].flatMap((sheet) =>
      matchesIn(sheet, element, keys, this.page.mode, pseudoElement),
    );
    const name = pseudoElement ? `::${pseudoElement}` : element.name;
    const named = { name, label: labelOf(element) + (pseudoElement ? name : "") };
    const own = pseudoElement ? undefined : this.attributeLayers(element);
    const inFlow = (flow: Flow): ElementStyle => {
      const attributes = own?.(flow) ?? (pseudoElement ? [] : this.noAttribute);
      const layers = [...attributes, ...matches.flatMap((match) => this.layersOf(match, flow))].sort((a, b) =>
        compareRanks(b.rank, a.rank),
      );
      const aligned = name === "th" && parent?.text("text-align") !== "start";
      return new ElementStyle(named, parent, aligned ? layers.map(unlessAligned) : layers, this.environment, flow);
    };
    // The direction decides which side `margin-inline-start` is, and is itself found by the cascade.
    const create = (): ElementStyle => {
      const style = inFlow(parent?.flow ?? DEFAULT_FLOW);
      if (!style.layers.some((layer) => layer.longhand("direction") ?? layer.longhand("writing-mode"))) return style;
      const flow = `${style.text("writing-mode")} ${style.text("direction")}`;
      return flow === style.flow ? style : inFlow(flow);
    };
    if (own) return create();
    const key = `${named.label} ${matches.map((match) => this.matchedOf(match).number)}`;
    return entryOf(
      entryOf(this.shared, parent, () => new Map()),
      key,
      create,
    );
  }
}
