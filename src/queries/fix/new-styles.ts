import type { Paragraph } from "../../cascade/content.ts";
import type { BulkEdit, SingleEdit } from "../../cascade/edit.ts";
import type { Markup } from "../../cascade/markup.ts";
import { declaredOf } from "../../cascade/stack.ts";
import type { Style } from "../../cascade/style.ts";
import type { Resolution } from "../../document/resolution.ts";
import { entryOf, groupBy, memoised } from "../../lib/maps.ts";
import { counted } from "../../lib/wording.ts";
import { REPEATED_FROM } from "../findings/repeated-override.ts";
import { textOverridesOf } from "../usage/overrides.ts";
import type { Draft, Fix } from "./draft.ts";
import type { Fixer } from "./fixer.ts";
import { NewStyles, suggestedName } from "./style-names.ts";

const CODE = "repeated-override";

/** Local values that can go into a style. Interned, so that equal ones group by identity. */
interface Movable {
  key: string;
  values: ReadonlyMap<string, string>;
}

/** Text that could share one new style. */
interface Group {
  base: Style | undefined;
  values: Movable;
  places: { paragraph: Paragraph; run?: number }[];
}

class Movables {
  private readonly known = new Map<string, Movable>();
  readonly none = this.of([]);

  of(entries: [string, string][]): Movable {
    const key = JSON.stringify(entries.sort(([a], [b]) => (a < b ? -1 : 1)));
    return entryOf(this.known, key, () => ({ key, values: new Map(entries) }));
  }

  /** Nothing, unless someone set at least one of them by hand: a program writes the others by itself. */
  in({ resolution, editing }: Draft, kind: string): (markup: Markup) => Movable {
    const byLocal = new Map<Markup["local"], Movable>();
    return (markup) =>
      entryOf(byLocal, markup.local, () => {
        const fitting = [...markup.values].filter(([name]) => editing.fitsIn(kind, name));
        const byHand = fitting.length > 0 ? textOverridesOf(resolution, markup, undefined) : [];
        return fitting.some(([name]) => byHand.includes(name)) ? this.of(fitting) : this.none;
      });
  }
}

/** A plain style of a document's own that sets just these values on that base. */
function fittingStyles({ cascade }: Resolution, kind: string, movables: Movables): (group: Group) => Style | undefined {
  const { graph } = cascade;
  const parentKey = (style: Style | undefined): string =>
    !style || (style.kind === "character" && style.values.size === 0 && style.parent === null) ? "" : style.id;
  const known = groupBy(
    graph.styles.filter((style) => style.kind === kind && !style.baseline && graph.lineageOf(style).end === "root"),
    (style) => `${parentKey(graph.parentOf(style))} ${movables.of([...style.values]).key}`,
  );
  return ({ base, values }) => known.get(`${parentKey(base)} ${values.key}`)?.[0];
}

/** What to call text that has no style of its own, by its size against that of most text. */
function roleNames(resolution: Resolution): (group: Group) => string {
  const { content, vocabulary } = resolution;
  const sizeOf = (paragraph: Paragraph | undefined): number => {
    const [piece] = paragraph ? resolution.pieces(paragraph) : [];
    return (piece && vocabulary.look((name) => declaredOf(resolution.stack(piece.stackKey), name)).points) ?? 0;
  };
  const usual = memoised(() => {
    const longest = content.paragraphs
      .slice(0, 500)
      .toSorted((a, b) => content.textOf(b).length - content.textOf(a).length);
    return (
      longest
        .slice(0, 9)
        .map(sizeOf)
        .sort((a, b) => a - b)[Math.min(4, longest.length >> 1)] || 1
    );
  });
  return ({ places }) => {
    const ratio = sizeOf(places[0]?.paragraph) / usual(undefined);
    return ratio >= 1.2 ? "Heading" : ratio > 0 && ratio <= 0.85 ? "Small Text" : "Body";
  };
}

/** Turns groups into fixes: each gets a style that fits, or a new one. `clearing` takes the values off the text. */
function fixesOf(
  draft: Draft,
  kind: string,
  groups: Group[],
  movables: Movables,
  clearing: (group: Group, style: string) => BulkEdit[],
): Fix[] {
  const { resolution, editing, choices } = draft;
  const newStyles = NewStyles.of(resolution, editing);
  const fitting = fittingStyles(resolution, kind, movables);
  const roleOf = roleNames(resolution);
  // A made style's id follows its name, which the user may change.
  const keyOfStyle = new Map(
    draft.fixes.flatMap(({ key, edits: [edit] }) => (edit?.op === "create" ? [[edit.owner.id, key]] : [])),
  );
  return groups
    .filter(({ places }) => places.length >= REPEATED_FROM)
    .sort((a, b) => b.places.length - a.places.length)
    .flatMap((group): Fix[] => {
      const { base, values, places } = group;
      const key = `${CODE} ${kind} ${keyOfStyle.get(base?.id ?? "") ?? base?.id} ${values.key}`;
      const extent = counted(places.length, kind === "paragraph" ? "paragraph" : "run");
      const tie = base && editing.tiesOf(base).find(({ bindsText }) => bindsText);
      if (tie) {
        draft.leave(
          key,
          CODE,
          `The overrides on ${extent} of ${base.name} stay, as that text must keep its style: ${tie.reason}.`,
        );
        return [];
      }
      const ready = fitting(group);
      if (ready && !editing.tiesOf(ready).some(({ bindsText }) => bindsText))
        return [
          {
            key,
            code: CODE,
            label: `Apply the ${kind} style ${ready.name} to ${extent}, in place of overrides`,
            edits: clearing(group, ready.id),
          },
        ];
      const isPlain =
        !base ||
        base.baseline ||
        base ===
          resolution.cascade.applied(resolution.content.markups.intern({ role: kind === "paragraph" ? kind : "run" }))
            .style;
      const stem = isPlain ? (kind === "paragraph" ? roleOf(group) : undefined) : base.name.replace(/[[\]]/g, "");
      const { id, name } = newStyles.take(
        kind,
        choices.names?.[key]?.trim() || suggestedName(resolution, values.values, stem),
      );
      const create: SingleEdit = {
        op: "create",
        owner: { type: "style", id },
        kind,
        name,
        parent: base?.id ?? null,
        values: Object.fromEntries(values.values),
      };
      const label = `Make the ${kind} style ${name} for ${extent}${isPlain ? "" : ` of ${base.name}`}`;
      return [{ key, code: CODE, label, newName: name, edits: [create, ...clearing(group, id)] }];
    });
}

const removing = ({ values }: Movable): BulkEdit["values"] =>
  Object.fromEntries([...values.keys()].map((name) => [name, null]));

function grouped<Place extends Group["places"][number]>(
  places: Place[],
  keyOf: (place: Place) => [Style | undefined, Movable],
): Group[] {
  const groups = new Map<Style | undefined, Map<Movable, Group>>();
  for (const place of places) {
    const [base, values] = keyOf(place);
    if (values.values.size === 0) continue;
    const ofBase = entryOf(groups, base, () => new Map<Movable, Group>());
    entryOf(ofBase, values, () => ({ base, values, places: [] })).places.push(place);
  }
  return [...groups.values()].flatMap((ofBase) => [...ofBase.values()]);
}

/** What all runs of a paragraph set by hand, where no character style or text rule would then win instead. */
function sharedByRuns(
  resolution: Resolution,
  paragraph: Paragraph,
  movableIn: (markup: Markup) => Movable,
): [string, string][] {
  const { content, overlay, parts } = resolution;
  if (!parts || paragraph.firstRun < 0) return [];
  let shared = [...movableIn(overlay.runMarkup(paragraph.firstRun)).values];
  for (let run = paragraph.firstRun; run >= 0 && shared.length > 0; run = content.runs.next(run)) {
    const { values, style } = overlay.runMarkup(run);
    const styled = parts.own(content.markups.intern({ role: "run", style }));
    shared = shared.filter(([name, value]) => values.get(name) === value && styled.strongest(name) === undefined);
  }
  const outer = overlay.formatting(paragraph);
  const rules = shared.length > 0 ? [...new Set(resolution.matches(paragraph).map(({ rule }) => rule))] : [];
  return shared.filter(([name]) => rules.every((rule) => parts.ofRule(rule, outer).strongest(name) === undefined));
}

/** Paragraphs with the same overrides, on the paragraph or on all of its text, get a paragraph style. */
export const makeParagraphStyles: Fixer = async (draft, { runs }) => {
  const { resolution } = draft;
  const { content, overlay, cascade } = resolution;
  const movables = new Movables();
  const movableIn = movables.in(draft, "paragraph");
  const candidates: { paragraph: Paragraph; base: Style | undefined; choices: Movable[]; onRuns: Movable }[] = [];
  await resolution.prepareAll();
  await resolution.each(content.paragraphs, (paragraph) => {
    const markup = overlay.markup(paragraph);
    const { style: base, missing } = cascade.applied(markup);
    if (missing || (runs && !content.runsOf(paragraph).some((run) => runs.has(run)))) return;
    const shared = sharedByRuns(resolution, paragraph, movableIn);
    const own = movableIn(markup);
    if (shared.length + own.values.size === 0) return;
    const onRuns = movables.of(shared);
    // The widest choice that enough paragraphs share is taken.
    candidates.push({
      paragraph,
      base,
      onRuns,
      choices: [movables.of([...new Map([...own.values, ...shared])]), onRuns, own],
    });
  });
  const onRunsOf = new Map(candidates.map(({ paragraph, onRuns }) => [paragraph, onRuns]));
  const clearing = ({ values, places }: Group, style: string): BulkEdit[] => [
    {
      op: "format",
      type: "paragraph",
      indexes: places.map(({ paragraph }) => paragraph.index),
      style,
      values: removing(values),
    },
    ...[
      ...groupBy(places, ({ paragraph }) =>
        movables.of(
          [...(onRunsOf.get(paragraph)?.values ?? [])].filter(([name, value]) => values.values.get(name) === value),
        ),
      ),
    ]
      .filter(([moved]) => moved.values.size > 0)
      .map(
        ([moved, alike]): BulkEdit => ({
          op: "format",
          type: "run",
          indexes: alike.flatMap(({ paragraph }) => content.runsOf(paragraph)),
          values: removing(moved),
        }),
      ),
  ];
  await draft.addOnText(`${CODE} paragraph`, CODE, "Overrides on whole paragraphs", (isFree) => {
    let rest = candidates.filter(({ paragraph }) => isFree(paragraph));
    const chosen = new Map<Paragraph, Movable>();
    const all = rest;
    for (const index of [0, 1, 2]) {
      for (const { values, places } of grouped(rest, ({ base, choices }) => [base, choices[index] as Movable]))
        if (places.length >= REPEATED_FROM) for (const { paragraph } of places) chosen.set(paragraph, values);
      rest = rest.filter(({ paragraph }) => !chosen.has(paragraph));
    }
    const groups = grouped(all, ({ base, paragraph }) => [base, chosen.get(paragraph) ?? movables.none]);
    return fixesOf(draft, "paragraph", groups, movables, clearing);
  });
};

/** Runs with the same overrides get a character style. */
export const makeCharacterStyles: Fixer = async (draft, { runs }) => {
  const { content, overlay, cascade } = draft.resolution;
  const movables = new Movables();
  const movableIn = movables.in(draft, "character");
  const candidates: { paragraph: Paragraph; run: number; markup: Markup }[] = [];
  for (let run = 0; run < content.runs.count; run += 1) {
    const markup = overlay.runMarkup(run);
    if (markup.values.size > 0 && (runs?.has(run) ?? true) && !cascade.applied(markup).missing)
      candidates.push({ paragraph: content.paragraphOf(run), run, markup });
  }
  const clearing = ({ values, places }: Group, style: string): BulkEdit[] => [
    { op: "format", type: "run", indexes: places.map(({ run }) => run as number), style, values: removing(values) },
  ];
  await draft.addOnText(`${CODE} character`, CODE, "Overrides on runs", (isFree) => {
    const free = candidates.filter(({ paragraph }) => isFree(paragraph));
    return fixesOf(
      draft,
      "character",
      grouped(free, ({ markup }) => [cascade.applied(markup).style, movableIn(markup)]),
      movables,
      clearing,
    );
  });
};
