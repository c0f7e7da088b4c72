import { entryOf, memoised } from "../lib/maps.ts";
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

/** The last edit that names a holder, with those before it. Holders with the same edits share one. */
interface MarkupChange {
  earlier: MarkupChange | undefined;
  own(markup: Markup): Markup;
  /** What it and all earlier ones make of a markup. */
  all(markup: Markup): Markup;
}

/** A loop, as one holder may have more edits than the call stack has room for. */
function afterAll(last: MarkupChange, markup: Markup): Markup {
  const changes: MarkupChange[] = [];
  for (let change: MarkupChange | undefined = last; change; change = change.earlier) changes.push(change);
  return changes.reduceRight((edited, { own }) => own(edited), markup);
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
  /** By the holder's index. */
  private readonly byHolder: Record<Holder["type"], MarkupChange[]> = { run: [], paragraph: [], item: [] };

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

  /** The indexes of the holders that edits name, ascending. */
  editedHolders(type: Holder["type"]): number[] {
    return Object.keys(this.byHolder[type]).map(Number);
  }

  runMarkup(run: number): Markup {
    const markup = this.content.markupOf(run);
    return this.byHolder.run[run]?.all(markup) ?? markup;
  }

  markup({ type, index, markup }: Paragraph | Item): Markup {
    const { paragraph, item } = this.byHolder;
    return (type === "paragraph" ? paragraph : item)[index]?.all(markup) ?? markup;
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

  private addChange(type: Holder["type"], indexes: number[], values: BulkEdit["values"], style?: string | null): void {
    const own = (markup: Markup): Markup =>
      this.content.markups.intern({
        ...markup,
        style: style === undefined ? markup.style : style,
        values: withValues(markup.values, Object.entries(values)),
      });
    const after = memoised((earlier: MarkupChange | undefined) => {
      const change: MarkupChange = { earlier, own, all: memoised((markup: Markup) => afterAll(change, markup)) };
      return change;
    });
    const changes = this.byHolder[type];
    for (const index of indexes) changes[index] = after(changes[index]);
  }
}
