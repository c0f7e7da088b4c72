import type { Content, Item } from "../../../cascade/content.ts";
import type { Finding } from "../../../cascade/finding.ts";
import { enclosing, type Formatting } from "../../../cascade/markup.ts";
import type { Edit } from "../../../cascade/overlay.ts";
import type { Stack } from "../../../cascade/stack.ts";
import type { Style } from "../../../cascade/style.ts";
import type { StyleGraph } from "../../../cascade/style-graph.ts";
import { entryOf, memoised } from "../../../lib/maps.ts";
import { counted } from "../../../lib/wording.ts";
import type { AppliedStyle, Cascade, Control, LayoutRequest } from "../../format.ts";
import { FINDERS } from "../findings/index.ts";
import type { PageInput, StyleAttribute } from "../findings/input.ts";
import { type ElementRef, itemIndexOf } from "../read/content.ts";
import type { Page, Site } from "../read/page/site.ts";
import { keptRules } from "../read/sheet/sheet.ts";
import { schemeOf } from "../vocabulary/colours.ts";
import type { ParseOptions } from "../vocabulary/validity.ts";
import type { ElementStyle } from "./element-style.ts";
import { NOT_READ, sheetGraph } from "./graph.ts";
import { layoutOf } from "./layout.ts";
import { editsByRule } from "./longhands.ts";
import { PageResolver } from "./page-resolver.ts";
import type { SiteRules } from "./page-rules.ts";
import type { SheetUse } from "./page-sheets.ts";
import { attributeId, declarationsIn } from "./rule-layers.ts";
import { type CssSettings, controlsOf } from "./settings.ts";
import { ElementStack } from "./stack.ts";

/** The document as it has been read so far. */
export interface ParsedSite {
  site: Site;
  content: Content;
  /** By the index of their items. */
  elementRefs: ElementRef[];
}

export class CssCascade implements Cascade {
  private readonly parsed: ParsedSite;
  private readonly rules: SiteRules;
  private readonly settings: CssSettings;
  private readonly edits: readonly Edit[];
  private readonly resolvers = new Map<Page, PageResolver>();
  private readonly stacks = new Map<ElementStyle, Stack>();
  private builtGraph: StyleGraph | undefined;

  constructor(parsed: ParsedSite, rules: SiteRules, edits: readonly Edit[]) {
    this.parsed = parsed;
    this.rules = rules;
    this.settings = rules.settings;
    this.edits = edits;
  }

  get graph(): StyleGraph {
    if (this.builtGraph) return this.builtGraph;
    const applied = new Set(this.allUses().flatMap(({ sheet, inactive }) => (inactive ? [] : sheet.id)));
    this.builtGraph = sheetGraph(this.parsed.site, this.settings.userSheet, ({ id }) => applied.has(id));
    return this.builtGraph;
  }

  get controls(): Control[] {
    const names = new Set(this.allResolvers().flatMap(({ sheets }) => [...sheets.names]));
    return controlsOf(this.parsed.site, this.settings, [...names]);
  }

  /** An element names no style: selectors decide which rules apply to it. */
  applied(): AppliedStyle {
    return { style: undefined };
  }

  stack(formatting: Formatting): Stack {
    const { resolver, style } = this.resolve(formatting);
    return entryOf(this.stacks, style, () => new ElementStack(style, this.notesOn(resolver)));
  }

  isBeyondEdits(formatting: Formatting): boolean {
    return !this.resolve(formatting).style.edited;
  }

  styleStack({ id, absent, badge }: Style): Stack {
    const uses = this.allUses().filter(({ sheet }) => sheet.id === id);
    const [use] = uses;
    if (absent) return { layers: [], notes: ["This sheet is not there, so its rules are left out."] };
    if (badge === NOT_READ) return { layers: [], notes: ["This sheet was not read, so its rules are left out."] };
    if (!use) return { layers: [], notes: ["Select an element to see which rules reach it."] };
    const { sheet, layer } = use;
    const notes = [
      `It has ${counted(keptRules(sheet).length, "rule")}. Select an element to see which of them reach it.`,
      uses.every(({ inactive }) => inactive) && `It does not apply: ${use.inactive}.`,
      layer.name && `It is imported into the layer ${layer.name}.`,
      this.parsed.site.foundByName.get(sheet),
    ];
    return { layers: [], notes: notes.flatMap((note) => note || []) };
  }

  findings(): Finding[] {
    const { site } = this.parsed;
    const input = { site, pages: this.pageInputs(), styleAttributes: this.styleAttributes() };
    return [...site.findings, ...FINDERS.flatMap((find) => find(input))];
  }

  layout(item: Item): LayoutRequest | { unavailable: string } {
    const ref = this.parsed.elementRefs[item.index] as ElementRef;
    return layoutOf(this.resolverOf(ref.page), ref);
  }

  private parseOptionsOf({ mode }: Page): ParseOptions {
    return { quirks: mode === "quirks", laterKeywords: this.settings.switches.laterKeywords };
  }

  private pageInputs(): PageInput[] {
    const seen = new Set(this.parsed.site.neverLoaded);
    return this.allResolvers().map(({ page, sheets: { uses, unread } }) => {
      const sheets = [...uses.keys()].filter((sheet) => sheet.origin !== "user-agent" && !seen.has(sheet));
      for (const sheet of sheets) seen.add(sheet);
      return { sheets, options: this.parseOptionsOf(page), unreadImports: unread };
    });
  }

  private styleAttributes(): StyleAttribute[] {
    const { content, elementRefs } = this.parsed;
    return elementRefs.flatMap(({ page, element, pseudoElement }, index) => {
      const style = pseudoElement ? undefined : element.attributes.get("style");
      if (style === undefined) return [];
      const [item, options] = [content.items[index] as Item, this.parseOptionsOf(page)];
      return { path: page.path, line: element.line, item, declarations: declarationsIn(style), options };
    });
  }

  private resolve(formatting: Formatting): { resolver: PageResolver; style: ElementStyle } {
    const { markup } = enclosing(formatting, "element") as Formatting;
    const { page, element, pseudoElement } = this.parsed.elementRefs[itemIndexOf(markup)] as ElementRef;
    const resolver = this.resolverOf(page);
    return { resolver, style: resolver.styleOf(element, pseudoElement) };
  }

  private readonly notesOn = memoised(({ page, sheets }: PageResolver): string[] => {
    const notes = [...this.parsed.site.foundByName].filter(([sheet]) => sheets.uses.has(sheet)).map(([, note]) => note);
    if (page.mode === "quirks")
      notes.push("The page has no modern doctype, so browsers read it by their older, looser rules.");
    if (schemeOf(page.colourScheme) === "dark")
      notes.push("The page’s color-scheme meta element asks for dark, so the browser’s own colours are its dark ones.");
    return notes;
  });

  private resolverOf(page: Page): PageResolver {
    return entryOf(this.resolvers, page, () => {
      const edits = editsByRule(this.edits, (index) => {
        const ref = this.parsed.elementRefs[index];
        return ref && !ref.pseudoElement ? attributeId({ part: ref.page.path, at: ref.element.number }) : "";
      });
      return new PageResolver(this.rules.of(page), edits);
    });
  }

  private allResolvers(): PageResolver[] {
    return this.parsed.site.pages.map((page) => this.resolverOf(page));
  }

  private allUses(): SheetUse[] {
    return this.allResolvers().flatMap(({ sheets }) => [...sheets.uses.values()].flat());
  }
}
