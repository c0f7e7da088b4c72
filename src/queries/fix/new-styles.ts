import type { Paragraph } from "../../cascade/content.ts";
import type { BulkEdit, SingleEdit } from "../../cascade/edit.ts";
import { perMarkup } from "../../cascade/markup.ts";
import type { Style } from "../../cascade/style.ts";
import type { Resolution } from "../../document/resolution.ts";
import { groupBy } from "../../lib/maps.ts";
import { counted } from "../../lib/wording.ts";
import { REPEATED_FROM } from "../findings/repeated-override.ts";
import type { Draft, Fix } from "./draft.ts";
import { fittingStyles } from "./fitting-style.ts";
import type { Fixer } from "./fixer.ts";
import { type Candidate, type Group, type Movable, Movables } from "./override-groups.ts";
import { NewStyles } from "./style-names.ts";
import { suggestedNames, wordsOf } from "./suggest-name.ts";

const CODE = "repeated-override";
const UNITS = { paragraph: "paragraph", character: "run" } as const;
type Kind = keyof typeof UNITS;

/** The text has no style of its own. */
function isPlain({ cascade, content }: Resolution, kind: Kind, base: Style | undefined): boolean {
  return !base || base.baseline || base === cascade.applied(content.markups.intern({ role: UNITS[kind] })).style;
}

/** [Basic Paragraph] is a fragile parent, so a new style goes on the root and takes over its values. */
function definitionOf(
  resolution: Resolution,
  kind: Kind,
  { base, movable }: Group,
): { parent: string | null; values: Record<string, string> } {
  const root = base && isPlain(resolution, kind, base) ? resolution.cascade.graph.parentOf(base) : undefined;
  if (!base || !root?.baseline) return { parent: base?.id ?? null, values: Object.fromEntries(movable.values) };
  const inherited = [...base.values].filter(([name, value]) => root.values.get(name) !== value);
  return { parent: root.id, values: Object.fromEntries([...inherited, ...movable.values]) };
}

/** Text that has nothing in common but settings that don't show is no kind of text. */
function isWorthAStyle(resolution: Resolution, group: Group): boolean {
  const exact = [...groupBy(group.places, ({ movable }) => movable).values()];
  return exact.some(({ length }) => length >= REPEATED_FROM) || wordsOf(resolution, group).some(({ tells }) => tells);
}

/** Less the groups whose text must keep its very style. */
function unbound(draft: Draft, kind: Kind, groups: Group[]): Group[] {
  return [...groupBy(groups, ({ base }) => base)].flatMap(([base, ofBase]) => {
    const tie = base && draft.editing.tiesOf(base).find(({ bindsText }) => bindsText);
    if (!tie) return ofBase;
    const extent = counted(ofBase.flatMap(({ places }) => places).length, UNITS[kind]);
    const message = `${extent} of ${base.name} get no new ${kind} style, as ${tie.reason}.`;
    draft.leave(`${CODE} ${base.id}`, CODE, message);
    return [];
  });
}

/** Each group gets a style that fits, or a new one. `restyling` applies it, and takes the values off the text. */
function fixesOf(
  draft: Draft,
  kind: Kind,
  all: Group[],
  restyling: (group: Group, style: string) => BulkEdit[],
): Fix[] {
  const { resolution, editing, choices } = draft;
  const groups = unbound(
    draft,
    kind,
    all.filter((group) => isWorthAStyle(resolution, group)),
  );
  if (groups.length === 0) return [];
  const newStyles = NewStyles.of(resolution, editing).avoidMissing(resolution);
  const fitting = fittingStyles(resolution, editing, kind);
  const ownStyleOf = ({ base }: Group): Style | undefined => (isPlain(resolution, kind, base) ? undefined : base);
  const fits = new Map(groups.map((group) => [group, fitting(group.base, group.movable.values)]));
  const suggested = suggestedNames(
    resolution,
    new Map(groups.filter((group) => !fits.get(group)).map((group) => [group, ownStyleOf(group)])),
    (name) => newStyles.whyNot(name) === undefined,
  );
  // A made style's id follows its name, which the user may change.
  const keyOfStyle = new Map(
    draft.fixes.flatMap(({ key, edits: [edit] }) => (edit?.op === "create" ? [[edit.owner.id, key]] : [])),
  );
  return groups.map((group): Fix => {
    const { base, movable, places } = group;
    const key = `${CODE} ${kind} ${keyOfStyle.get(base?.id ?? "") ?? base?.id} ${movable.key}`;
    const own = ownStyleOf(group);
    const extent = `${counted(places.length, UNITS[kind])}${own ? ` of ${own.name}` : ""}`;
    const ready = fits.get(group);
    if (ready) {
      const label = `Apply the ${kind} style ${ready.name} to ${extent}, in place of overrides`;
      return { key, code: CODE, label, edits: restyling(group, ready.id) };
    }
    const { id, name } = newStyles.take(kind, choices.names?.[key]?.trim() || (suggested.get(group) as string));
    const create: SingleEdit = {
      op: "create",
      owner: { type: "style", id },
      kind,
      name,
      ...definitionOf(resolution, kind, group),
    };
    const label = `Make the ${kind} style ${name} for ${extent}`;
    return { key, code: CODE, label, newName: name, edits: [create, ...restyling(group, id)] };
  });
}

const removing = ({ values }: Movable): BulkEdit["values"] =>
  Object.fromEntries([...values.keys()].map((name) => [name, null]));

/** What all runs of a paragraph set by hand, where no character style or text rule would then win instead. */
function sharedByRuns(resolution: Resolution, movables: Movables): (paragraph: Paragraph) => Movable {
  const { content, overlay, parts } = resolution;
  const none = movables.of([]);
  const unopposed = (movable: Movable, isSet: (name: string) => boolean): Movable =>
    movables.common(movable, movables.of([...movable.values].filter(([name]) => !isSet(name))));
  const ofRun = perMarkup((markup) => {
    const styled = parts?.own(content.markups.intern({ role: "run", style: markup.style }));
    return unopposed(movables.fittingIn(markup), (name) => !styled || styled.strongest(name) !== undefined);
  });
  return (paragraph) => {
    if (paragraph.firstRun < 0) return none;
    let shared = movables.in(overlay.runMarkup(paragraph.firstRun));
    for (let run = paragraph.firstRun; run >= 0 && shared !== none; run = content.runs.next(run))
      shared = movables.common(shared, ofRun(overlay.runMarkup(run)));
    if (shared === none) return none;
    // Also rules that match nothing today: where a line style acts is not known, and the text may be edited.
    const outer = overlay.formatting(paragraph);
    const rules = resolution.textRules(outer);
    return rules.length === 0
      ? shared
      : unopposed(shared, (name) => rules.some((rule) => parts?.ofRule(rule, outer).strongest(name) !== undefined));
  };
}

/** Paragraphs with the same overrides, on the paragraph or on all of its text, get a paragraph style. */
export const makeParagraphStyles: Fixer = async (draft, { runs }) => {
  const { resolution } = draft;
  const { content, overlay, cascade } = resolution;
  const movables = new Movables(draft, "paragraph");
  const sharedIn = sharedByRuns(resolution, movables);
  const onRuns = new Map<Paragraph, Movable>();
  const candidates: Candidate[] = [];
  await resolution.each(content.paragraphs, (paragraph) => {
    const markup = overlay.markup(paragraph);
    const { style: base, missing } = cascade.applied(markup);
    if (missing || (runs && !content.runsOf(paragraph).some((run) => runs.has(run)))) return;
    const shared = sharedIn(paragraph);
    const movable = movables.joined(movables.in(markup), shared);
    if (movable.values.size === 0) return;
    onRuns.set(paragraph, shared);
    candidates.push({ paragraph, base, movable });
  });
  const restyling = ({ movable, places }: Group, style: string): BulkEdit[] => {
    const paragraphs = places.map(({ paragraph }) => paragraph);
    const byMoved = groupBy(paragraphs, (paragraph) => movables.common(movable, onRuns.get(paragraph) as Movable));
    return [
      {
        op: "format",
        type: "paragraph",
        indexes: paragraphs.map(({ index }) => index),
        style,
        values: removing(movable),
      },
      ...[...byMoved]
        .filter(([moved]) => moved.values.size > 0)
        .map(([moved, alike]): BulkEdit => {
          const indexes = alike.flatMap((paragraph) => content.runsOf(paragraph));
          return { op: "format", type: "run", indexes, values: removing(moved) };
        }),
    ];
  };
  await draft.addOnText(`${CODE} paragraph`, CODE, "Overrides on whole paragraphs", (isFree) =>
    fixesOf(draft, "paragraph", movables.groups(candidates.filter(({ paragraph }) => isFree(paragraph))), restyling),
  );
};

/** The paragraphs for which the user has turned down a paragraph style. */
function declined({ skipped }: Draft): Set<number> {
  const edits = [...skipped.values()].flatMap((fix) => (fix.code === CODE ? fix.edits : []));
  return new Set(edits.flatMap((edit) => (edit.op === "format" && edit.type === "paragraph" ? edit.indexes : [])));
}

/** Its text is not all formatted alike. */
function isMixed({ content, overlay }: Resolution, { firstRun }: Paragraph): boolean {
  for (let run = content.runs.next(firstRun); run >= 0; run = content.runs.next(run))
    if (overlay.runMarkup(run) !== overlay.runMarkup(firstRun) && content.runs.text(run) !== "\n") return true;
  return false;
}

/** Runs with the same overrides get a character style. */
export const makeCharacterStyles: Fixer = async (draft, { runs }) => {
  const { resolution } = draft;
  const { content, overlay, cascade } = resolution;
  const movables = new Movables(draft, "character");
  const sharedIn = sharedByRuns(resolution, movables);
  const turnedDown = declined(draft);
  const candidates: Candidate[] = [];
  await resolution.each(content.paragraphs, (paragraph) => {
    const kept = turnedDown.has(paragraph.index) ? sharedIn(paragraph) : undefined;
    for (let run = paragraph.firstRun; run >= 0; run = content.runs.next(run)) {
      const markup = overlay.runMarkup(run);
      if (markup.values.size === 0 || runs?.has(run) === false) continue;
      const { style: base, missing } = cascade.applied(markup);
      const movable = kept ? movables.without(movables.in(markup), kept) : movables.in(markup);
      const isSequel = candidates.at(-1)?.paragraph === paragraph && content.runs.text(run) === "\n";
      if (!missing && movable.values.size > 0) candidates.push({ paragraph, run, base, movable, isSequel });
    }
  });
  // A character style on a whole paragraph is a fault of its own, worth it only for a set that repeats exactly.
  const alike = groupBy(candidates, ({ movable }) => movable);
  const wanted = candidates.filter(
    ({ paragraph, movable }) => (alike.get(movable)?.length ?? 0) >= REPEATED_FROM || isMixed(resolution, paragraph),
  );
  const restyling = ({ movable, places }: Group, style: string): BulkEdit[] => [
    { op: "format", type: "run", indexes: places.map(({ run }) => run as number), style, values: removing(movable) },
  ];
  await draft.addOnText(`${CODE} character`, CODE, "Overrides on runs", (isFree) =>
    fixesOf(draft, "character", movables.groups(wanted.filter(({ paragraph }) => isFree(paragraph))), restyling),
  );
};
