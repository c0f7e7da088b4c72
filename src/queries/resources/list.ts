import { type Declaration, declaredOf, drawnOf, fold, type Stack, usedOf } from "../../cascade/stack.ts";
import type { Resource } from "../../cascade/vocabulary.ts";
import type { Resolution } from "../../document/resolution.ts";
import { entryOf } from "../../lib/maps.ts";
import { collectHits } from "../hits/collect.ts";
import { HitList } from "../hits/hit-list.ts";

/** A style, a rule or the overrides that ask for a font or swatch, with what gets it from there. */
export interface Source {
  label: string;
  byHand: boolean;
  /** The attribute with which it first asks. */
  attribute: string;
  hitList: HitList;
}

export interface ResourceUse extends Resource {
  hitList: HitList;
  /** The one with most text first. */
  sources: Source[];
}

interface Collected {
  resource: Resource;
  hitList: HitList;
  sources: Map<string, Source>;
}

/** A used value may be another attribute's, as a bullet's font is. That one's winner then asks for it. */
function deciding(stack: Stack, name: string): { attribute: string; winner: Declaration | undefined } {
  const used = usedOf(stack, name);
  const linked = used && used.value !== declaredOf(stack, name) ? used.causes.flatMap(({ rows = [] }) => rows) : [];
  const attribute = linked.find((row) => declaredOf(stack, row) === used?.value) ?? name;
  return { attribute, winner: fold(stack, attribute, true).winner };
}

function hitListsOfSources(stack: Stack, { attributes }: Resource, sources: Collected["sources"]): HitList[] {
  return attributes.flatMap((name, index) => {
    const { attribute, winner } = deciding(stack, name);
    // A root's "Regular" does not ask for every font that has such a face.
    if (index > 0 && (!winner || winner.block.baseline)) return [];
    const byHand = winner?.layer.kind === "local";
    const label = byHand ? "Set by hand" : (winner?.block.label ?? "The default");
    const key = JSON.stringify([label, byHand || winner?.block.source]);
    return entryOf(sources, key, () => ({ label, byHand, attribute, hitList: new HitList() })).hitList;
  });
}

const bySize = (a: { hitList: HitList }, b: { hitList: HitList }): number =>
  b.hitList.places.length - a.hitList.places.length;

async function collectResources(resolution: Resolution): Promise<ResourceUse[]> {
  const { vocabulary } = resolution;
  const collected = new Map<string, Collected>();
  await collectHits(
    resolution,
    (stackKey) => {
      const stack = resolution.uncachedStack(stackKey);
      const resources = vocabulary.resources((name) => drawnOf(stack, name), stackKey.formatting.markup.role);
      return resources.flatMap((resource) => {
        const { hitList, sources } = entryOf(
          collected,
          `${resource.type} ${resource.name}`,
          (): Collected => ({ resource, hitList: new HitList(), sources: new Map() }),
        );
        return [hitList, ...hitListsOfSources(stack, resource, sources)];
      });
    },
    { markers: true },
  );
  return [...collected.values()]
    .map(({ resource, hitList, sources }) => ({ ...resource, hitList, sources: [...sources.values()].sort(bySize) }))
    .sort((a, b) => Number(b.missing ?? false) - Number(a.missing ?? false) || bySize(a, b));
}

/** The fonts and swatches that text, markers and items are drawn with: the missing first, then the most used. */
export function resourcesOf(resolution: Resolution): Promise<ResourceUse[]> {
  return resolution.memo(resourcesOf, () => collectResources(resolution));
}

/** The places of one resource, or those that get it from one of its sources. */
export async function hitsOfResource(
  resolution: Resolution,
  { index, source }: { index: number; source?: number },
): Promise<HitList | undefined> {
  const resource = (await resourcesOf(resolution))[index];
  return (source === undefined ? resource : resource?.sources[source])?.hitList;
}
