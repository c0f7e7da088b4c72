import type { Overlay } from "../../../cascade/overlay.ts";
import type { PackageEditor } from "../../../container/package-editor.ts";
import { element } from "../../../container/xml-node.ts";
import type { IdmlDocument } from "../read/document.ts";
import { editedSwatches, SWATCH_ATTRIBUTES } from "../read/swatch-edits.ts";

const ORDER = ["Color", "Ink", "MixedInkGroup", "MixedInk", "PastedSmoothShade", "Tint", "Swatch", "Gradient"];

/** Writes the swatches that the what-if makes or redefines, into the part that has the others. */
export function editSwatches({ resources: { trees } }: IdmlDocument, overlay: Overlay, editor: PackageEditor): void {
  const edited = editedSwatches(overlay);
  if (edited.size === 0) return;
  const holder = trees.findLast(
    ({ root }) => root.name.endsWith(":Graphic") || root.children.some(({ name }) => ORDER.includes(name)),
  );
  const { root } = editor.part((holder ?? trees[0]).part);
  for (const [id, { name, attributes, children }] of edited) {
    const written =
      root.children.find((child) => child.attributes.Self === id) ??
      root.insertInOrder(element(name, { Self: id }), ORDER);
    for (const each of SWATCH_ATTRIBUTES) written.setAttribute(each, attributes[each]);
    written.removeChildren((child) => child.name === "GradientStop");
    for (const stop of children) written.insert(element(stop.name, stop.attributes));
  }
}
