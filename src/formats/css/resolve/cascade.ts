import type { Content, Item } from "../../../cascade/content.ts";
import type { Finding } from "../../../cascade/finding.ts";
import { enclosing, type Formatting } from "../../../cascade/markup.ts";
import type { Edit } from "../../../cascade/overlay.ts";
import type { Stack } from "../../../cascade/stack.ts";
import type { Style } from "../../../cascade/style.ts";
import type { StyleGraph } from "../../../cascade/style-graph.ts";
import { entryOf } from "../../../lib/maps.ts";
import { counted } from "../../../lib/wording.ts";
import type { AppliedStyle, Cascade, Control, LayoutRequest } from "../../format.ts";
import { FaultList, linkFindings } from "../findings.ts";
import { itemIndexOf, type Target } from "../read/content.ts";
import type { Page, Site } from "../read/page/site.ts";
import type { Sheet } from "../read/sheet/sheet.ts";
import type { ElementStyle } from "./element-style.ts";
import { sheetGraph } from "./graph.ts";
import { layoutOf } from "./layout.ts";
import { type Dialect, editsByRule } from "./longhands.ts";
import { PageResolver } from "./page-resolver.ts";
import { PageSheets, type SheetUse } from "./page-sheets.ts";
import { attributeId } from "./rule-layers.ts";
import { controlsOf, type Settings } from "./settings.ts";
import { stackOf } from "./stack.ts";

/** The document as it has been read so far. */
export interface Pages {
  site: Site;
  content: Content;
  /** By item. */
  targets: Target[];
}

export class CssCascade implements Cascade {
  private readonly pages: Pages;
  private readonly settings: Settings;
  private readonly edits: readonly Edit[];
  private readonly resolvers = new Map<Page, PageResolver>();
  private readonly stacks = new Map<ElementStyle, Stack>();
  private builtGraph: StyleGraph | undefined;

  constructor(pages: Pages, settings: Settings, edits: readonly Edit[]) {
    this.pages = pages;
    this.settings = settings;
    this.edits = edits;
  }

  get graph(): StyleGraph {
    if (this.builtGraph) return this.builtGraph;
    const applied = new Set(this.allUses().flatMap(({ sheet, inactive }) => (inactive ? [] : sheet.id)));
    this.builtGraph = sheetGraph(this.pages.site, this.settings.userSheet, ({ id }) => applied.has(id));
    return this.builtGraph;
  }

  get controls(): Control[] {
    const names = new Set(this.allResolvers().flatMap(({ sheets }) => [...sheets.names]));
    return controlsOf(this.pages.site, this.settings, [...names]);
  }

  /** Rules pick their elements; an element names no style. */
  applied(): AppliedStyle {
    return { style: undefined };
  }

  stack(formatting: Formatting): Stack {
    const { resolver, style } = this.resolve(formatting);
    return entryOf(this.stacks, style, () => stackOf(style, this.notesOn(resolver)));
  }

  isBeyondEdits(formatting: Formatting): boolean {
    return !this.resolve(formatting).style.edited;
  }

  styleStack({ id, absent }: Style): Stack {
    const uses = this.allUses().filter(({ sheet }) => sheet.id === id);
    const [use] = uses;
    if (!use)
      return {
        layers: [],
        notes: [
          absent
            ? "This sheet is not there, so its rules are left out."
            : "Select an element to see which rules reach it.",
        ],
      };
    const { sheet, layer } = use;
    const notes = [
      `It has ${counted(sheet.rules.length, "rule")}. Select an element to see which of them reach it.`,
      uses.every(({ inactive }) => inactive) && `It does not apply: ${use.inactive}.`,
      layer.name && `It is imported into the layer ${layer.name}.`,
      this.pages.site.guesses.get(sheet),
    ];
    return { layers: [], notes: notes.flatMap((note) => note || []) };
  }

  findings(): Finding[] {
    const { site, content, targets } = this.pages;
    const dialectOf = ({ mode }: Page): Dialect => ({
      quirks: mode === "quirks",
      laterKeywords: this.settings.switches.laterKeywords,
    });
    const faults = new FaultList();
    const seen = new Set<Sheet>();
    for (const { page, sheets } of this.allResolvers()) {
      for (const sheet of sheets.uses.keys()) {
        if (sheet.origin !== "user-agent" && !seen.has(sheet)) faults.addSheet(sheet, dialectOf(page));
        seen.add(sheet);
      }
      for (const [unread, sheet] of sheets.unread) faults.addUnreadImport(sheet, unread);
    }
    for (const [index, target] of targets.entries())
      if (!target.pseudoElement && target.element.attributes.has("style"))
        faults.addStyleAttribute(target, content.items[index] as Item, dialectOf(target.page));
    return [...site.findings, ...linkFindings(site), ...faults.findings()];
  }

  layout(item: Item): LayoutRequest | { unavailable: string } {
    const target = this.pages.targets[item.index] as Target;
    return layoutOf(this.resolverOf(target.page), target);
  }

  private resolve(formatting: Formatting): { resolver: PageResolver; style: ElementStyle } {
    const { markup } = enclosing(formatting, "element") as Formatting;
    const { page, element, pseudoElement } = this.pages.targets[itemIndexOf(markup)] as Target;
    const resolver = this.resolverOf(page);
    return { resolver, style: resolver.styleOf(element, pseudoElement) };
  }

  private notesOn({ page, sheets }: PageResolver): string[] {
    const guesses = [...this.pages.site.guesses].filter(([sheet]) => sheets.uses.has(sheet)).map(([, note]) => note);
    return page.mode === "quirks"
      ? [...guesses, "The page has no modern doctype, so browsers read it by their older, looser rules."]
      : guesses;
  }

  private resolverOf(page: Page): PageResolver {
    return entryOf(this.resolvers, page, () => {
      const edits = editsByRule(this.edits, (index) => {
        const target = this.pages.targets[index];
        return target && !target.pseudoElement
          ? attributeId({ part: target.page.path, at: target.element.number })
          : "";
      });
      return new PageResolver(page, new PageSheets(this.pages.site, page, this.settings), this.settings, edits);
    });
  }

  private allResolvers(): PageResolver[] {
    return this.pages.site.pages.map((page) => this.resolverOf(page));
  }

  private allUses(): SheetUse[] {
    return this.allResolvers().flatMap(({ sheets }) => [...sheets.uses.values()].flat());
  }
}
