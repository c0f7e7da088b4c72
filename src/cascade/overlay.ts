import type { Content, Item, Paragraph } from "./content.ts";
import type { Formatting, Markup } from "./markup.ts";
import type { Style } from "./style.ts";

/** Something in the content that has markup. */
export interface Holder {
  type: "run" | "paragraph" | "item";
  index: number;
}

export type Owner = Holder | { type: "style" | "block"; id: string };

/** One step of a what-if. A null value removes the declaration. */
export type Edit =
  | { op: "set"; owner: Owner; name: string; value: string | null }
  | { op: "apply"; owner: Holder; style: string | null }
  | { op: "parent"; owner: { type: "style"; id: string }; parent: string | null };

function withValues(values: ReadonlyMap<string, string>, edits: Edit[]): ReadonlyMap<string, string> {
  const edited = new Map(values);
  for (const edit of edits) {
    if (edit.op !== "set") continue;
    if (edit.value === null) edited.delete(edit.name);
    else edited.set(edit.name, edit.value);
  }
  return edited;
}

/** The document as the what-if edits leave it. With no edits it is the document itself. */
export class Overlay {
  readonly edits: readonly Edit[];
  private readonly content: Content;
  private readonly byOwner: Record<Owner["type"], Map<string | number, Edit[]>> = {
    run: new Map(),
    paragraph: new Map(),
    item: new Map(),
    style: new Map(),
    block: new Map(),
  };

  constructor(content: Content, edits: readonly Edit[] = []) {
    this.content = content;
    this.edits = edits;
    for (const edit of edits) {
      const { owner } = edit;
      const key = "id" in owner ? owner.id : owner.index;
      const known = this.byOwner[owner.type];
      known.set(key, [...(known.get(key) ?? []), edit]);
    }
  }

  /** A `parent` edit is taken as written: the format then treats a null parent as its rule set says. */
  style(style: Style): Style {
    const edits = this.byOwner.style.get(style.id);
    if (!edits) return style;
    const moved = edits.findLast((edit) => edit.op === "parent");
    return { ...style, values: withValues(style.values, edits), parent: moved ? moved.parent : style.parent };
  }

  /** For blocks that are no style: document defaults, a list level, a CSS rule. */
  blockValues(id: string, values: ReadonlyMap<string, string>): ReadonlyMap<string, string> {
    const edits = this.byOwner.block.get(id);
    return edits ? withValues(values, edits) : values;
  }

  runMarkup(run: number): Markup {
    return this.edited(this.content.markupOf(run), this.byOwner.run.get(run));
  }

  markup(holder: Paragraph | Item): Markup {
    return this.edited(
      holder.markup,
      this.byOwner[holder.type === "paragraph" ? "paragraph" : "item"].get(holder.index),
    );
  }

  formatting(holder: Paragraph | Item): Formatting {
    return this.content.markups.join(this.markup(holder), holder.outer && this.formatting(holder.outer));
  }

  /** Pass the paragraph's formatting when going through many of its runs. */
  runFormatting(run: number, paragraph = this.formatting(this.content.paragraphOf(run))): Formatting {
    return this.content.markups.join(this.runMarkup(run), paragraph);
  }

  private edited(markup: Markup, edits: Edit[] | undefined): Markup {
    if (!edits) return markup;
    const applied = edits.findLast((edit) => edit.op === "apply");
    const style = applied ? applied.style : markup.style;
    return this.content.markups.intern({ ...markup, style, values: withValues(markup.values, edits) });
  }
}
