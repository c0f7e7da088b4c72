import type { Markup, MarkupPool } from "../../../cascade/markup.ts";
import type { XmlElement } from "../../../container/xml-tree.ts";
import { Box, IDENTITY, type Matrix, transformOf } from "./geometry.ts";
import { descendants, numbersIn } from "./trees.ts";
import { propertyNamed, settingOf, valuesOf } from "./values.ts";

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

export interface PageItem {
  id: string | undefined;
  label: string;
  at: number;
  markup: Markup;
  box: Box;
  /** Ids of the stories that start in it, or on its path. */
  stories: string[];
  children: PageItem[];
}

export function isPageItem(name: string): boolean {
  return LABELS.has(name);
}

function storiesStartingIn(item: XmlElement): string[] {
  return [item, ...item.children.filter(({ name }) => name === "TextPath")].flatMap(
    ({ attributes: { ParentStory, PreviousTextFrame = "n" } }) =>
      ParentStory && PreviousTextFrame === "n" ? [ParentStory] : [],
  );
}

function boxOf(element: XmlElement, matrix: Matrix, children: PageItem[]): Box {
  const box = new Box();
  const path = propertyNamed(element, "PathGeometry");
  for (const { attributes } of path ? descendants(path) : []) {
    const [x, y] = numbersIn(attributes.Anchor);
    if (x !== undefined && y !== undefined) box.include(x, y, matrix);
  }
  if (!box.known) for (const child of children) box.includeBox(child.box);
  return box;
}

export function readPageItem(element: XmlElement, markups: MarkupPool, outer = IDENTITY): PageItem {
  const matrix = transformOf(element, outer);
  const children = pageItemsIn(element, markups, matrix);
  const style = settingOf(element, "AppliedObjectStyle") ?? null;
  return {
    id: element.attributes.Self,
    label: LABELS.get(element.name) ?? element.name,
    at: element.at,
    markup: markups.intern({ role: "object", style, values: valuesOf(element) }),
    box: boxOf(element, matrix, children),
    stories: storiesStartingIn(element),
    children,
  };
}

/** The items directly in a spread, a group or a frame. A button keeps its items in states. */
export function pageItemsIn(holder: XmlElement, markups: MarkupPool, matrix = IDENTITY): PageItem[] {
  return holder.children.flatMap((child) => {
    if (isPageItem(child.name)) return [readPageItem(child, markups, matrix)];
    return child.name === "State" || child.name === "Page" ? pageItemsIn(child, markups, matrix) : [];
  });
}
