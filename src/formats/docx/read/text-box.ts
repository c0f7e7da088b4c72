import { childNamed, type XmlElement } from "../../../container/xml-tree.ts";
import { HEX_COLOUR, tinted } from "../vocabulary/colour.ts";
import type { Theme } from "./theme.ts";

/** What a text box gives its text. Colours are in hex. */
export interface TextBox {
  /** Null where the shape says that it has no plain fill. */
  fill?: string | null;
  /** From the shape's style, for text with no colour of its own. */
  textColour?: string;
}

export const SHAPE_PROPERTIES = new Set(["wps:spPr", "wps:style"]);

const PLAIN_COLOURS = new Map(
  Object.entries({ lt1: "FFFFFF", bg1: "FFFFFF", white: "FFFFFF", dk1: "000000", tx1: "000000", black: "000000" }),
);
/** DrawingML writes 100% as this. */
const WHOLE = 100_000;

function colourIn(parent: XmlElement | undefined, theme: Theme): string | undefined {
  const element = parent?.children[0];
  if (!element) return undefined;
  const { val = "", lastClr = val } = element.attributes;
  const named = element.name === "a:schemeClr" ? theme.colourFor(val.replace(/^tx/, "t")) : undefined;
  const base = HEX_COLOUR.test(lastClr) ? lastClr.toUpperCase() : (named ?? PLAIN_COLOURS.get(val));
  const share = Number(childNamed(element, "a:lumMod")?.attributes.val) / WHOLE;
  if (base === undefined || !(share >= 0 && share <= 1)) return base;
  return childNamed(element, "a:lumOff") ? tinted(base, share, undefined) : tinted(base, undefined, share);
}

/** Takes in one of `SHAPE_PROPERTIES`. The shape's own fill comes first, and beats that of its style. */
export function addShapeProperties(shape: TextBox, element: XmlElement, theme: Theme): void {
  if (element.name === "wps:spPr") {
    const fill = element.children.find(({ name }) => name.endsWith("Fill"));
    if (fill) shape.fill = (fill.name === "a:solidFill" && colourIn(fill, theme)) || null;
    return;
  }
  const fill = childNamed(element, "a:fillRef");
  if (shape.fill === undefined && Number(fill?.attributes.idx) > 0) shape.fill = colourIn(fill, theme);
  shape.textColour = colourIn(childNamed(element, "a:fontRef"), theme);
}
