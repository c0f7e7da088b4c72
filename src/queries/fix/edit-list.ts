import crc from "crc-32";
import * as v from "valibot";
import type { Content } from "../../cascade/content.ts";
import type { Edit, Holder, Owner, SingleEdit } from "../../cascade/edit.ts";
import { Refusal } from "../../container/errors.ts";
import { itemTarget, placeOf, placeOfRun, targetOf, textTarget } from "../../document/places.ts";
import { Resolution } from "../../document/resolution.ts";
import type { Editing } from "../../formats/editing.ts";
import type { LabelledEdit } from "../what-if/describe-edit.ts";
import { NewStyles } from "./style-names.ts";

// A list of edits as a file. It names places as links do, since the numbering of runs may change between releases.

const FORMAT = "cascade-explorer:edits";
const VERSION = 1;

const text = v.pipe(
  v.string(),
  v.regex(/^(?:[^\p{Cc}\p{Cs}\uFFFE\uFFFF]|[\t\n\r])*$/u, "it holds a character that XML can’t"),
);
const name = v.pipe(text, v.regex(/^\S+$/, "it is no attribute’s name"));
/** What can be written as the name of an element or an attribute, or as a path of them. */
const WRITABLE_NAME = /^[A-Za-z][\w.:#@-]*$/;
const holderType = v.picklist(["run", "paragraph", "item"]);
const holder = v.object({ type: holderType, at: v.string() });
const style = v.object({ type: v.literal("style"), id: text });
const owner = v.union([holder, style, v.object({ type: v.literal("block"), id: text })]);
const single = v.variant("op", [
  v.object({ op: v.literal("set"), owner, name, value: v.nullable(text), blockLabel: v.optional(text) }),
  v.object({ op: v.literal("apply"), owner: holder, style: v.nullable(text) }),
  v.object({ op: v.literal("parent"), owner: style, parent: v.nullable(text) }),
  v.object({
    op: v.literal("create"),
    owner: style,
    kind: text,
    name: text,
    group: v.optional(text),
    parent: v.nullable(text),
    values: v.record(name, text),
  }),
  v.object({ op: v.literal("rename"), owner: style, name: text }),
  v.object({ op: v.literal("delete"), owner: style }),
  v.object({
    op: v.literal("format"),
    type: holderType,
    at: v.array(v.string()),
    style: v.optional(v.nullable(text)),
    values: v.record(name, v.nullable(text)),
  }),
]);
const group = v.object({
  op: v.literal("group"),
  label: text,
  keepsLook: v.optional(v.boolean()),
  edits: v.array(single),
});
const editList = v.object({
  format: v.literal(FORMAT),
  version: v.literal(VERSION),
  document: v.object({ format: v.string(), text: v.string() }),
  edits: v.array(v.variant("op", [single, group])),
});

type StoredEdit = v.InferOutput<typeof single>;
export type EditList = v.InferOutput<typeof editList>;

/** Tells one document's text from another's, and gives none of it away. */
function checksumOf(content: Content): string {
  let sum = 0;
  for (const paragraph of content.paragraphs) sum = crc.str(content.textOf(paragraph), sum);
  return (sum >>> 0).toString(16).padStart(8, "0");
}

function targetOfHolder(content: Content, { type, index }: Holder): string {
  if (type === "run") return targetOf(placeOfRun(content, index));
  const [paragraph, item] = [content.paragraphs[index], content.items[index]];
  return (type === "paragraph" ? paragraph && textTarget(paragraph, 0) : item && itemTarget(item)) ?? "";
}

function stored(content: Content, edit: SingleEdit & Pick<LabelledEdit, "blockLabel">): StoredEdit {
  const placed = (each: Holder): v.InferOutput<typeof holder> => ({
    type: each.type,
    at: targetOfHolder(content, each),
  });
  if (edit.op === "format") {
    const { op, type, indexes, style, values } = edit;
    return { op, type, at: indexes.map((index) => targetOfHolder(content, { type, index })), style, values };
  }
  if (edit.op === "apply") return { op: edit.op, owner: placed(edit.owner), style: edit.style };
  if (edit.op !== "set") return edit;
  return {
    op: edit.op,
    owner: "index" in edit.owner ? placed(edit.owner) : edit.owner,
    name: edit.name,
    value: edit.value,
    blockLabel: edit.blockLabel,
  };
}

/** The document must be read whole. */
export function editListOf({ content, document, settings }: Resolution): EditList {
  const edits = (settings.edits ?? []).map((edit) =>
    edit.op === "group" ? { ...edit, edits: edit.edits.map((each) => stored(content, each)) } : stored(content, edit),
  );
  return {
    format: FORMAT,
    version: VERSION,
    document: { format: document.format.id, text: checksumOf(content) },
    edits,
  };
}

/** A list that is damaged, or does not fit the document. */
class UnfitEditList extends Refusal {
  /** The sentence with the cause, for a caller that has another way out. */
  readonly detail: string;

  constructor(detail: string) {
    super(`The list of changes can’t be used. ${detail} Export it again, from this document.`);
    this.detail = detail;
  }
}

const refuse = (cause: string): Refusal => new UnfitEditList(cause);

function holderAt(resolution: Resolution, type: Holder["type"], at: string): Holder {
  const { content } = resolution;
  const place = placeOf(resolution, at);
  let index: number | undefined;
  if (place?.type === "item") index = type === "item" ? place.item.index : undefined;
  else if (place?.type === "text" && type === "paragraph") index = place.paragraph.index;
  else if (place?.type === "text" && type === "run")
    index = content.runsOf(place.paragraph).find((run) => content.runs.start(run) === place.offset);
  if (index === undefined) throw refuse(`It names the ${type} at “${at}”, which this document does not have.`);
  return { type, index };
}

function restored(resolution: Resolution, edit: StoredEdit): SingleEdit {
  if (edit.op === "format") {
    const { at, ...rest } = edit;
    return { ...rest, indexes: at.map((each) => holderAt(resolution, edit.type, each).index) };
  }
  if (edit.op === "apply") return { ...edit, owner: holderAt(resolution, edit.owner.type, edit.owner.at) };
  if (edit.op !== "set") return edit;
  const owner: Owner = "at" in edit.owner ? holderAt(resolution, edit.owner.type, edit.owner.at) : edit.owner;
  return { ...edit, owner };
}

/** Every style that an edit names must be there by then, and every new name must be free. */
function checkStyles(resolution: Resolution, editing: Editing | undefined, edits: readonly SingleEdit[]): void {
  const { styles } = resolution.cascade.graph;
  const ids = new Set(styles.map(({ id }) => id));
  const named = new Map(styles.map((each) => [each.id, each]));
  for (const edit of edits) {
    const own = edit.op !== "format" && edit.op !== "create" && edit.owner.type === "style" ? edit.owner.id : undefined;
    const other = "parent" in edit ? edit.parent : "style" in edit ? edit.style : undefined;
    const absent = [own, other].find((id) => typeof id === "string" && !ids.has(id));
    if (absent) throw refuse(`It names the style “${absent}”, which this document does not have.`);
    const names = edit.op === "set" ? [edit.name] : "values" in edit ? Object.keys(edit.values) : [];
    const unwritable = editing && names.find((each) => !WRITABLE_NAME.test(each));
    if (unwritable) throw refuse(`It sets “${unwritable}”, which is no attribute’s name.`);
    if (edit.op !== "create" && edit.op !== "rename" && edit.op !== "delete") continue;
    if (!editing) throw refuse("It makes, renames or deletes a style, which can’t be done in this kind of document.");
    const { id } = edit.owner;
    if (edit.op === "delete") {
      named.delete(id);
      continue;
    }
    if (edit.op === "create" && (ids.has(id) || !resolution.document.model.kinds.some((kind) => kind.id === edit.kind)))
      throw refuse(`It makes the ${edit.kind} style “${edit.name}”, whose id is taken or whose kind does not exist.`);
    named.delete(id);
    const group = edit.op === "create" ? edit.group : undefined;
    const rivals = [...named.values()].filter((each) => group === undefined || each.group === group);
    const fault = new NewStyles(editing, rivals, []).whyNot(edit.name);
    if (fault) throw refuse(fault);
    ids.add(id);
    named.set(id, { id, kind: "", name: edit.name, group, parent: null, values: new Map(), links: [] });
  }
}

function parsed(json: string): EditList {
  let data: { format?: unknown; version?: unknown } | null;
  try {
    data = JSON.parse(json.replace(/^\uFEFF/, ""));
  } catch {
    throw refuse("It is not valid JSON.");
  }
  if (data?.format !== FORMAT) throw refuse("It is no list of changes.");
  if (typeof data.version === "number" && data.version > VERSION)
    throw new Refusal(
      `The list of changes has version ${data.version}, from a newer Cascade Explorer. Update this one.`,
    );
  const result = v.safeParse(editList, data, { abortEarly: true });
  if (!result.success)
    throw refuse(`It is damaged at ${v.getDotPath(result.issues[0]) ?? "its top"}: ${result.issues[0].message}.`);
  return result.output;
}

/**
 * The document, which must be read whole, with the list's edits made. Throws a `Refusal` if they do not fit it.
 * A format that can't be saved has no `editing`.
 */
export function withEditList(resolution: Resolution, editing: Editing | undefined, json: string): Resolution {
  const { document, content, settings } = resolution;
  const list = parsed(json);
  // Edits of styles alone fit any document that has those styles.
  const isPlaced = (edit: StoredEdit): boolean => edit.op === "format" || "at" in edit.owner;
  const placed = list.edits.some((edit) => (edit.op === "group" ? edit.edits.some(isPlaced) : isPlaced(edit)));
  if (list.document.format !== document.format.id || (placed && list.document.text !== checksumOf(content)))
    throw refuse("It was made for another document, or for another version of this one’s text.");
  const edits = list.edits.map(
    (edit): Edit =>
      edit.op === "group"
        ? { ...edit, edits: edit.edits.map((each) => restored(resolution, each)) }
        : restored(resolution, edit),
  );
  const edited = new Resolution(document, { ...settings, edits });
  checkStyles(resolution, editing, edited.overlay.edits);
  return edited;
}
