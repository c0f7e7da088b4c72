import type { BulkEdit, EditGroup, Holder, SingleEdit } from "../../cascade/edit.ts";
import type { Markup } from "../../cascade/markup.ts";
import type { Style } from "../../cascade/style.ts";
import { Refusal } from "../../container/errors.ts";
import { type ContentPlace, type Place, pieceAt } from "../../document/places.ts";
import type { Resolution } from "../../document/resolution.ts";
import type { Editing } from "../../formats/editing.ts";
import { counted } from "../../lib/wording.ts";
import { textOverridesOf } from "../usage/overrides.ts";
import { ownerOf, replacing, whyItStays } from "./style-edits.ts";
import { NewStyles } from "./style-names.ts";

// The edits that a person asks for by name. Each gives one group, or throws a `Refusal` with the reason.

const groupOf = (label: string, edits: SingleEdit[]): EditGroup => ({ op: "group", label, edits });

function freeName(resolution: Resolution, editing: Editing, typed: string): string {
  const name = typed.trim();
  const fault = NewStyles.of(resolution, editing).whyNot(name);
  if (fault) throw new Refusal(fault);
  return name;
}

export function renameStyle(resolution: Resolution, editing: Editing, style: Style, typed: string): EditGroup {
  const reason = style.reserved ? "it is built in" : editing.tiesOf(style).find(({ bindsName }) => bindsName)?.reason;
  if (reason) throw new Refusal(`${style.name} can’t be renamed: ${reason}.`);
  const recased = typed.trim() !== style.name && typed.trim().toLowerCase() === style.name.toLowerCase();
  const name = recased ? typed.trim() : freeName(resolution, editing, typed);
  return groupOf(`Rename ${style.name} to ${name}`, [{ op: "rename", owner: ownerOf(style), name }]);
}

/** Without `heir`, its text takes its parent. */
export function removeStyle(resolution: Resolution, editing: Editing, style: Style, heir?: Style): EditGroup {
  const reason =
    heir === style || (heir && heir.kind !== style.kind)
      ? "choose another style of its kind"
      : whyItStays(resolution, editing, style);
  if (reason) throw new Refusal(`${style.name} can’t be ${heir ? "merged" : "deleted"}: ${reason}.`);
  const edits =
    replacing(resolution, new Map([[style, heir ?? resolution.cascade.graph.parentOf(style)]])).get(style) ?? [];
  return groupOf(heir ? `Merge ${style.name} into ${heir.name}` : `Delete ${style.name}`, edits);
}

interface TextOverrides {
  /** What a style of that kind is applied to. */
  holder: Holder;
  applied: Style | undefined;
  values: Record<string, string>;
  /** Takes those values off the text. */
  clearing: BulkEdit[];
}

/** What is set by hand on the selected text, and could go into its style of that kind. */
async function overridesAt(
  resolution: Resolution,
  editing: Editing,
  place: Place,
  kind: string,
): Promise<TextOverrides> {
  const { content, overlay, cascade } = resolution;
  const piece = place.type === "text" ? await pieceAt(resolution, place) : undefined;
  if (!piece) throw new Refusal("Select some text first.");
  const { paragraph, run } = piece;
  const fitting = ({ values }: Markup): [string, string][] =>
    [...values].filter(([name]) => editing.fitsIn(kind, name));
  const removing = (entries: [string, string][]): BulkEdit["values"] =>
    Object.fromEntries(entries.map(([name]) => [name, null]));
  const onRun = fitting(overlay.runMarkup(run));
  if (kind !== "paragraph") {
    const clearing: BulkEdit[] = [{ op: "format", type: "run", indexes: [run], values: removing(onRun) }];
    return {
      holder: { type: "run", index: run },
      applied: cascade.applied(overlay.runMarkup(run)).style,
      values: Object.fromEntries(onRun),
      clearing,
    };
  }
  const onParagraph = fitting(overlay.markup(paragraph));
  const clearing = onRun.map(([name, value]): BulkEdit => {
    const indexes = content.runsOf(paragraph).filter((each) => overlay.runMarkup(each).values.get(name) === value);
    return { op: "format", type: "run", indexes, values: { [name]: null } };
  });
  return {
    holder: { type: "paragraph", index: paragraph.index },
    applied: cascade.applied(overlay.markup(paragraph)).style,
    values: Object.fromEntries([...onParagraph, ...onRun]),
    clearing: [
      { op: "format", type: "paragraph", indexes: [paragraph.index], values: removing([...onParagraph, ...onRun]) },
      ...clearing,
    ],
  };
}

/** Based on the selected style; or on the selected text's, with its overrides, and applied to it. */
export async function createStyle(
  resolution: Resolution,
  editing: Editing,
  place: Place,
  kind: string,
  typed: string,
): Promise<EditGroup> {
  const { id, name } = NewStyles.of(resolution, editing).take(kind, freeName(resolution, editing, typed));
  const create = (parent: Style | undefined, values: Record<string, string>): SingleEdit => ({
    op: "create",
    owner: { type: "style", id },
    kind,
    name,
    parent: parent?.id ?? null,
    values,
  });
  if (place.type === "style")
    return groupOf(`Make the ${kind} style ${name}, based on ${place.style.name}`, [create(place.style, {})]);
  const { holder, applied, values, clearing } = await overridesAt(resolution, editing, place, kind);
  return groupOf(`Make the ${kind} style ${name} from the selection`, [
    create(applied, values),
    { op: "apply", owner: holder, style: id },
    ...clearing,
  ]);
}

export async function redefineStyle(
  resolution: Resolution,
  editing: Editing,
  place: Place,
  kind: string,
): Promise<EditGroup> {
  const { applied, values, clearing } = await overridesAt(resolution, editing, place, kind);
  if (!applied || applied.baseline || (kind !== "paragraph" && applied.reserved && applied.parent === null))
    throw new Refusal(`This text has no ${kind} style to redefine. Make a new one from it.`);
  const edits = Object.entries(values).map(
    ([name, value]): SingleEdit => ({ op: "set", owner: ownerOf(applied), name, value }),
  );
  if (edits.length === 0) throw new Refusal(`Nothing is set by hand here that could go into ${applied.name}.`);
  return groupOf(`Redefine ${applied.name} from the selection`, [...edits, ...clearing]);
}

/** A hit within a run stands for the whole run: an edit does not cut one. */
function holdersOf({ content }: Resolution, hits: readonly ContentPlace[]): Record<Holder["type"], number[]> {
  const found = { run: new Set<number>(), paragraph: new Set<number>(), item: new Set<number>() };
  for (const hit of hits) {
    if (hit.type === "item") found.item.add(hit.item.index);
    else if (hit.paragraph.firstRun >= 0) {
      found.paragraph.add(hit.paragraph.index);
      const run = content.runsOf(hit.paragraph).findLast((each) => content.runs.start(each) <= hit.offset);
      if (run !== undefined && hit.marker === undefined) found.run.add(run);
    }
  }
  return { run: [...found.run], paragraph: [...found.paragraph], item: [...found.item] };
}

export function applyToHits(resolution: Resolution, hits: readonly ContentPlace[], style: Style): EditGroup {
  const type = style.kind === "character" ? "run" : style.kind === "paragraph" ? "paragraph" : "item";
  const indexes = holdersOf(resolution, hits)[type].filter(
    (index) => type !== "item" || resolution.content.items[index]?.type === style.kind,
  );
  if (indexes.length === 0) throw new Refusal(`None of the hits can take the ${style.kind} style ${style.name}.`);
  return groupOf(`Apply ${style.name} to ${counted(indexes.length, type === "item" ? style.kind : type)}`, [
    { op: "format", type, indexes, style: style.id, values: {} },
  ]);
}

/** Without `name`, every override on their text. */
export function clearOnHits(resolution: Resolution, hits: readonly ContentPlace[], name?: string): EditGroup {
  const { content, overlay, vocabulary, cascade } = resolution;
  const holders = holdersOf(resolution, hits);
  const markupOf = (type: Holder["type"], index: number): Markup | undefined => {
    const holder = type === "item" ? content.items[index] : content.paragraphs[index];
    return type === "run" ? overlay.runMarkup(index) : holder && overlay.markup(holder);
  };
  const familyOf = cascade.layering?.familyOf ?? ((each: string): string => each);
  const edits = new Map<string, BulkEdit>();
  for (const type of ["run", "paragraph", "item"] as const) {
    for (const index of holders[type]) {
      const markup = markupOf(type, index);
      if (!markup || (type === "item" && name === undefined)) continue;
      const overrides =
        name === undefined ? textOverridesOf(resolution, markup, undefined) : markup.values.has(name) ? [name] : [];
      // What the program wrote as parts of the same setting goes with it.
      const isPart = (other: string): boolean =>
        overrides.some(
          (each) =>
            other === each ||
            (familyOf(other) === familyOf(each) &&
              (name === undefined ||
                other.startsWith(`${each}.`) ||
                markup.values.get(other) === markup.values.get(each))),
        );
      const names = [...markup.values.keys()].filter(isPart);
      const key = `${type} ${names}`;
      if (names.length === 0) continue;
      if (!edits.has(key))
        edits.set(key, {
          op: "format",
          type,
          indexes: [],
          values: Object.fromEntries(names.map((each) => [each, null])),
        });
      edits.get(key)?.indexes.push(index);
    }
  }
  const what = name === undefined ? "the overrides" : `the override of ${vocabulary.describe(name).label}`;
  const count = [...edits.values()].reduce((sum, { indexes }) => sum + indexes.length, 0);
  if (count === 0) throw new Refusal(`None of the hits has ${name === undefined ? "an override" : what}.`);
  return groupOf(`Clear ${what} in ${counted(count, "place")}`, [...edits.values()]);
}
