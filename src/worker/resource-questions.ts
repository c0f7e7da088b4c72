import type { Resource } from "../cascade/vocabulary.ts";
import { summariseHits } from "../queries/hits/summary.ts";
import { resourcesOf, type Source } from "../queries/resources/list.ts";
import type { Session } from "./session.ts";

export interface ResourceView extends Omit<Resource, "attributes"> {
  /** "12 runs and 2 cells". */
  summary: string;
  sources: (Omit<Source, "hitList"> & { count: number })[];
}

export const RESOURCE_QUESTIONS = {
  async resources(session: Session): Promise<ResourceView[]> {
    const current = await session.whole();
    return (await resourcesOf(current)).map(({ hitList, sources, attributes: _, ...resource }) => ({
      ...resource,
      summary: summariseHits(current.content, hitList, session.redactor).summary,
      sources: sources.map(({ hitList: { places }, ...source }) => ({ ...source, count: places.length })),
    }));
  },
};
