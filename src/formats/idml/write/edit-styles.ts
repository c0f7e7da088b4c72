import { findSetter } from "../../../cascade/chain.ts";
import type { Overlay } from "../../../cascade/overlay.ts";
import type { Style } from "../../../cascade/style.ts";
import { StyleGraph } from "../../../cascade/style-graph.ts";
import type { EditableElement } from "../../../container/editable-element.ts";
import { Refusal } from "../../../container/errors.ts";
import type { PackageEditor } from "../../../container/package-editor.ts";
import { element } from "../../../container/xml-node.ts";
import { KINDS, type Kind, PARAGRAPH } from "../kinds.ts";
import { EMPTY_LIST, RULE_LISTS } from "../read/lists.ts";
import { isBuiltInName, nameInReference, withoutKey } from "../read/names.ts";
import type { Declared, StyleSheet } from "../read/style-sheet.ts";
import { propertiesOf, setValue, setValues } from "./edit-values.ts";
import { STYLE_GROUP_ORDER } from "./schema-order.ts";

/** A bare colon parts a group from its style. */
export const escapedName = (name: string): string => name.replaceAll(":", "\\:");

function setParent(written: EditableElement, parent: string | null, styles: StyleSheet): void {
  setValue(written, "BasedOn", undefined);
  if (parent === null) return;
  const declared = styles.get(parent);
  // InDesign refers to a root by its name. Where a file has two roots, that finds only the first.
  const rootName = declared && declared === styles.rootOf(declared.kind) && `$ID/${declared.style.name}`;
  propertiesOf(written).insert(element("BasedOn", { type: rootName ? "string" : "object" }, [rootName || parent]), 0);
}

/** Where a new style of that kind goes: into its root group, or beside the styles of a file that has none. */
function groupFor(kind: Kind, styles: StyleSheet, editor: PackageEditor): EditableElement {
  const declared = styles.all.filter(({ style }) => style.origin);
  const { origin } = (declared.find((each) => each.kind === kind) ?? declared[0])?.style ?? {};
  if (!origin)
    throw new Refusal("This file declares no styles, so a new one has nowhere to go. Export it with its styles.");
  const { root } = editor.part(origin.part);
  const name = `Root${kind.element}Group`;
  const hasGroups = root.children.some((child) => STYLE_GROUP_ORDER.includes(child.name));
  if (!hasGroups) return editor.elementAt(origin).parent ?? root;
  const first = root.children.findIndex((child) => STYLE_GROUP_ORDER.includes(child.name));
  const order = [...root.children.slice(0, first).map((child) => child.name), ...STYLE_GROUP_ORDER];
  return root.child(name) ?? root.insertInOrder(element(name, { Self: `${kind.id}Styles` }), order);
}

/** The group at that path, which is made where it is not there. A group's name holds those of the groups above. */
function subgroupFor(kind: Kind, root: EditableElement, path: string[]): EditableElement {
  let holder = root;
  if (!root.name.startsWith("Root")) return holder;
  for (const depth of path.keys()) {
    const Name = path.slice(0, depth + 1).join(":");
    const name = `${kind.element}Group`;
    holder =
      holder.children.find((child) => child.name === name && withoutKey(child.attributes.Name ?? "") === Name) ??
      holder.insert(element(name, { Self: `${name}/$ID/${Name.replaceAll(":", "%3a")}`, Name: `$ID/${Name}` }));
  }
  return holder;
}

function addStyle(
  { id, kind: kindId, name, group, parent, values }: Style,
  styles: StyleSheet,
  editor: PackageEditor,
  next?: string,
): void {
  const kind = KINDS.find((each) => each.id === kindId) as Kind;
  const path = group?.split(" › ").map(escapedName) ?? [];
  const Name =
    id.includes("/$ID/") && isBuiltInName(nameInReference(id))
      ? nameInReference(id)
      : [...path, escapedName(name)].join(":");
  const attributes = { Self: id, Name, NextStyle: kind === PARAGRAPH ? (next ?? id) : undefined };
  const written = subgroupFor(kind, groupFor(kind, styles, editor), path).insert(element(kind.element, attributes));
  setParent(written, parent, styles);
  setValues(written, new Map(), values);
}

/** A style's `Empty…Styles` flag clears an inherited list, so it must follow the lists that the style now has or gets. */
function flagChanges({ element: read, style }: Declared, edited: Style, graph: () => StyleGraph): [string, string][] {
  return RULE_LISTS.flatMap(({ name, flag }): [string, string][] => {
    const [own, isFlagged] = [edited.values.get(name), read?.attributes[flag] === "true"];
    if (own !== undefined)
      return own === style.values.get(name) || isFlagged === (own === EMPTY_LIST) ? [] : [[flag, String(!isFlagged)]];
    const inherits = isFlagged && findSetter(graph().chainOf(graph().get(style.id) ?? edited), name);
    return inherits ? [[flag, "false"]] : [];
  });
}

/** Writes the edits of styles: values, parents, names, new styles and deleted ones. */
export function editStyles(styles: StyleSheet, overlay: Overlay, editor: PackageEditor): void {
  const edits = overlay.edits.flatMap((edit) =>
    "owner" in edit && edit.owner.type === "style" ? [{ op: edit.op, id: edit.owner.id }] : [],
  );
  if (edits.length === 0) return;
  const moved = new Set(edits.filter(({ op }) => op === "parent").map(({ id }) => id));
  let editedGraph: StyleGraph | undefined;
  const graph = (): StyleGraph => {
    editedGraph ??= new StyleGraph(overlay.styles(styles.all.map(({ style }) => style)));
    return editedGraph;
  };

  for (const declared of styles.all) {
    const { kind, style, next, parentInAttribute } = declared;
    const edited = overlay.style(style);
    const flags = flagChanges(declared, edited, graph);
    const losesNext = next !== undefined && overlay.isDeleted(styles.find(kind, next)?.style.id ?? "");
    if (edited === style && flags.length === 0 && !losesNext) continue;
    if (!style.origin) {
      addStyle({ ...edited, name: `$ID/${style.name}` }, styles, editor);
      continue;
    }
    const written = editor.elementAt(style.origin);
    if (overlay.isDeleted(style.id)) {
      written.remove();
      continue;
    }
    setValues(written, style.values, edited.values);
    for (const [flag, value] of flags) written.setAttribute(flag, value);
    if (losesNext) setValue(written, "NextStyle", style.id);
    if (edited.parent !== style.parent || (parentInAttribute && moved.has(style.id)))
      setParent(written, edited.parent, styles);
    if (edited.name !== style.name) {
      const group = /^.*(?<!\\):/s.exec(written.attributes.Name ?? "")?.[0] ?? "";
      written.setAttribute("Self", style.id);
      written.setAttribute("Name", group + escapedName(edited.name));
    }
  }
  for (const style of overlay.styles([])) {
    // A variant of a heading is followed by what the heading is.
    const next = styles.find(PARAGRAPH, styles.get(style.parent ?? "")?.next ?? "");
    const inherits = next && !next.isRoot && next.style.id !== style.parent && !overlay.isDeleted(next.style.id);
    addStyle(style, styles, editor, inherits ? next.style.id : undefined);
  }
}
