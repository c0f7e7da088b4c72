import { entryOf } from "../../../lib/maps.ts";

/** A writing mode and a direction: "horizontal-tb ltr". */
export type Flow = string;
export const DEFAULT_FLOW: Flow = "horizontal-tb ltr";

function namesIn(flow: Flow): Map<string, string> {
  const vertical = !flow.startsWith("horizontal");
  const inline = vertical ? ["top", "bottom"] : ["left", "right"];
  if (flow.endsWith("rtl") !== flow.startsWith("sideways-lr")) inline.reverse();
  const across = flow.includes("-rl") ? ["right", "left"] : ["left", "right"];
  const block = vertical ? across : ["top", "bottom"];
  const names = new Map<string, string>();
  const ends = ["start", "end"];
  for (const [axis, sides] of Object.entries({ inline, block })) {
    const horizontal = (axis === "inline") !== vertical;
    for (const limit of ["", "min-", "max-"])
      names.set(`${limit}${axis}-size`, limit + (horizontal ? "width" : "height"));
    for (const name of ["overflow", "overscroll-behavior"])
      names.set(`${name}-${axis}`, `${name}-${horizontal ? "x" : "y"}`);
    sides.forEach((side, index) => {
      const edge = `${axis}-${ends[index]}`;
      names.set(`inset-${edge}`, side);
      for (const box of ["margin", "padding", "scroll-margin", "scroll-padding"])
        names.set(`${box}-${edge}`, `${box}-${side}`);
      for (const part of ["width", "style", "color"]) names.set(`border-${edge}-${part}`, `border-${side}-${part}`);
    });
  }
  block.forEach((first, row) => {
    inline.forEach((second, column) => {
      const corner = vertical ? `${second}-${first}` : `${first}-${second}`;
      names.set(`border-${ends[row]}-${ends[column]}-radius`, `border-${corner}-radius`);
    });
  });
  return names;
}

const byFlow = new Map<Flow, Map<string, string>>();

/** `margin-inline-start` is `margin-left` in English and `margin-right` in Arabic; the two compete as one. */
export function physicalName(name: string, flow: Flow): string {
  return entryOf(byFlow, flow, () => namesIn(flow)).get(name) ?? name;
}
