import type { Role } from "../../cascade/markup.ts";
import type { StyleKind } from "../../cascade/style.ts";

export interface Kind extends StyleKind {
  /** The element that declares such a style, which also starts its id. */
  element: string;
  /** The names of its root, less `$ID/`. */
  roots: [string, ...string[]];
}

function kind(label: string, unit: string, ...roots: Kind["roots"]): Kind {
  const id = label.toLowerCase();
  return { id, label, noun: `${id} style`, unit, element: `${label}Style`, roots };
}

export const PARAGRAPH = kind("Paragraph", "run", "[No paragraph style]");
export const CHARACTER = kind("Character", "run", "[No character style]");
export const OBJECT = kind("Object", "object", "[None]", "[No object style]");
export const TABLE = kind("Table", "table", "[No table style]");
export const CELL = kind("Cell", "cell", "[None]", "[No cell style]");
export const KINDS = [PARAGRAPH, CHARACTER, OBJECT, TABLE, CELL];

export const KIND_OF_ROLE: Record<Role, Kind> = {
  run: CHARACTER,
  marker: CHARACTER,
  paragraph: PARAGRAPH,
  object: OBJECT,
  element: OBJECT,
  table: TABLE,
  cell: CELL,
};

export const BASIC_PARAGRAPH = "$ID/NormalParagraphStyle";
/** The reference that means none. */
export const NOTHING = "n";
