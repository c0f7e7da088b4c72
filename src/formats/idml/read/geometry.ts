import type { Path } from "../../../cascade/pages.ts";
import { childNamed, type XmlElement } from "../../../container/xml-tree.ts";
import type { Matrix, Point } from "../../../lib/geometry.ts";
import { descendants, numbersIn } from "./trees.ts";
import { propertyNamed } from "./values.ts";

export function matrixIn(text: string | undefined): Matrix {
  const [a = 1, b = 0, c = 0, d = 1, x = 0, y = 0] = numbersIn(text);
  return [a, b, c, d, x, y];
}

function pointIn(text: string | undefined): Point | undefined {
  const [x, y] = numbersIn(text);
  return x === undefined || y === undefined ? undefined : [x, y];
}

/** An item's outline, in its own coordinates. A picture has one only if it is cut out. */
export function pathsOf(item: XmlElement): Path[] {
  const isCutOut = (childNamed(item, "ClippingPathSettings")?.attributes.ClippingType ?? "None") !== "None";
  return (propertyNamed(item, isCutOut ? "ClippingPathGeometry" : "PathGeometry")?.children ?? []).map((path) => ({
    open: path.attributes.PathOpen === "true",
    points: [...descendants(path)].flatMap(({ attributes: { Anchor, LeftDirection, RightDirection } }) => {
      const at = pointIn(Anchor);
      if (!at) return [];
      const control = (text: string | undefined): Point => (text === Anchor ? at : (pointIn(text) ?? at));
      return { at, before: control(LeftDirection), after: control(RightDirection) };
    }),
  }));
}
