import type { Owner } from "../cascade/overlay.ts";
import type { ListEntry, ListForm, ParsedList } from "../cascade/vocabulary.ts";
import { describeEdit, type LabelledEdit } from "../queries/what-if/describe-edit.ts";
import {
  type AttributeValue,
  attributeCalled,
  attributeLabels,
  choiceTexts,
  misplacements,
  type Refused,
  siteOf,
  valuesTyped,
} from "../queries/what-if/input.ts";
import type { Session } from "./session.ts";

export type { Refused };

/** What the editor offers for one attribute, at each of the owners that it asked about. */
export interface ValueOffer {
  name: string;
  misplacements: (string | undefined)[];
  choices: string[];
  isList: boolean;
}

/** What the what-if editor asks. */
export const EDIT_QUESTIONS = {
  attributeLabels: ({ current }: Session, owners: Owner[], inView: string[]): string[] =>
    attributeLabels(current, owners, inView),

  attributeCalled: (
    { current }: Session,
    typed: string,
    owners: Owner[],
    inView: string[],
  ): { name: string } | Refused => attributeCalled(current, typed, owners, inView),

  valueOffer({ current }: Session, name: string, owners: Owner[]): ValueOffer {
    const faults = misplacements(current, name, owners);
    const owner = owners[faults.indexOf(undefined)];
    return {
      name,
      misplacements: faults,
      choices: owner ? choiceTexts(current, name, siteOf(current, owner)) : [],
      isList: current.vocabulary.listForm?.(name, undefined) !== undefined,
    };
  },

  valuesTyped: (
    { current }: Session,
    name: string,
    typed: string,
    owner: Owner,
  ): { values: AttributeValue[] } | Refused => valuesTyped(current, name, typed, owner),

  listForm: ({ current }: Session, name: string, value: string | null): ListForm | undefined =>
    current.vocabulary.listForm?.(name, value ?? undefined),

  parseList: async ({ current }: Session, name: string, entries: ListEntry[]): Promise<ParsedList | undefined> =>
    current.vocabulary.parseList?.(name, entries),

  describeEdits: ({ current, redactor }: Session, edits: LabelledEdit[]): string[] =>
    edits.map((edit, index) => describeEdit(current, edit, redactor, edits.slice(0, index))),

  /** The short name of the document's units, unless they are points. */
  units: ({ current: { vocabulary } }: Session): { label: string } | undefined =>
    vocabulary.units && { label: vocabulary.units.label },
};
