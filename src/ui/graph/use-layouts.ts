import { startTransition, useEffect, useState } from "react";
import { sliceTimer, yieldToEventLoop } from "../../lib/time-slices.ts";
import { report } from "../store/store.ts";
import { type DrawnNode, sectionsOf, withAncestors } from "./branches.ts";
import { type GraphLayout, layOutInSteps } from "./layout.ts";

const SLICE_MS = 8;

/** Which styles are drawn. */
export interface GraphFilter {
  nodes: DrawnNode[];
  depthCap: number | undefined;
  kind: string | undefined;
  /** Part of a name. */
  name: string;
  usedOnly: boolean;
  /** Drawn even if it is unused. */
  alwaysShown: string | undefined;
  folded: ReadonlySet<string>;
}

export interface Layouts {
  filter: GraphFilter;
  healthy: GraphLayout;
  faults: GraphLayout;
}

function* layoutsOf(filter: GraphFilter): Generator<void, Layouts> {
  const { nodes, depthCap, kind, name, usedOnly, alwaysShown, folded } = filter;
  const wanted = name.trim().toLowerCase();
  const ofKind = nodes.filter((node) => node.kind === kind);
  const keep = ({ id, name: own, group = "", unused, problem }: DrawnNode): boolean =>
    wanted ? `${group} ${own}`.toLowerCase().includes(wanted) : !unused || problem !== undefined || id === alwaysShown;
  const shown = wanted || usedOnly ? withAncestors(ofKind, keep) : ofKind;
  yield;
  const { healthy, faults } = sectionsOf(shown, wanted ? new Set() : folded, depthCap);
  return { filter, healthy: yield* layOutInSteps(healthy), faults: yield* layOutInSteps(faults) };
}

/** Thousands of styles are laid out in slices, between which the page answers. The last layouts stay meanwhile. */
export function useLayouts(filter: GraphFilter | undefined): Layouts | undefined {
  const [layouts, setLayouts] = useState<Layouts>();
  useEffect(() => {
    let wanted = true;
    const finish = async (steps: Generator<void, Layouts>): Promise<void> => {
      for (await yieldToEventLoop(); wanted; await yieldToEventLoop()) {
        for (const over = sliceTimer(SLICE_MS); !over(); ) {
          const step = steps.next();
          if (step.done) return startTransition(() => setLayouts(step.value));
        }
      }
    };
    if (filter) finish(layoutsOf(filter)).catch(report);
    return (): void => {
      wanted = false;
    };
  }, [filter]);
  return layouts;
}
