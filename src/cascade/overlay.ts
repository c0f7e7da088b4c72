import { entryOf } from "../lib/maps.ts";
import type { Content, Item, Paragraph } from "./content.ts";
import {
  type BulkEdit,
  type Edit,
  type Holder,
  type SingleEdit,
  type StyleEdit,
  singleEdits,
  type ValueEdit,
} from "./edit.ts";
import type { Formatting, Markup } from "./markup.ts";
import type { Style } from "./style.ts";

export type { Edit, Holder, Owner } from "./edit.ts";

type ValueChanges = BulkEdit["values"];

/** What one edit does to a holder, with its result for each markup that it has met. */
interface MarkupChange {
  style?: string | null;
  values: ValueChanges;
  results: Map<Markup, Markup>;
}

function withValues(
  values: ReadonlyMap<string, string>,
  changes: [string, string | null][],
): ReadonlyMap<string, string> {
  if (changes.length === 0) return values;
  const edited = new Map(values);
  for (const [name, value] of changes) {
    if (value === null) edited.delete(name);
    else edited.set(name, value);
  }
  return edited;
}

const valueChanges = (edits: SingleEdit[]): [string, string | null][] =>
  edits.flatMap((edit) => (edit.op === "set" ? [[edit.name, edit.value]] : []));

/** The document as the what-if edits leave it. With no edits it is the document itself. */
export class Overlay {
  /** With groups taken apart. */
  readonly edits: readonly SingleEdit[];
  /** The new styles as they were made, before any later edit. */
  readonly created: Style[] = [];
  private readonly content: Content;
  private readonly byStyle = new Map<string, (StyleEdit | ValueEdit)[]>();
  private readonly byBlock = new Map<string, ValueEdit[]>();
  private readonly byHolder: Record<Holder["type"], Map<number, MarkupChange[]>> = {
    run: new Map(),
    paragraph: new Map(),
    item: new Map(),
  };
  private editsHolders = false;

  constructor(content: Content, edits: readonly Edit[] = []) {
    this.content = content;
    this.edits = singleEdits(edits);
    for (const edit of this.edits) this.add(edit);
  }

  /** A `parent` edit is taken as written: the format then treats a null parent as its rule set says. */
  style(style: Style): Style {
    const edits = this.byStyle.get(style.id);
    if (!edits) return style;
    const moved = edits.findLast((edit) => edit.op === "parent");
    const { name } = edits.findLast((edit) => edit.op === "rename") ?? style;
    return {
      ...style,
      name,
      values: withValues(style.values, valueChanges(edits)),
      parent: moved ? moved.parent : style.parent,
    };
  }

  /** The file's styles and the new ones, as edited, less those that are deleted. */
  styles(declared: readonly Style[]): Style[] {
    return [...declared, ...this.created].filter(({ id }) => !this.isDeleted(id)).map((style) => this.style(style));
  }

  isDeleted(id: string): boolean {
    return this.byStyle.get(id)?.some(({ op }) => op === "delete") ?? false;
  }

  /** For blocks that are no style: document defaults, a list level, a CSS rule. */
  blockValues(id: string, values: ReadonlyMap<string, string>): ReadonlyMap<string, string> {
    return withValues(values, valueChanges(this.byBlock.get(id) ?? []));
  }

  /** The indexes of the holders that edits name, in no order. */
  editedHolders(type: Holder["type"]): Iterable<number> {
    return this.byHolder[type].keys();
  }

  runMarkup(run: number): Markup {
    const markup = this.content.markupOf(run);
    return this.editsHolders ? this.edited(markup, this.byHolder.run.get(run)) : markup;
  }

  markup(holder: Paragraph | Item): Markup {
    if (!this.editsHolders) return holder.markup;
    return this.edited(
      holder.markup,
      this.byHolder[holder.type === "paragraph" ? "paragraph" : "item"].get(holder.index),
    );
  }

  formatting(holder: Paragraph | Item): Formatting {
    return this.content.markups.join(this.markup(holder), holder.outer && this.formatting(holder.outer));
  }

  /** Pass the paragraph's formatting when going through many of its runs. */
  runFormatting(run: number, paragraph = this.formatting(this.content.paragraphOf(run))): Formatting {
    return this.content.markups.join(this.runMarkup(run), paragraph);
  }

  private add(edit: SingleEdit): void {
    if (edit.op === "format") this.addChange(edit.type, edit.indexes, edit.values, edit.style);
    else if (edit.op === "apply") this.addChange(edit.owner.type, [edit.owner.index], {}, edit.style);
    else if (edit.op === "create") {
      const { owner, kind, name, group, parent, values } = edit;
      this.created.push({
        id: owner.id,
        kind,
        name,
        group,
        parent,
        values: new Map(Object.entries(values)),
        links: [],
      });
    } else if (edit.op === "set" && "index" in edit.owner)
      this.addChange(edit.owner.type, [edit.owner.index], { [edit.name]: edit.value });
    else if (edit.op === "set" && edit.owner.type === "block")
      entryOf(this.byBlock, edit.owner.id, () => []).push(edit);
    else if ("id" in edit.owner) entryOf(this.byStyle, edit.owner.id, () => []).push(edit);
  }

  private addChange(type: Holder["type"], indexes: number[], values: ValueChanges, style?: string | null): void {
    this.editsHolders = true;
    const change: MarkupChange = { style, values, results: new Map() };
    for (const index of indexes) entryOf(this.byHolder[type], index, () => []).push(change);
  }

  private edited(original: Markup, changes: MarkupChange[] | undefined): Markup {
    if (!changes) return original;
    let edited = original;
    for (const change of changes) edited = this.changed(edited, change);
    return edited;
  }

  private changed(markup: Markup, { style = markup.style, values, results }: MarkupChange): Markup {
    return entryOf(results, markup, () =>
      this.content.markups.intern({ ...markup, style, values: withValues(markup.values, Object.entries(values)) }),
    );
  }
}
