import type { MarkupPool } from "../../../cascade/markup.ts";
import type { Shape } from "../../../cascade/pages.ts";
import type { XmlElement } from "../../../container/xml-tree.ts";
import {
  boundsOf,
  combined,
  cornersOf,
  IDENTITY,
  inverse,
  type Matrix,
  type Rect,
  transformed,
} from "../../../lib/geometry.ts";
import { matrixIn, pathsOf } from "./geometry.ts";
import { settingOf, valuesOf } from "./values.ts";

const LABELS = new Map(
  Object.entries({
    TextFrame: "Text frame",
    EndnoteTextFrame: "Endnote frame",
    Rectangle: "Rectangle",
    Oval: "Ellipse",
    Polygon: "Polygon",
    GraphicLine: "Line",
    Group: "Group",
    Image: "Image",
    PDF: "Placed PDF",
    EPS: "Placed EPS",
    SVG: "Placed SVG",
    WMF: "Placed WMF",
    PICT: "Placed PICT",
    ImportedPage: "Placed page",
    EPSText: "Placed text",
    HtmlItem: "HTML",
    Movie: "Movie",
    Sound: "Sound",
    Button: "Button",
    MultiStateObject: "Multi-state object",
    CheckBox: "Check box",
    ComboBox: "Combo box",
    ListBox: "List box",
    RadioButton: "Radio button",
    TextBox: "Text field",
    SignatureField: "Signature field",
  }),
);

const PICTURES = new Set(["Image", "PDF", "EPS", "SVG", "WMF", "PICT", "ImportedPage", "Movie", "HtmlItem"]);

/** How a frame, or a path with text on it, names its neighbours in a thread. */
export interface ThreadLink {
  shape: Shape;
  id: string | undefined;
  storyId: string;
  previous: string | undefined;
  next: string | undefined;
}

/** A shape, with what only the reader needs of it. */
export interface PageItem {
  shape: Shape;
  label: string;
  at: number;
  layerId: string | undefined;
  link: ThreadLink | undefined;
  children: PageItem[];
}

export function isPageItem(name: string): boolean {
  return LABELS.has(name);
}

function typeOf({ name, attributes }: XmlElement, children: PageItem[], flow: XmlElement | undefined): Shape["type"] {
  if (flow) return flow.name === "TextPath" ? "text-path" : "text-frame";
  if (PICTURES.has(name)) return "picture";
  if (children.some(({ shape }) => shape.type === "picture")) return "picture-frame";
  return attributes.ContentType === "GraphicType" && children.length === 0 ? "picture-frame" : "plain";
}

/** In the coordinates of the group, whose transform is `matrix`. */
function boundsAround(children: PageItem[], matrix: Matrix): Rect | undefined {
  const back = inverse(matrix) ?? IDENTITY;
  return boundsOf(
    children.flatMap(({ shape: { bounds, transform } }) =>
      bounds ? cornersOf(bounds).map((corner) => transformed(corner, combined(transform, back))) : [],
    ),
  );
}

function linkOf(shape: Shape, { attributes }: XmlElement): ThreadLink {
  const { Self: id, ParentStory: storyId = "", PreviousTextFrame, NextTextFrame } = attributes;
  const named = (reference: string | undefined): string | undefined => (reference === "n" ? undefined : reference);
  return { shape, id, storyId, previous: named(PreviousTextFrame), next: named(NextTextFrame) };
}

export function readPageItem(element: XmlElement, markups: MarkupPool, outer = IDENTITY): PageItem {
  const { name, attributes, at } = element;
  const transform = combined(matrixIn(attributes.ItemTransform), outer);
  const children = pageItemsIn(element, markups, transform);
  const style = settingOf(element, "AppliedObjectStyle") ?? null;
  const paths = pathsOf(element);
  const outline = boundsOf(paths.flatMap(({ points }) => points.map((point) => point.at)));
  const flow = [element, ...element.children.filter((child) => child.name === "TextPath")].find(
    (each) => each.attributes.ParentStory,
  );
  const shape: Shape = {
    type: !outline && !flow && children.length > 0 ? "group" : typeOf(element, children, flow),
    id: attributes.Self,
    markup: markups.intern({ role: "object", style, values: valuesOf(element) }),
    transform,
    paths,
    bounds: outline ?? boundsAround(children, transform),
    children: children.map((child) => child.shape),
    storyId: flow?.attributes.ParentStory,
  };
  for (const child of shape.children) child.parent = shape;
  const link = flow && linkOf(shape, flow);
  return { shape, label: LABELS.get(name) ?? name, at, layerId: attributes.ItemLayer, link, children };
}

/** The items directly in a spread, a group or a frame. A button keeps its items in states. */
export function pageItemsIn(holder: XmlElement, markups: MarkupPool, matrix = IDENTITY): PageItem[] {
  return holder.children.flatMap((child) => {
    if (isPageItem(child.name)) return [readPageItem(child, markups, matrix)];
    return child.name === "State" || child.name === "Page" ? pageItemsIn(child, markups, matrix) : [];
  });
}

/** These items and all within them. */
export function flattened(items: PageItem[]): PageItem[] {
  return items.flatMap((item) => [item, ...flattened(item.children)]);
}
