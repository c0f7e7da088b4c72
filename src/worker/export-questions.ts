import { Resolution } from "../document/resolution.ts";
import { compareWithOlder, type OlderPlace } from "../queries/compare/older-place.ts";
import { type Location, locationOf } from "../queries/explain/location.ts";
import type { Session } from "./session.ts";
import type { Target } from "./views.ts";

export type { Location };
export type OlderPlaceView = OlderPlace & { olderName: string };

export const EXPORT_QUESTIONS = {
  placeInFile: (session: Session, target: Target): Promise<Location> =>
    locationOf(session.current, session.place(target), session.redact),

  /** Undefined unless an older document is being compared. */
  async olderPlace(session: Session, target: Target): Promise<OlderPlaceView | undefined> {
    const { older } = session;
    if (!older) return undefined;
    const newer = await session.whole();
    const resolution = new Resolution(older, { ruleSet: newer.ruleSet.id });
    await resolution.prepareAll();
    return { olderName: older.name, ...(await compareWithOlder(resolution, newer, session.place(target))) };
  },
};
