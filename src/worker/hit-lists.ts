import type { ContentPlace, Place } from "../document/places.ts";
import { allDisagreements } from "../queries/compare/rule-sets.ts";
import { findByPhrase } from "../queries/find/find.ts";
import { placesReachedBy, placesUsing } from "../queries/find/places.ts";
import { scanText } from "../queries/find/text.ts";
import { allFindings } from "../queries/findings/index.ts";
import { hitsOfResource } from "../queries/resources/list.ts";
import { overrideCountsOf } from "../queries/usage/override-counts.ts";
import { reachOf } from "../queries/what-if/reach.ts";
import { placesOfDifference } from "./pdf/questions.ts";
import type { Session } from "./session.ts";
import type { HitQuery } from "./views.ts";

async function find(session: Session, query: HitQuery): Promise<ContentPlace[] | undefined> {
  const { current, original, older } = session;
  switch (query.type) {
    case "text": {
      const hits: ContentPlace[] = [];
      await scanText(
        current.content,
        query.text,
        (hit) => hits.push(hit),
        () => current.superseded,
      );
      return hits;
    }
    case "phrase": {
      const found = await findByPhrase(current, query.phrase);
      return found.type === "places" ? found.places : [];
    }
    case "style": {
      const style = current.cascade.graph.get(query.id);
      return style && placesUsing(current, style);
    }
    case "finding": {
      const finding = (await allFindings(current))[query.index];
      return finding && placesReachedBy(current, finding);
    }
    case "override":
      return (await overrideCountsOf(current))[query.by][query.index]?.hitList.places;
    case "disagreement":
      return (await allDisagreements(current))[query.index]?.hitList.places;
    case "resource":
      return (await hitsOfResource(current, query))?.places;
    case "difference":
      return placesOfDifference(session, query.index);
    case "reach":
      return (await reachOf(original, current)).hitList.places;
    case "shield":
      return (await reachOf(original, current)).shields[query.index]?.hitList.places;
    case "change": {
      const diff = older && (await session.diffWith(older));
      return diff && ([...diff.changes, ...diff.definitions][query.index]?.hitList ?? diff.unexplained).places;
    }
  }
}

/** Only the latest list is kept: it is the one being stepped through. */
export async function placesOfQuery(session: Session, query: HitQuery): Promise<ContentPlace[]> {
  const resolution = await session.whole();
  const latest = resolution.memo(placesOfQuery, (): { key?: string; places?: ReturnType<typeof find> } => ({}));
  const key = JSON.stringify(query);
  if (latest.key !== key || query.type === "change" || query.type === "difference")
    Object.assign(latest, { key, places: find(session, query) });
  return (await latest.places) ?? [];
}

/** What can be stepped through: those places, or the styles that a phrase asks for. */
export async function hitsOfQuery(session: Session, query: HitQuery): Promise<Place[]> {
  const found = query.type === "phrase" ? await findByPhrase(await session.whole(), query.phrase) : undefined;
  if (found?.type !== "styles") return placesOfQuery(session, query);
  return found.styles.map((style) => ({ type: "style", style }));
}
