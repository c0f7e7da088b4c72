import { element, type Instruction, type NewElement } from "../../../container/xml-node.ts";

export type Bounds = [top: number, left: number, bottom: number, right: number];

/** XML cannot hold control characters, so InDesign writes a page number and its like as an instruction. */
export function specialCharacter(character: string): Instruction {
  return { target: "ACE", data: character.charCodeAt(0).toString(16) };
}

/** The outline of a rectangular page item. */
export function pathGeometry([top, left, bottom, right]: Bounds): NewElement {
  const points = [`${left} ${top}`, `${left} ${bottom}`, `${right} ${bottom}`, `${right} ${top}`].map((point) =>
    element("PathPointType", { Anchor: point, LeftDirection: point, RightDirection: point }),
  );
  const path = element("GeometryPathType", { PathOpen: false }, [element("PathPointArray", {}, points)]);
  return element("PathGeometry", {}, [path]);
}
