import { entryOf } from "../../../lib/maps.ts";
import { type Element, labelOf } from "../read/page/element.ts";
import { type Hint, hintsOf } from "../read/page/hints.ts";
import type { Page, Site } from "../read/page/site.ts";
import { keysOf, matchesIn, type SelectorMatch } from "../read/sheet/match.ts";
import type { Flow } from "../vocabulary/logical.ts";
import type { ElementName } from "./element-style.ts";
import { PageSheets } from "./page-sheets.ts";
import { type LayerContext, type RuleLayer, ruleId, ruleLayers } from "./rule-layers.ts";
import type { CssSettings } from "./settings.ts";

/** A rule that matches some element of the page. */
export interface MatchedRule {
  id: string;
  number: number;
  match: SelectorMatch;
  /** Without any edit. */
  layers: Map<Flow, RuleLayer[]>;
}

export interface MatchedElement extends ElementName {
  rules: MatchedRule[];
  hints: Hint[];
  /** Equal for elements with the same label and rules. */
  key: string;
}

/** Which rules meet each element of a page. No what-if changes that, so all of them share it. */
export class PageRules {
  readonly page: Page;
  readonly sheets: PageSheets;
  readonly settings: CssSettings;
  /** Without any edit. */
  readonly context: Omit<LayerContext, "flow">;
  private readonly rules = new Map<SelectorMatch, MatchedRule>();
  private readonly elements = new Map<Element, MatchedElement>();

  constructor(site: Site, page: Page, settings: CssSettings) {
    const { switches } = settings;
    this.page = page;
    this.sheets = new PageSheets(site, page, settings);
    this.settings = settings;
    this.context = {
      switches,
      edits: new Map(),
      quirks: page.mode === "quirks",
      laterKeywords: switches.laterKeywords,
    };
  }

  of(element: Element, pseudoElement?: string): MatchedElement {
    if (pseudoElement) return this.match(element, pseudoElement);
    return entryOf(this.elements, element, () => this.match(element));
  }

  /** One set for each time that its sheet enters the page. */
  layersOf({ match }: MatchedRule, context: LayerContext): RuleLayer[] {
    return (this.sheets.uses.get(match.rule.sheet) ?? []).flatMap((use) => ruleLayers(match, use, context));
  }

  private match(element: Element, pseudoElement?: string): MatchedElement {
    const keys = keysOf(element);
    const rules: MatchedRule[] = [];
    for (const sheet of this.sheets.uses.keys())
      for (const match of matchesIn(sheet, element, keys, this.page.mode, pseudoElement))
        rules.push(this.ruleOf(match));
    const name = pseudoElement ? `::${pseudoElement}` : element.name;
    const label = labelOf(element) + (pseudoElement ? name : "");
    const hints = pseudoElement ? [] : hintsOf(element);
    return { name, label, rules, hints, key: `${label} ${rules.map(({ number }) => number)}` };
  }

  private ruleOf(match: SelectorMatch): MatchedRule {
    const { rules } = this;
    return entryOf(rules, match, () => ({ id: ruleId(match.rule), number: rules.size, match, layers: new Map() }));
  }
}

/** A site under one choice of settings. */
export class SiteRules {
  readonly settings: CssSettings;
  private readonly site: Site;
  private readonly pages = new Map<Page, PageRules>();

  constructor(site: Site, settings: CssSettings) {
    this.site = site;
    this.settings = settings;
  }

  of(page: Page): PageRules {
    return entryOf(this.pages, page, () => new PageRules(this.site, page, this.settings));
  }
}
