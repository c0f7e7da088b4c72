import type { ValueEdit } from "../../../cascade/edit.ts";
import type { Overlay } from "../../../cascade/overlay.ts";
import type { XmlElement } from "../../../container/xml-tree.ts";
import type { IdmlDocument } from "./document.ts";

// A what-if makes or redefines a swatch by setting this one value, the swatch's attributes as JSON, on the swatch's id.
const SWATCH = "Swatch";
const ELEMENT = /^(Color|Tint|Gradient)(?=\/)/;

/** All that says what a swatch is. Its group and its creator belong to the document. */
export const SWATCH_ATTRIBUTES =
  "Name Model Space ColorValue AlternateSpace AlternateColorValue TintValue BaseColor Type Visible".split(" ");
const STOP_ATTRIBUTES = ["StopColor", "Location", "Midpoint"];

function picked(attributes: unknown, names: string[], idOf: (id: string) => string = String): Record<string, string> {
  return Object.fromEntries(
    Object.entries(attributes ?? {})
      .filter(([name, value]) => names.includes(name) && typeof value === "string")
      .map(([name, value]) => [name, /^(Base|Stop)Color$/.test(name) ? idOf(value) : value]),
  );
}

export const isEditable = (id: string, { name }: XmlElement): boolean => ELEMENT.exec(id)?.[0] === name;

export function swatchEdit(id: string, { attributes, children }: XmlElement, idOf: (id: string) => string): ValueEdit {
  const stops = children.filter(({ name }) => name === "GradientStop");
  const value = [
    picked(attributes, SWATCH_ATTRIBUTES, idOf),
    ...stops.map((stop) => picked(stop.attributes, STOP_ATTRIBUTES, idOf)),
  ];
  return { op: "set", owner: { type: "block", id: idOf(id) }, name: SWATCH, value: JSON.stringify(value) };
}

function elementOf(id: string, json: string): XmlElement | undefined {
  const name = ELEMENT.exec(id)?.[0];
  let records: unknown;
  try {
    records = JSON.parse(json);
  } catch {
    // A list of changes is a file, and may have been edited by hand.
  }
  if (!name || !Array.isArray(records)) return undefined;
  const [own, ...stops] = records;
  const leaf = { children: [], text: "", at: -1 };
  const children = stops.map((stop, index) => ({
    ...leaf,
    name: "GradientStop",
    attributes: { Self: `${id}GradientStop${index}`, ...picked(stop, STOP_ATTRIBUTES) },
  }));
  return { ...leaf, name, attributes: { Self: id, ...picked(own, SWATCH_ATTRIBUTES) }, children };
}

/** By id, the swatches that the what-if makes or redefines. */
export function editedSwatches({ edits }: Overlay): Map<string, XmlElement> {
  const swatches = new Map<string, XmlElement>();
  for (const edit of edits) {
    if (edit.op !== "set" || edit.owner.type !== "block" || edit.name !== SWATCH) continue;
    const element = elementOf(edit.owner.id, edit.value ?? "");
    if (element) swatches.set(edit.owner.id, element);
  }
  return swatches;
}

/** The document itself, unless the what-if has swatches of its own. */
export function withEditedSwatches(document: IdmlDocument, overlay: Overlay | undefined): IdmlDocument {
  const edited = overlay && editedSwatches(overlay);
  return edited?.size ? { ...document, swatches: document.swatches.with(edited) } : document;
}
