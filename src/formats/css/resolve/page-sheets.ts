import { entryOf } from "../../../lib/maps.ts";
import { type Page, relationsOf, type SheetElement, type Site } from "../read/page/site.ts";
import { agentSheet } from "../read/sheet/agent-sheet.ts";
import { mediaHolds, splitSheetName, supportsHolds } from "../read/sheet/conditions.ts";
import type { GroupRule, Import, PropertyRegistration, Sheet } from "../read/sheet/sheet.ts";
import { LATE_IMPORT, type SyntaxSlip } from "../read/sheet/slips.ts";
import { CascadeLayer } from "./cascade-layers.ts";
import type { CssSettings } from "./settings.ts";

/** Whether a rule applies, and in which `@layer`, going by the links, imports and at-rules around it. */
export interface Applicability {
  /** Why it does not apply, as a clause. */
  inactive?: string;
  /** The condition that can't be decided, if that is why. */
  undecided?: string;
  /** The mistake in the sheet, if that is why. */
  slip?: SyntaxSlip;
  layer: CascadeLayer;
}

/** One place at which a sheet enters a page. A sheet that is imported twice has two. */
export interface SheetUse extends Applicability {
  sheet: Sheet;
  /** Among the page's uses; an imported sheet comes before its importer. */
  position: number;
  groups: Map<GroupRule, Applicability>;
}

export const DEEPEST_IMPORT = 32;
/** Sheets that import each other twice over would otherwise double at each step. */
export const MOST_IMPORTS = 2000;

/** The sheets of one page under one choice of settings: which apply, in what order, and in which layers. */
export class PageSheets {
  readonly uses = new Map<Sheet, SheetUse[]>();
  /** The alternative sheets on offer. */
  readonly names = new Set<string>();
  readonly registrations = new Map<string, PropertyRegistration>();
  /** Imports that are past a limit, with their sheets. */
  readonly unread = new Map<Import, Sheet>();
  private readonly site: Site;
  private readonly settings: CssSettings;
  private preferred: string | undefined;
  private chosen: string | undefined;
  private off = new Set<string>();
  private count = 0;
  private imports = 0;

  constructor(site: Site, page: Page, settings: CssSettings) {
    this.site = site;
    this.settings = settings;
    // The first walk has no alternative chosen, so it collects their names but none from inside a named sheet.
    this.walk(page);
    const { alternative, off } = settings;
    const offered = [...this.names].some((name) => name.toLowerCase() === alternative?.toLowerCase());
    this.chosen = offered ? alternative : this.preferred;
    this.off = off;
    if (this.chosen !== undefined || off.size > 0) this.walk(page);
  }

  private walk(page: Page): void {
    for (const each of [this.uses, this.registrations, this.unread]) each.clear();
    this.imports = 0;
    for (const sheet of [agentSheet(page.mode === "quirks"), this.settings.userSheet]) {
      const layer = new CascadeLayer();
      if (sheet) this.enter(sheet, { layer }, []);
      layer.assignOrder();
    }
    const layer = new CascadeLayer();
    for (const sheetElement of page.sheetElements) {
      const inactive = this.whyNotLinked(sheetElement);
      if (sheetElement.sheet) this.enter(sheetElement.sheet, { inactive, layer }, []);
    }
    layer.assignOrder();
  }

  private whyNotNamed(name: string, preferable = true): string | undefined {
    const same = (other: string | undefined): boolean =>
      this.settings.switches.namesIgnoreCase ? name.toLowerCase() === other?.toLowerCase() : name === other;
    if (this.chosen === undefined) {
      if (![...this.names].some(same)) this.names.add(name);
      if (preferable) this.preferred ??= name;
    }
    return same(this.chosen) ? undefined : `it belongs to the alternative sheet “${name}”, which is not the one chosen`;
  }

  private whyNotMedia(list: string): string | undefined {
    const { device } = this.settings;
    if (mediaHolds(list, device)) return undefined;
    if (splitSheetName(list).name !== undefined) return `a browser takes the name in ${list} for a broken media query`;
    const size = `${device.viewport.width} × ${device.viewport.height}`;
    return `it is for ${list.replace(/\s+/g, " ")}, and this is ${device.medium} at ${size}`;
  }

  private whyNotMediaOrName(list: string): string | undefined {
    const { media, name } = this.settings.switches.namedSheets
      ? splitSheetName(list)
      : { media: list, name: undefined };
    return (name === undefined ? undefined : this.whyNotNamed(name)) ?? this.whyNotMedia(media);
  }

  private whyNotLinked({ element, refused }: SheetElement): string | undefined {
    if (refused) return refused;
    const { attributes } = element;
    const title = attributes.get("title");
    const alternate = relationsOf(element).includes("alternate");
    if (element.name === "link" && attributes.has("disabled")) return "its link is marked as disabled";
    if (alternate && !title) return "its link is marked as an alternative, but has no title to be chosen by";
    return (title ? this.whyNotNamed(title, !alternate) : undefined) ?? this.whyNotMedia(attributes.get("media") ?? "");
  }

  private applicabilityOf({ name, prelude, unclosed }: GroupRule, outer: Applicability): Applicability {
    if (outer.inactive && !outer.undecided) return outer;
    if (name === "layer")
      return { ...outer, layer: prelude.split(",").map((path) => outer.layer.within(path))[0] ?? outer.layer };
    if (name === "container" || name === "scope") {
      const undecided = `@${name} ${prelude}`.trim();
      return { ...outer, undecided, inactive: `whether ${undecided} holds here is not worked out` };
    }
    let inactive: string | undefined = "@starting-style holds only at the start of a transition";
    if (name === "media") inactive = this.whyNotMediaOrName(prelude);
    if (name === "supports") inactive = whyNotSupported(prelude);
    if (inactive && unclosed) inactive += `; a } is missing, so that @${name} runs to the end of the sheet`;
    return inactive ? { inactive, layer: outer.layer } : outer;
  }

  private follow(found: Import, outer: Applicability, path: Sheet[]): void {
    const { sheet, refused } = this.site.imports.get(found) ?? {};
    const slip = outer.inactive ? outer.slip : found.late ? LATE_IMPORT : undefined;
    const inactive =
      outer.inactive ??
      slip?.reason ??
      refused ??
      this.whyNotMediaOrName(found.media) ??
      (found.supports && whyNotSupported(`(${found.supports})`));
    const layer = found.layer === undefined || inactive ? outer.layer : outer.layer.within(found.layer);
    if (!sheet || path.includes(sheet)) return;
    this.imports += 1;
    if (path.length > DEEPEST_IMPORT || this.imports > MOST_IMPORTS) this.unread.set(found, path.at(-1) as Sheet);
    else this.enter(sheet, { inactive, slip, layer }, path);
  }

  private enter(sheet: Sheet, outer: Applicability, importers: Sheet[]): void {
    const applicability = this.off.has(sheet.id) ? { ...outer, inactive: `${sheet.name} is switched off` } : outer;
    const groups = new Map<GroupRule, Applicability>();
    for (const step of [...sheet.imports, ...sheet.groups].sort((a, b) => a.at - b.at)) {
      if ("href" in step) this.follow(step, applicability, [...importers, sheet]);
      else groups.set(step, this.applicabilityOf(step, (step.outer && groups.get(step.outer)) ?? applicability));
    }
    this.count += 1;
    entryOf(this.uses, sheet, () => []).push({ ...applicability, sheet, position: this.count, groups });
    if (!applicability.inactive) for (const [name, each] of sheet.registrations) this.registrations.set(name, each);
  }
}

function whyNotSupported(condition: string): string | undefined {
  return supportsHolds(condition) ? undefined : `@supports ${condition} does not hold in Chromium`;
}
