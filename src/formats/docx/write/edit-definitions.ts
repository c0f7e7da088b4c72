import type { Overlay } from "../../../cascade/overlay.ts";
import type { EditableElement } from "../../../container/editable-element.ts";
import { Refusal } from "../../../container/errors.ts";
import type { PackageEditor } from "../../../container/package-editor.ts";
import { element } from "../../../container/xml-node.ts";
import { isBuiltIn } from "../read/built-in-styles.ts";
import type { Definitions } from "../read/parts.ts";
import { STYLE_ORDER, setReference, setStyleValues, setValues } from "./edit-properties.ts";
import { styleElement } from "./styles.ts";

const DOCUMENT_DEFAULTS = "document-defaults";
const LEVEL_ORDER = "start numFmt lvlRestart pStyle isLgl suff lvlText lvlPicBulletId legacy lvlJc pPr rPr"
  .split(" ")
  .map((name) => `w:${name}`);

function stylesRoot({ sheet }: Definitions, editor: PackageEditor): EditableElement {
  const origin = sheet.documentDefaults.origin ?? sheet.styles[0]?.origin;
  if (origin) return editor.part(origin.part).root;
  throw new Refusal(
    "This file has no styles of its own, so there is nowhere to write that. Open and save it in Word first.",
  );
}

function editStyles(definitions: Definitions, overlay: Overlay, editor: PackageEditor): void {
  const { sheet, theme } = definitions;
  for (const style of sheet.styles) {
    const edited = overlay.style(style);
    if (edited === style || !style.origin) continue;
    const written = editor.elementAt(style.origin);
    setStyleValues(written, style.values, edited.values, theme);
    if (edited.parent !== style.parent) setReference(written, "w:basedOn", edited.parent, STYLE_ORDER);
    if (edited.name !== style.name) {
      written.setAttribute("w:styleId", style.id);
      written.setAttribute("w:customStyle", isBuiltIn(edited.name) ? undefined : "1");
      setReference(written, "w:name", edited.name, STYLE_ORDER);
    }
  }
  for (const style of overlay.styles([])) {
    // A variant of a heading is followed by what the heading is.
    const parent = style.kind === "paragraph" ? sheet.styles.find(({ id }) => id === style.parent) : undefined;
    const next = parent?.links.find(({ label }) => label === "next style")?.to;
    const written = stylesRoot(definitions, editor).insert(styleElement({ ...style, values: new Map(), next }));
    // Without it, the style is not offered in Word's gallery.
    written.insert(element("w:qFormat"));
    setStyleValues(written, new Map(), style.values, theme);
  }

  const deleted = sheet.styles.filter(({ id }) => overlay.isDeleted(id));
  if (deleted.length === 0) return;
  const root = stylesRoot(definitions, editor);
  const offsets = new Set(deleted.map(({ origin }) => origin?.at));
  root.removeChildren(({ at, attributes }) => offsets.has(at) || overlay.isDeleted(attributes["w:styleId"] ?? ""));
  for (const style of root.children)
    style.removeChildren(
      ({ name, attributes }) => /^w:(next|link)$/.test(name) && overlay.isDeleted(attributes["w:val"] ?? ""),
    );
}

/** Writes the edits of styles, of the document's defaults and of list levels. */
export function editDefinitions(definitions: Definitions, overlay: Overlay, editor: PackageEditor): void {
  const { sheet, numbering, theme } = definitions;
  editStyles(definitions, overlay, editor);

  const defaults = sheet.documentDefaults.values;
  const defaultsOf = (group: string): EditableElement =>
    stylesRoot(definitions, editor)
      .ensure("w:docDefaults", ["w:docDefaults"])
      .ensure(`w:${group}Default`, ["w:rPrDefault", "w:pPrDefault"])
      .ensure(`w:${group}`);
  setValues(defaultsOf, defaults, overlay.blockValues(DOCUMENT_DEFAULTS, defaults), theme);

  const blocks = new Set(
    overlay.edits.flatMap((edit) => (edit.op === "set" && edit.owner.type === "block" ? edit.owner.id : [])),
  );
  const levels = [...numbering.lists.values()].flatMap(({ definition, overrides }) => [
    ...(definition?.levels.values() ?? []),
    ...overrides.values(),
  ]);
  for (const level of new Set(levels.filter(({ id }) => blocks.has(id)))) {
    const groupOf = (group: string): EditableElement =>
      editor.elementAt(level.origin).ensure(`w:${group}`, LEVEL_ORDER);
    setValues(groupOf, level.values, overlay.blockValues(level.id, level.values), theme);
  }
}
