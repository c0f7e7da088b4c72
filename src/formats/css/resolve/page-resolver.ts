import { entryOf } from "../../../lib/maps.ts";
import type { Element } from "../read/page/element.ts";
import type { Hint } from "../read/page/hints.ts";
import type { Page } from "../read/page/site.ts";
import { DEFAULT_FLOW, type Flow } from "../vocabulary/logical.ts";
import { ElementStyle, type PageEnvironment } from "./element-style.ts";
import type { RuleEdit } from "./longhands.ts";
import type { MatchedRule, PageRules } from "./page-rules.ts";
import type { PageSheets } from "./page-sheets.ts";
import { compareRanks } from "./rank.ts";
import { attributeId, hintLayers, type LayerContext, type RuleLayer, styleAttributeLayers } from "./rule-layers.ts";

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
  private readonly rules: PageRules;
  private readonly context: Omit<LayerContext, "flow">;
  private readonly environment: PageEnvironment;
  private readonly styles = new Map<Element, ElementStyle>();
  private readonly shared = new Map<ElementStyle | undefined, Map<string, ElementStyle>>();
  private readonly edited = new Map<MatchedRule, Map<Flow, RuleLayer[]>>();
  private readonly noAttribute: RuleLayer[];

  constructor(rules: PageRules, edits: Map<string, RuleEdit[]>) {
    const { page, sheets, settings } = rules;
    this.rules = rules;
    this.page = page;
    this.sheets = sheets;
    this.context = { ...rules.context, edits };
    this.environment = {
      viewport: settings.device.viewport,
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

  private layersOf(rule: MatchedRule, flow: Flow): RuleLayer[] {
    const byFlow = this.context.edits.has(rule.id) ? entryOf(this.edited, rule, () => new Map()) : rule.layers;
    return entryOf(byFlow, flow, () => this.rules.layersOf(rule, { ...this.context, flow }));
  }

  /** Undefined where the element has no formatting in its attributes, and so can share its style. */
  private attributeLayers(element: Element, hints: Hint[]): ((flow: Flow) => RuleLayer[]) | undefined {
    const tag = { origin: { part: this.page.path, at: element.number }, line: element.line };
    const style = element.attributes.get("style");
    const isEdited = this.context.edits.size > 0 && this.context.edits.has(attributeId(tag.origin));
    if (style === undefined && hints.length === 0 && !isEdited) return undefined;
    return (flow) => [
      ...styleAttributeLayers(style ?? "", tag, { ...this.context, flow }),
      ...hintLayers(hints, tag, { ...this.context, flow }),
    ];
  }

  private resolve(element: Element, parent: ElementStyle | undefined, pseudoElement?: string): ElementStyle {
    const matched = this.rules.of(element, pseudoElement);
    const own = pseudoElement ? undefined : this.attributeLayers(element, matched.hints);
    const inFlow = (flow: Flow): ElementStyle => {
      const layers = own?.(flow) ?? (pseudoElement ? [] : this.noAttribute.slice());
      for (const rule of matched.rules) for (const layer of this.layersOf(rule, flow)) layers.push(layer);
      layers.sort((a, b) => compareRanks(b.rank, a.rank));
      const aligned = matched.name === "th" && parent?.text("text-align") !== "start";
      return new ElementStyle(matched, parent, aligned ? layers.map(unlessAligned) : layers, this.environment, flow);
    };
    // The direction decides which side `margin-inline-start` is, and is itself found by the cascade.
    const create = (): ElementStyle => {
      const style = inFlow(parent?.flow ?? DEFAULT_FLOW);
      if (!style.declares("direction") && !style.declares("writing-mode")) return style;
      const flow = `${style.text("writing-mode")} ${style.text("direction")}`;
      return flow === style.flow ? style : inFlow(flow);
    };
    if (own) return create();
    return entryOf(
      entryOf(this.shared, parent, () => new Map()),
      matched.key,
      create,
    );
  }
}
