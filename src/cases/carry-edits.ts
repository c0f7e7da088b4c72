import type { Holder, Owner, SingleEdit } from "../cascade/edit.ts";
import { NO_REDACTION, type TextPlace } from "../document/places.ts";
import { Resolution } from "../document/resolution.ts";
import { type Column, holdersAt } from "../queries/explain/columns.ts";
import { provenanceOf } from "../queries/explain/provenance.ts";
import type { LabelledEdit } from "../queries/what-if/describe-edit.ts";

const keyOf = (owner: Owner): string => `${owner.type} ${"id" in owner ? owner.id : owner.index}`;

/** What in the copy stands for each run, holder and block around the place. */
async function counterparts(
  original: Resolution,
  place: TextPlace,
  copy: Resolution,
  twin: TextPlace,
): Promise<Map<string, Owner>> {
  const owners = new Map<string, Owner>();
  const pair = (was: Owner | undefined, now: Owner | undefined): void => {
    if (was && now?.type === was.type) owners.set(keyOf(was), now);
  };
  const runs = copy.content.runsOf(twin.paragraph);
  for (const index of original.content.runsOf(place.paragraph)) {
    const start = original.content.runs.start(index);
    const run = runs.find((each) => copy.content.runs.start(each) === start);
    if (run !== undefined) pair({ type: "run", index }, { type: "run", index: run });
  }
  const holders = await holdersAt(copy, twin);
  for (const [index, { owner }] of (await holdersAt(original, place)).entries()) pair(owner, holders[index]?.owner);

  // A block's id may name a file or an offset, so blocks are paired by their columns, here and in what holds the place.
  const blocksAt = async (resolution: Resolution, { paragraph, ...rest }: TextPlace): Promise<Column[]> => {
    const tables = [await provenanceOf(resolution, { ...rest, paragraph }, NO_REDACTION)];
    for (let item = paragraph.parent; item; item = item.parent)
      tables.push(await provenanceOf(resolution, { type: "item", item }, NO_REDACTION));
    return tables.flatMap(({ columns }) => columns).filter(({ owner }) => owner?.type === "block");
  };
  const blocks = await blocksAt(copy, twin);
  for (const { owner, label } of await blocksAt(original, place)) {
    const at = blocks.findIndex((column) => column.label === label);
    if (at >= 0) pair(owner, blocks.splice(at, 1)[0]?.owner);
  }
  return owners;
}

/** The what-if of `edited`, made on a small copy of its document. Edits of what the copy lacks are dropped. */
export async function carriedEdits(
  edited: Resolution,
  place: TextPlace,
  copy: Resolution,
  twin: TextPlace,
  mask: (value: string) => string,
): Promise<{ edits: LabelledEdit[]; dropped: number }> {
  const { edits: all = [], ...settings } = edited.settings;
  if (all.length === 0) return { edits: [], dropped: 0 };
  const owners = await counterparts(new Resolution(edited.document, settings), place, copy, twin);
  const styles = new Set(copy.cascade.graph.styles.map(({ id }) => id));
  const hasStyle = (id: string | null | undefined): boolean => typeof id !== "string" || styles.has(id);
  const masked = <Value extends string | null>(values: Record<string, Value>): Record<string, Value> =>
    Object.fromEntries(Object.entries(values).map(([name, value]) => [name, (value && mask(value)) as Value]));

  const carried = (edit: SingleEdit): SingleEdit[] => {
    if (!hasStyle("parent" in edit ? edit.parent : "style" in edit ? edit.style : undefined)) return [];
    if (edit.op === "create") {
      styles.add(edit.owner.id);
      return [{ ...edit, values: masked(edit.values) }];
    }
    if (edit.op === "format") {
      const holders = edit.indexes.flatMap((index) => owners.get(keyOf({ type: edit.type, index })) ?? []);
      const indexes = holders.map((holder) => (holder as Holder).index);
      return indexes.length > 0 ? [{ ...edit, indexes, values: masked(edit.values) }] : [];
    }
    const owner = edit.owner.type === "style" && hasStyle(edit.owner.id) ? edit.owner : owners.get(keyOf(edit.owner));
    if (!owner) return [];
    return [{ ...edit, owner, ...(edit.op === "set" && { value: edit.value && mask(edit.value) }) } as SingleEdit];
  };
  const edits = all.flatMap((edit): LabelledEdit[] => {
    if (edit.op !== "group") return carried(edit);
    const inner = edit.edits.flatMap(carried);
    return inner.length > 0 ? [{ ...edit, edits: inner }] : [];
  });
  return { edits, dropped: all.length - edits.length };
}
