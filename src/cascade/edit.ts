/** Something in the content that has markup. */
export interface Holder {
  type: "run" | "paragraph" | "item";
  index: number;
}

export interface StyleOwner {
  type: "style";
  id: string;
}

export type Owner = Holder | { type: "style" | "block"; id: string };

/** A null value removes the declaration. */
export type ValueEdit = { op: "set"; owner: Owner; name: string; value: string | null };

export type StyleEdit =
  | { op: "parent"; owner: StyleOwner; parent: string | null }
  | {
      op: "create";
      owner: StyleOwner;
      kind: string;
      name: string;
      /** As `Style.group`. */
      group?: string;
      parent: string | null;
      values: Record<string, string>;
    }
  | { op: "rename"; owner: StyleOwner; name: string }
  /** Only takes the style away. Whatever used it needs edits of its own. */
  | { op: "delete"; owner: StyleOwner };

/** The same change to many holders. Without `style`, each keeps its own. */
export interface BulkEdit {
  op: "format";
  type: Holder["type"];
  indexes: number[];
  style?: string | null;
  values: Record<string, string | null>;
}

export type SingleEdit = ValueEdit | StyleEdit | BulkEdit | { op: "apply"; owner: Holder; style: string | null };

/** Edits that are made, listed and taken back as one. */
export interface EditGroup {
  op: "group";
  /** "Merge Body 2 into Body". It quotes none of the document's text. */
  label: string;
  edits: SingleEdit[];
  /** Made by Clean up: it must change nothing that can be seen. */
  keepsLook?: boolean;
}

/** One step of a what-if, whether a person, a fix or a lesson made it. */
export type Edit = SingleEdit | EditGroup;

export const singleEdits = (edits: readonly Edit[]): SingleEdit[] =>
  edits.flatMap((edit) => (edit.op === "group" ? edit.edits : edit));
