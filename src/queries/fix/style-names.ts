import type { Content } from "../../cascade/content.ts";
import { perMarkup } from "../../cascade/markup.ts";
import type { Style } from "../../cascade/style.ts";
import type { Resolution } from "../../document/resolution.ts";
import type { Editing } from "../../formats/editing.ts";

/** In the file itself: the pool of markup also holds what edits have made. */
function stylesAppliedIn(content: Content): Set<string | null> {
  const applied = new Set<string | null>();
  const note = perMarkup(({ style }) => applied.add(style));
  for (let run = 0; run < content.runs.count; run += 1) note(content.markupOf(run));
  for (const holders of [content.paragraphs, content.items]) for (const { markup } of holders) note(markup);
  return applied;
}

/** Hands out names and ids that no other style has. */
export class NewStyles {
  private readonly editing: Editing;
  private readonly names: Set<string>;
  private readonly ids: Set<string>;

  /** `gone` are ids that edits have deleted: the file still has them. */
  constructor(editing: Editing, styles: readonly Style[], gone: Iterable<string>) {
    this.editing = editing;
    // Word wants a name to be unique across kinds, and in any letter case.
    this.names = new Set(styles.map(({ name }) => name.toLowerCase()));
    this.ids = new Set([...styles.map(({ id }) => id), ...gone].map((id) => id.toLowerCase()));
  }

  static of({ cascade, overlay }: Resolution, editing: Editing): NewStyles {
    const gone = overlay.edits.flatMap((edit) => (edit.op === "delete" ? edit.owner.id : []));
    return new NewStyles(editing, cascade.graph.styles, gone);
  }

  /** A new style that took the place of a missing one would change the look of all that names that. */
  avoidMissing({ cascade: { graph }, content }: Resolution): this {
    const named = [...stylesAppliedIn(content), ...graph.styles.map(({ parent }) => parent)];
    for (const reference of new Set([...named, ...this.editing.references()])) {
      if (reference === null || graph.get(reference)) continue;
      this.ids.add(reference.toLowerCase());
      this.names.add(graph.nameOf(reference).toLowerCase());
    }
    return this;
  }

  /** A sentence, if no new style can have this name. */
  whyNot(name: string): string | undefined {
    if (name.trim() === "") return "A style needs a name.";
    return this.names.has(name.toLowerCase())
      ? `There is a style named “${name}” already.`
      : this.editing.whyNotName(name);
  }

  /** The wanted name, or the nearest that is free. */
  take(kind: string, wanted: string): { id: string; name: string } {
    const stem =
      [wanted, `${wanted} Text`].find((each) => each.trim() !== "" && !this.editing.whyNotName(each)) ?? "Style";
    let name = stem;
    for (let number = 2; this.names.has(name.toLowerCase()); number += 1)
      name = `${stem} ${/[\d%]$/.test(stem) ? `(${number})` : number}`;
    const id = this.editing.idFor(kind, name, (each) => this.ids.has(each.toLowerCase()));
    this.names.add(name.toLowerCase());
    this.ids.add(id.toLowerCase());
    return { id, name };
  }
}
