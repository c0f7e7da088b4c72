import type { Page, PageLayer, Spread } from "../../../cascade/pages.ts";
import { childNamed, type XmlElement } from "../../../container/xml-tree.ts";
import {
  combined,
  IDENTITY,
  inverse,
  type Matrix,
  type Rect,
  transformedRect,
  translation,
} from "../../../lib/geometry.ts";
import { matrixIn } from "./geometry.ts";
import { withoutKey } from "./names.ts";
import type { Preferences } from "./preferences.ts";
import { numbersIn } from "./trees.ts";

/** InDesign's own default, US Letter. */
const DEFAULT_SIZE = { width: 612, height: 792 };
const NONE_OVERRIDDEN: ReadonlySet<string> = new Set();

/** What a page says of its parent, which may be read after it. */
interface Basis {
  /** From the page's own coordinates to its spread's. */
  transform: Matrix;
  parentId: string | undefined;
  parentTransform: Matrix;
}

/** Reads the pages of spreads, and bases each on its parent. */
export class PageReader {
  readonly layers = new Map<string | undefined, PageLayer>();
  private readonly preferences: Preferences;
  private readonly sectionMarkers = new Map<string | undefined, string>();
  private readonly parents = new Map<string | undefined, Spread>();
  private readonly bases = new Map<Page, Basis>();
  private readonly awaitingParent = new Set<Page>();
  private sectionMarker: string | undefined;

  constructor(designMap: XmlElement, preferences: Preferences) {
    this.preferences = preferences;
    for (const { name, attributes } of designMap.children) {
      const { Self, Name = "", Visible, Printable, PageStart, Marker = "" } = attributes;
      if (name === "Section") this.sectionMarkers.set(PageStart, Marker);
      if (name !== "Layer") continue;
      const [visible, printable] = [Visible !== "false", Printable !== "false"];
      this.layers.set(Self, { name: withoutKey(Name), visible, printable, order: this.layers.size });
    }
  }

  /** The spread has no shapes yet. `before` counts the document's spreads and pages so far. */
  read(element: XmlElement, before: { spreads: number; pages: number }): Spread {
    const { Self, Name = "", NamePrefix = withoutKey(Name), ShowMasterItems, BindingLocation } = element.attributes;
    const isParent = element.name === "MasterSpread";
    const spread: Spread = { index: isParent ? -1 : before.spreads, isParent, name: NamePrefix, pages: [], shapes: [] };
    const elements = element.children.filter(({ name }) => name === "Page");
    const leftOfSpine = numbersIn(BindingLocation)[0] ?? Math.floor(elements.length / 2);
    for (const [position, each] of elements.entries()) {
      const { attributes } = each;
      const { bounds, transform } = this.trimOf(each, position, elements.length, leftOfSpine);
      const index = isParent ? -1 : before.pages + position;
      const isLeft = bounds.right < 1;
      if (!isParent) this.sectionMarker = this.sectionMarkers.get(attributes.Self) ?? this.sectionMarker;
      const page: Page = {
        index,
        name: attributes.Name || (isParent ? NamePrefix : String(index + 1)),
        spread,
        bounds,
        margins: marginsOf(each, bounds, isLeft),
        isLeft,
        sectionMarker: this.sectionMarker,
        overridden: attributes.OverrideList ? new Set(attributes.OverrideList.split(/\s+/)) : NONE_OVERRIDDEN,
      };
      const parentId =
        ShowMasterItems === "false" || attributes.AppliedMaster === "n" ? undefined : attributes.AppliedMaster;
      this.bases.set(page, { transform, parentId, parentTransform: matrixIn(attributes.MasterPageTransform) });
      if (parentId !== undefined && !this.base(page)) this.awaitingParent.add(page);
      spread.pages.push(page);
    }
    if (isParent) {
      this.parents.set(Self, spread);
      for (const page of this.awaitingParent) if (this.base(page)) this.awaitingParent.delete(page);
    }
    return spread;
  }

  private trimOf(
    page: XmlElement,
    position: number,
    count: number,
    leftOfSpine: number,
  ): { bounds: Rect; transform: Matrix } {
    const [top = 0, left = 0, bottom = 0, right = 0] = numbersIn(page.attributes.GeometricBounds);
    const stated = matrixIn(page.attributes.ItemTransform);
    if (bottom > top && right > left && inverse(stated))
      return { bounds: transformedRect({ left, top, right, bottom }, stated), transform: stated };
    // CS4 gives a page no bounds. The spine is at x = 0, and pages that do not face each other are centred on it.
    const { preferences } = this;
    const size = (name: string): number => Math.max(0, preferences.number("DocumentPreference", name) ?? 0);
    const [width, height] = [size("PageWidth") || DEFAULT_SIZE.width, size("PageHeight") || DEFAULT_SIZE.height];
    const facing = preferences.get("DocumentPreference", "FacingPages") !== "false";
    const fromRight = preferences.get("DocumentPreference", "PageBinding") === "RightToLeft";
    const steps = position - (facing ? leftOfSpine : count / 2);
    const transform = translation((fromRight ? -steps - 1 : steps) * width, -height / 2);
    return { bounds: transformedRect({ left: 0, top: 0, right: width, bottom: height }, transform), transform };
  }

  /** False while its parent has not been read. */
  private base(page: Page): boolean {
    const { transform, parentId, parentTransform } = this.bases.get(page) as Basis;
    const pages = this.parents.get(parentId)?.pages;
    const parent = pages?.find(({ isLeft }) => isLeft === page.isLeft) ?? pages?.[0];
    if (!parent) return false;
    const toParentPage = inverse((this.bases.get(parent) as Basis).transform) ?? IDENTITY;
    page.parent = { page: parent, transform: combined(toParentPage, parentTransform, transform) };
    return true;
  }
}

/** On facing pages `Left` is the inside margin. */
function marginsOf(page: XmlElement, { left, top, right, bottom }: Rect, isLeft: boolean): Rect {
  const margin = (side: string): number => numbersIn(childNamed(page, "MarginPreference")?.attributes[side])[0] ?? 0;
  return {
    left: left + margin(isLeft ? "Right" : "Left"),
    top: top + margin("Top"),
    right: right - margin(isLeft ? "Left" : "Right"),
    bottom: bottom - margin("Bottom"),
  };
}
