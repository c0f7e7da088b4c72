import { Refusal } from "../../container/errors.ts";
import { inflateText } from "../../document/open-document.ts";
import { NO_REDACTION } from "../../document/places.ts";
import type { Resolution } from "../../document/resolution.ts";
import { listed } from "../../lib/wording.ts";
import { type FindingLine, findingLine } from "../dump/lines.ts";
import { findingsOf } from "../findings/views.ts";
import { overrideTotal } from "../usage/override-total.ts";
import { describeEdit } from "../what-if/describe-edit.ts";
import { FIXABLE_CODES, type FixableCode, isFixable, TOO_FEW, USUAL_CODES } from "./codes.ts";
import type { Left } from "./draft.ts";
import { withEditList } from "./edit-list.ts";
import { editingOf, planFixes } from "./plan.ts";
import { type SavedCopy, savedCopy } from "./save.ts";

export interface MendOptions {
  /** Codes of findings. By default all that have a fix but `unused-style`; with `edits`, none. */
  only?: readonly string[];
  /** The text of a list of changes, which are made first. */
  edits?: string;
}

export interface Mended extends SavedCopy {
  /** The code of an edit from the list is `edit`. */
  done: { code: string; message: string }[];
  left: Left[];
  /** What `check` still finds in the copy. */
  findings: FindingLine[];
  overrides: { before: number; after: number };
}

function codesOf({ only, edits }: MendOptions): readonly FixableCode[] {
  const unknown = only?.find((code) => !isFixable(code));
  if (unknown !== undefined)
    throw new Refusal(`There is no fix for “${unknown}”. Choose from: ${listed(FIXABLE_CODES, FIXABLE_CODES.length)}.`);
  return only?.filter(isFixable) ?? (edits === undefined ? USUAL_CODES : []);
}

/** A whole clean-up with its proof, for the command and the library. */
export async function mend(original: Resolution, options: MendOptions): Promise<Mended> {
  const codes = codesOf(options);
  // The text is read again for what depends on each style, and once more to be changed. The bytes go with the document.
  const inflating = inflateText(original.document);
  const editing = await editingOf(original);
  await inflating;
  await original.prepareAll();
  const edited = options.edits === undefined ? original : withEditList(original, editing, options.edits);
  const { fixes, left, resolution } = await planFixes(edited, codes);
  // Each fix has been held against the look before it, so the copy need only be held against the last.
  const copy = await savedCopy(resolution);
  const listedEdits = (edited.settings.edits ?? []).map((edit) => ({
    code: "edit",
    message: describeEdit(edited, edit, NO_REDACTION),
  }));
  const overrides = { before: overrideTotal(original), after: overrideTotal(resolution) };
  const makesStyles = codes.includes("repeated-override") || codes.includes("unstyled-text");
  return {
    ...copy,
    done: [...listedEdits, ...fixes.map(({ code, label }) => ({ code, message: label }))],
    left: makesStyles && overrides.after > 0 ? [...left, { code: "repeated-override", message: TOO_FEW }] : left,
    findings: (await findingsOf(resolution)).map(findingLine),
    overrides,
  };
}
