import { placeOf, targetOf } from "../document/places.ts";
import { Resolution } from "../document/resolution.ts";
import type { Files } from "./blob-input.ts";
import { openFiles } from "./open-files.ts";
import type { Session } from "./session.ts";
import type { Target } from "./views.ts";

export interface FollowedView {
  /** Undefined where the place is gone. */
  target?: Target;
  /** What differs there. */
  values: { label: string; before: string; after: string }[];
}

export const RELOAD_QUESTIONS = {
  /** Where a place of the file as it was saved before is now. */
  async followed(session: Session, before: Files, target: Target): Promise<FollowedView> {
    const { followPlace } = await import("../queries/compare/follow-place.ts");
    const newer = await session.whole();
    const { document } = await openFiles(before, session.document.host);
    if (document.format !== session.document.format) return { values: [] };
    const older = new Resolution(document, { ruleSet: newer.ruleSet.id, options: newer.settings.options });
    await older.prepareAll();
    const place = placeOf(older, target);
    const found = place && (await followPlace(older, newer, place));
    return { target: found && targetOf(found.place), values: found?.values ?? [] };
  },
};
