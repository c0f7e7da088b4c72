/** `Markup.mark` on text that is not ordinary. */
export const MARK = {
  deleted: "deleted",
  inserted: "inserted",
  moved: "moved",
  hidden: "hidden",
  note: "note",
  variable: "variable",
} as const;

/** Keys of `Markup.traits`. */
export const TRAIT = {
  conditions: "conditions",
  /** A range's `ParagraphBreakType`. */
  break: "break",
  /** On a range that a footnote's or endnote's reference starts: "Footnote" or "Endnote". */
  noteReference: "note-reference",
  /** A cell's place from 0; on a table, how many it has. */
  row: "row",
  column: "column",
} as const;

/** Whether the file holds such text apart from the flow, so that InDesign does not set it. */
export function isSetAside(mark: string | null): boolean {
  return mark === MARK.deleted || mark === MARK.hidden || mark === MARK.note;
}
