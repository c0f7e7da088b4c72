import type { Edit } from "../cascade/edit.ts";
import type { FindingCode } from "../cascade/finding.ts";
import type { Style } from "../cascade/style.ts";
import { Refusal } from "../container/errors.ts";
import { allFindings } from "../queries/findings/index.ts";
import { type ChangeView, changeListOf } from "../queries/fix/change-list.ts";
import { FIXABLE_CODES } from "../queries/fix/codes.ts";
import type { Choices, Fix } from "../queries/fix/draft.ts";
import { type EditList, editListOf } from "../queries/fix/edit-list.ts";
import { editingOf, editOf, type Plan, planFixes, planFixOf } from "../queries/fix/plan.ts";
import { type SavedCopy, savedCopy } from "../queries/fix/save.ts";
import {
  applyToHits,
  clearOnHits,
  createStyle,
  redefineStyle,
  removeStyle,
  renameStyle,
} from "../queries/fix/style-actions.ts";
import { NewStyles } from "../queries/fix/style-names.ts";
import { overrideTotal } from "../queries/usage/override-total.ts";
import { placesOfQuery } from "./hit-lists.ts";
import type { Session } from "./session.ts";
import type { HitQuery, Target } from "./views.ts";

export interface FixView {
  key: string;
  code: FindingCode;
  label: string;
  /** Of the style that it makes. */
  name?: string;
  ticked: boolean;
}

export interface PlanView {
  fixes: FixView[];
  left: { message: string }[];
  edits: Edit[];
  overrides: { before: number; after: number };
}

/** The page's `Choices`, without names of the document as keys. */
export interface CleanUpChoices {
  skip: { key: string }[];
  names: { key: string; name: string }[];
  /** Unused styles are offered, and deleted only once one of them is asked for. */
  deleting: { key: string }[];
}

export type StyleAction =
  | { type: "create"; target: Target; kind: string; name: string }
  | { type: "redefine"; target: Target; kind: string }
  | { type: "rename"; style: string; name: string }
  | { type: "merge"; style: string; to: string }
  | { type: "delete"; style: string }
  | { type: "apply"; query: HitQuery; style: string }
  | { type: "clear"; query: HitQuery; attribute?: string };

function planView(session: Session, { fixes, skipped, left, resolution }: Plan): PlanView {
  const viewOf = ({ key, code, label, newName }: Fix, ticked: boolean): FixView => ({
    key,
    code,
    label,
    name: newName,
    ticked,
  });
  return {
    fixes: [...fixes.map((fix) => viewOf(fix, true)), ...skipped.map((fix) => viewOf(fix, false))],
    left: left.map(({ message }) => ({ message })),
    edits: fixes.map(editOf),
    overrides: { before: overrideTotal(session.current), after: overrideTotal(resolution) },
  };
}

export async function cleanUp(session: Session, { skip, names, deleting }: CleanUpChoices): Promise<PlanView> {
  const current = await session.whole();
  const taken = NewStyles.of(current, await editingOf(current));
  for (const { name } of names) {
    const fault = taken.whyNot(name.trim());
    if (fault) throw new Refusal(fault);
    taken.take("paragraph", name.trim());
  }
  const [skipped, asked] = [new Set(skip.map(({ key }) => key)), new Set(deleting.map(({ key }) => key))];
  const choices: Choices = {
    isSkipped: ({ key, code }) => (code === "unused-style" ? !asked.has(key) : skipped.has(key)),
    names: Object.fromEntries(names.map(({ key, name }) => [key, name])),
  };
  return planView(session, await planFixes(current, FIXABLE_CODES, choices));
}

export async function fixFinding(session: Session, index: number): Promise<PlanView> {
  const current = await session.whole();
  const finding = (await allFindings(current))[index];
  if (!finding) throw new Refusal("That finding is no longer there.");
  return planView(session, await planFixOf(current, finding));
}

export async function styleAction(session: Session, action: StyleAction): Promise<Edit> {
  const current = await session.whole();
  const editing = await editingOf(current);
  const styleOf = (id: string): Style => {
    const style = current.cascade.graph.get(id);
    if (!style) throw new Refusal("That style is not in this document. Choose another.");
    return style;
  };
  switch (action.type) {
    case "create":
      return createStyle(current, editing, session.place(action.target), action.kind, action.name);
    case "redefine":
      return redefineStyle(current, editing, session.place(action.target), action.kind);
    case "rename":
      return renameStyle(current, editing, styleOf(action.style), action.name);
    case "merge":
      return removeStyle(current, editing, styleOf(action.style), styleOf(action.to));
    case "delete":
      return removeStyle(current, editing, styleOf(action.style));
    case "apply":
      return applyToHits(current, await placesOfQuery(session, action.query), styleOf(action.style));
    case "clear":
      return clearOnHits(current, await placesOfQuery(session, action.query), action.attribute);
  }
}

function refuseIfRedacted({ redact }: Session, what: string): void {
  if (redact) throw new Refusal(`${what}, so it can’t be made while Redact is on. Show the text first.`);
}

export async function saveCopy(session: Session): Promise<SavedCopy> {
  refuseIfRedacted(session, "A copy holds all of the text");
  const current = await session.whole();
  const keepsLook = current.settings.edits?.every((edit) => edit.op === "group" && edit.keepsLook);
  return savedCopy(current, keepsLook ? session.original : undefined);
}

export async function editList(session: Session): Promise<EditList> {
  refuseIfRedacted(session, "The list for the command line names the document’s own parts");
  return editListOf(await session.whole());
}

export async function changeList(session: Session): Promise<ChangeView[]> {
  return changeListOf(await session.whole(), session.redactor);
}
