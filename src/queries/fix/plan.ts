import type { EditGroup } from "../../cascade/edit.ts";
import type { Finding, FindingCode } from "../../cascade/finding.ts";
import { Refusal } from "../../container/errors.ts";
import type { Resolution } from "../../document/resolution.ts";
import type { Editing } from "../../formats/editing.ts";
import {
  fixCycles,
  fixFragileParents,
  fixMissingParents,
  fixMissingStyles,
  fixWrongKindParents,
} from "./broken-chains.ts";
import { FIXABLE_CODES, type FixableCode } from "./codes.ts";
import { type Choices, Draft, type Fix, type Left } from "./draft.ts";
import type { Fixer, Scope } from "./fixer.ts";
import { clearIdleOverrides } from "./idle-overrides.ts";
import { makeCharacterStyles, makeParagraphStyles } from "./new-styles.ts";
import { redefineAsAdvised } from "./redefine.ts";
import { deleteUnused, mergeTwins } from "./spare-styles.ts";

const FIXERS: Record<FixableCode, Fixer[]> = {
  cycle: [fixCycles],
  "missing-parent": [fixMissingParents],
  "wrong-kind-parent": [fixWrongKindParents],
  "missing-style": [fixMissingStyles],
  "redundant-override": [clearIdleOverrides],
  "unstyled-text": [makeParagraphStyles, makeCharacterStyles],
  "repeated-override": [redefineAsAdvised, makeParagraphStyles, makeCharacterStyles],
  "based-on-basic-paragraph": [fixFragileParents],
  "duplicate-style": [mergeTwins],
  "unused-style": [deleteUnused],
};

/** One fix can make room for another. Real documents settle in two or three rounds. */
const MOST_ROUNDS = 8;

export interface Plan {
  fixes: Fix[];
  skipped: Fix[];
  left: Left[];
  /** The document with the fixes made. */
  resolution: Resolution;
}

export async function editingOf({ document }: Resolution): Promise<Editing> {
  const editing = document.format.abilities.saving && (await document.model.editing?.());
  if (!editing) throw new Refusal("Only an IDML, ICML or DOCX document can be mended and saved.");
  return editing;
}

/** Fixes that keep the look, for these kinds of finding, until there is nothing more to do. */
export async function planFixes(
  resolution: Resolution,
  codes: readonly FindingCode[],
  choices: Choices = {},
  scope: Scope = {},
): Promise<Plan> {
  await resolution.prepareAll();
  const draft = new Draft(resolution, await editingOf(resolution), choices);
  const fixers = [...new Set(FIXABLE_CODES.filter((code) => codes.includes(code)).flatMap((code) => FIXERS[code]))];
  // A fixer need not look again at the very draft in which it found nothing.
  const settledOn = new Map<Fixer, Resolution>();
  for (let round = 0; round < MOST_ROUNDS; round += 1) {
    for (const fixer of fixers) {
      if (settledOn.get(fixer) === draft.resolution) continue;
      settledOn.set(fixer, draft.resolution);
      await fixer(draft, scope);
    }
  }
  return {
    fixes: draft.fixes,
    skipped: [...draft.skipped.values()],
    left: [...draft.left.values()],
    resolution: draft.resolution,
  };
}

export function planFixOf(resolution: Resolution, { code, subjects, runs, redefinition }: Finding): Promise<Plan> {
  return planFixes(
    resolution,
    [code],
    {},
    runs ? { runs: new Set(runs), redefinition } : { subjects: new Set(subjects) },
  );
}

export const editOf = ({ label, edits }: Fix): EditGroup => ({ op: "group", label, edits, keepsLook: true });
