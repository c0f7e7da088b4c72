import type { Path } from "../cascade/pages.ts";
import { type Child, element, type NewAttributes, type NewElement, raw } from "../container/xml-node.ts";
import { OBJECT } from "../formats/idml/kinds.ts";
import { pathGeometry } from "../formats/idml/write/elements.ts";
import { groupBy } from "../lib/maps.ts";
import type { ItemSpec, PageSpec } from "./idml-spec.ts";
import { formatted, styleId } from "./idml-xml.ts";

/** A5, in points. */
const PAGE_SIZE = [420, 595] as const;
const MARGIN = 36;
const GAP = 12;

/** For each text frame, the attributes that name its neighbours. */
type Threads = ReadonlyMap<ItemSpec, NewAttributes>;

const asPage = (page: ItemSpec[] | PageSpec): PageSpec => (Array.isArray(page) ? { items: page } : page);
const withChildren = (item: ItemSpec): ItemSpec[] => [item, ...(item.children ?? []).flatMap(withChildren)];

function threadsOf(pages: PageSpec[]): Threads {
  const frames = pages.flatMap(({ items = [] }) => items.flatMap(withChildren)).filter(({ story }) => story);
  return new Map(
    [...groupBy(frames, ({ story }) => story).values()].flatMap((thread) =>
      thread.map((frame, index): [ItemSpec, NewAttributes] => [
        frame,
        { PreviousTextFrame: thread[index - 1]?.id ?? "n", NextTextFrame: thread[index + 1]?.id ?? "n" },
      ]),
    ),
  );
}

function pathElement({ open, points }: Path): NewElement {
  const written = (point: readonly number[]): string => point.map((each) => Number(each.toFixed(2))).join(" ");
  const elements = points.map(({ at, before, after }) =>
    element("PathPointType", { Anchor: written(at), LeftDirection: written(before), RightDirection: written(after) }),
  );
  return element("GeometryPathType", { PathOpen: open }, [element("PathPointArray", {}, elements)]);
}

/** `pageLeft` is where its page starts on the spread. */
export function itemElement(item: ItemSpec, threads?: Threads, pageLeft = 0): NewElement {
  const { id, story, type = story ? "TextFrame" : "Rectangle", bounds = [36, 36, 559, 384] } = item;
  const [a, b, c, d, x, y] = item.transform ?? [1, 0, 0, 1, 0, 0];
  const own = {
    Self: id,
    ParentStory: story,
    ...threads?.get(item),
    AppliedObjectStyle: styleId(OBJECT, item.style),
    ItemTransform: [a, b, c, d, x + pageLeft, y].join(" "),
  };
  const children = (item.children ?? []).map((child) => itemElement(child, threads));
  const outline = item.paths ? element("PathGeometry", {}, item.paths.map(pathElement)) : pathGeometry(bounds);
  return formatted(type, own, item, [...children, raw(item.xml)], [type !== "Group" && outline]);
}

/** The pages side by side, then their items. */
function spreadChildren(pages: PageSpec[], threads: Threads): Child[] {
  const pageElements: NewElement[] = [];
  const itemElements: Child[] = [];
  let left = 0;
  for (const { name, size: [width, height] = PAGE_SIZE, values, items = [], xml } of pages) {
    const own = {
      Self: `page-${name}`,
      Name: name,
      GeometricBounds: `0 0 ${height} ${width}`,
      ItemTransform: `1 0 0 1 ${left} 0`,
    };
    pageElements.push(formatted("Page", own, { values }));
    for (const item of items) itemElements.push(itemElement(item, threads, left));
    itemElements.push(raw(xml));
    left += width;
  }
  return [...pageElements, ...itemElements];
}

const isPlaced = ({ bounds, paths }: ItemSpec): boolean => (bounds ?? paths) !== undefined;

/** Items without bounds share the height between the margins. */
function withBounds(page: PageSpec): PageSpec {
  const { size: [width, height] = PAGE_SIZE, items = [] } = page;
  const step = (height - 2 * MARGIN + GAP) / items.filter((item) => !isPlaced(item)).length;
  let top = MARGIN - step;
  const placed = (item: ItemSpec): ItemSpec => {
    top += step;
    return { ...item, bounds: [top, MARGIN, top + Math.max(step - GAP, step / 2), width - MARGIN] };
  };
  return { ...page, items: items.map((item) => (isPlaced(item) ? item : placed(item))) };
}

export function spreadElements(given: (ItemSpec[] | PageSpec)[], hasParent: boolean): NewElement[] {
  const pages = given.map(asPage).map((page, index) => ({
    name: String(index + 1),
    ...withBounds(page),
    values: { AppliedMaster: hasParent ? "parent" : "n", ...page.values },
  }));
  const threads = threadsOf(pages);
  const spreads: PageSpec[][] = [];
  for (const page of pages) {
    const last = spreads.at(-1);
    if (page.facing && last) last.push(page);
    else spreads.push([page]);
  }
  return spreads.map((members, index) => {
    const own = { Self: `s${index + 1}`, PageCount: members.length };
    return formatted("Spread", own, { values: members[0]?.spreadValues }, spreadChildren(members, threads));
  });
}

export function parentSpreadElement(given: ItemSpec[] | PageSpec): NewElement {
  const pages = [{ name: "A", ...withBounds(asPage(given)) }];
  const own = { Self: "parent", Name: "A-Parent", NamePrefix: "A" };
  return element("MasterSpread", own, spreadChildren(pages, threadsOf(pages)));
}
