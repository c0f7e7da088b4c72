import type { Owner } from "../../cascade/overlay.ts";
import type { Provenance } from "../../worker/views.ts";
import { nameOf } from "../provenance/table-shape.ts";

/** A style, rule or piece of content in which a value can be set. */
export interface Site {
  key: string;
  label: string;
  owner: Owner;
  prefix: string;
  columns: number[];
}

const MAX_SITES = 200;
const keyOf = (owner: Owner, prefix = ""): string =>
  JSON.stringify([owner.type, "id" in owner ? owner.id : owner.index, prefix]);

export function sitesOf({ columns, slots }: Provenance): Site[] {
  const sites = new Map<string, Site>();
  for (const { owner, role } of slots) {
    const label = `By hand, on this ${role === "run" ? "text" : role}`;
    sites.set(keyOf(owner), { key: keyOf(owner), label, owner, prefix: "", columns: [] });
  }
  const editable = columns.slice(0, MAX_SITES);
  for (const [index, column] of editable.entries()) {
    const { owner, prefix = "" } = column;
    if (!owner) continue;
    const namesake = editable.some(
      (other) =>
        other !== column &&
        other.label === column.label &&
        (other.layerKind === column.layerKind || column.layerKind === "default"),
    );
    const label = namesake ? nameOf(column) : column.label;
    const key = keyOf(owner, prefix);
    const site = sites.get(key) ?? { key, label, owner, prefix, columns: [] };
    site.columns.push(index);
    sites.set(key, site);
    // On a web page, what is set by hand goes into the style attribute, which is a block too.
    if (column.layerKind === "local" && owner.type === "block" && slots[0])
      sites.get(keyOf(slots[0].owner))?.columns.push(index);
  }
  return [...sites.values()];
}
