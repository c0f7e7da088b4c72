import type { SourceRef } from "../cascade/chain.ts";
import type { Style } from "../cascade/style.ts";
import { Refusal } from "../container/errors.ts";
import { firstPlace, lineOf, neighbourOf, placeFromLine } from "../document/lines.ts";
import { type Place, targetOf } from "../document/places.ts";
import { allDisagreements } from "../queries/compare/rule-sets.ts";
import { comparePlaces } from "../queries/compare/selections.ts";
import { differingKinds } from "../queries/compare/wording.ts";
import { provenanceOf } from "../queries/explain/provenance.ts";
import { findingsOf } from "../queries/findings/views.ts";
import { graphView } from "../queries/graph/view.ts";
import type { HitList } from "../queries/hits/hit-list.ts";
import { summariseHits } from "../queries/hits/summary.ts";
import { type Reproduction, reproductionOf } from "../queries/reproduce/reproduction.ts";
import { lineViews, storyView } from "../queries/text/view.ts";
import { overrideCountsOf } from "../queries/usage/override-counts.ts";
import { countUsage } from "../queries/usage/styles.ts";
import { reachOf } from "../queries/what-if/reach.ts";
import { EDIT_QUESTIONS } from "./edit-questions.ts";
import { EXPORT_QUESTIONS } from "./export-questions.ts";
import { FIND_QUESTIONS } from "./find-questions.ts";
import { FIX_QUESTIONS } from "./fix-questions.ts";
import { hitsOfQuery } from "./hit-lists.ts";
import { LESSON_QUESTIONS } from "./lesson-questions.ts";
import { PAGE_QUESTIONS } from "./page-questions.ts";
import { explainWithPdf, PDF_QUESTIONS } from "./pdf/questions.ts";
import { RELOAD_QUESTIONS } from "./reload-questions.ts";
import { RESOURCE_QUESTIONS } from "./resource-questions.ts";
import type { Session } from "./session.ts";
import type * as View from "./views.ts";
import type { Target } from "./views.ts";

const maybeTarget = (place: Place | undefined): Target | undefined => place && targetOf(place);
const named = (styles: Style[]): { id: string; name: string }[] => styles.map(({ id, name }) => ({ id, name }));

function withReach<T extends { hitList: HitList }>(
  session: Session,
  { hitList, ...rest }: T,
): Omit<T, "hitList"> & { reach: View.HitSummary } {
  return { ...rest, reach: summariseHits(session.current.content, hitList, session.redactor) };
}

/** Everything that the page can ask about an open document. */
export const QUESTIONS = {
  ...LESSON_QUESTIONS,
  ...EDIT_QUESTIONS,
  ...FIX_QUESTIONS,
  ...EXPORT_QUESTIONS,
  ...FIND_QUESTIONS,
  ...PAGE_QUESTIONS,
  ...RESOURCE_QUESTIONS,
  ...PDF_QUESTIONS,
  ...RELOAD_QUESTIONS,

  /** The page's own handles, in the form that the Redact switch now calls for. */
  handles: (_: Session, held: unknown): unknown => held,

  configure(session: Session, settings: View.Settings, redact: boolean): View.DocumentView {
    session.configure(settings, redact);
    return session.view();
  },

  async graph({ current, indexed }: Session): Promise<View.GraphView> {
    if (indexed) await countUsage(current);
    return graphView(current);
  },

  stories: ({ current, redactor }: Session): View.StoryView[] =>
    current.content.stories.map((story) => storyView(current, story, redactor)),

  lines: (session: Session, from: number, to: number, focus?: Target): Promise<View.LineView[]> =>
    lineViews(session.current, from, to, session.redactor, focus === undefined ? undefined : session.find(focus)),

  /** The wanted place if the document has it, else its first run, else its first style. */
  start(session: Session, wanted?: Target): Target | undefined {
    const [style] = session.current.cascade.graph.styles;
    return maybeTarget(
      (wanted ? session.find(wanted) : undefined) ?? firstPlace(session.current) ?? (style && { type: "style", style }),
    );
  },

  lineOf(session: Session, target: Target): number {
    const place = session.find(target);
    return place && place.type !== "style" ? lineOf(session.current.content, place) : -1;
  },

  fromLine: ({ current }: Session, line: number, step: 1 | -1): Target | undefined =>
    maybeTarget(placeFromLine(current.content, line, step)),

  async neighbour(session: Session, target: Target, unit: "run" | "line", step: 1 | -1): Promise<Target | undefined> {
    const { current } = session;
    const place = session.place(target);
    return maybeTarget(place.type === "style" ? firstPlace(current) : await neighbourOf(current, place, unit, step));
  },

  async provenance(session: Session, target: Target, extraNames: string[] = []): Promise<View.Provenance | undefined> {
    const place = session.find(target);
    const { current, redactor } = session;
    return (
      place &&
      explainWithPdf(session, place, (names) => provenanceOf(current, place, redactor, [...extraNames, ...names]))
    );
  },

  compare: (session: Session, a: Target, b: Target): Promise<[View.RowView, View.RowView][]> =>
    comparePlaces(session.current, session.place(a), session.place(b)),

  source: ({ document }: Session, origin: SourceRef): View.Listing => document.model.source(origin),

  rolledUp(session: Session, target: Target): View.Listing | undefined {
    const place = session.place(target);
    return place.type === "style" ? session.current.cascade.rolledUp?.(place.style) : undefined;
  },

  layout(session: Session, target: Target): View.LayoutRequest | { unavailable: string } | undefined {
    const place = session.place(target);
    const item = place.type === "text" ? place.paragraph.outer : place.type === "item" ? place.item : undefined;
    return item && session.current.cascade.layout?.(item);
  },

  findings: async (session: Session): Promise<View.FindingView[]> => findingsOf(await session.whole()),

  /** The index wraps round. */
  async hit(
    session: Session,
    query: View.HitQuery,
    index: number,
  ): Promise<{ total: number; index: number; target?: Target }> {
    const places = await hitsOfQuery(session, query);
    const total = places.length;
    const wrapped = total === 0 ? 0 : (index + total) % total;
    return { total, index: wrapped, target: maybeTarget(places[wrapped]) };
  },

  async overview(session: Session): Promise<View.OverrideCountsView> {
    const { attribute, style } = await overrideCountsOf(await session.whole());
    return {
      attribute: attribute.map((count) => withReach(session, count)),
      style: style.map((count) => withReach(session, count)),
    };
  },

  disagreements: async (session: Session): Promise<View.DisagreementView[]> =>
    (await allDisagreements(await session.whole())).map((group) => withReach(session, group)),

  async reach(session: Session): Promise<View.ReachView> {
    const current = await session.whole();
    const { styles, hitList, shields } = await reachOf(session.original, current);
    return {
      ...withReach(session, { hitList }),
      styles: named(styles),
      shields: shields.map((shield) => ({ ...withReach(session, shield), styles: named(shield.styles) })),
    };
  },

  compareWith: (session: Session, files: View.Files | undefined): Promise<void> => session.compareWith(files),

  async diff(session: Session): Promise<View.DiffView | undefined> {
    const { older } = session;
    if (!older) return undefined;
    const { changes, definitions, unexplained } = await session.diffWith(older);
    return {
      olderName: older.name,
      changes: changes.map((change) => withReach(session, change)),
      definitions: definitions.map((change) => withReach(session, change)),
      label: differingKinds(changes.length, definitions) || "No style differs",
      elsewhere: withReach(session, { hitList: unexplained }).reach,
    };
  },

  async reproduction(session: Session, target: Target): Promise<Reproduction> {
    const place = session.place(target);
    if (place.type !== "text") throw new Refusal("A reproduction starts from text. Select a run first.");
    return reproductionOf(await session.whole(), place, session.redact);
  },
};
