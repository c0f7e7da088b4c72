import { startTransition, useEffect, useState } from "react";
import { sliceTimer, yieldToEventLoop } from "../../lib/time-slices.ts";
import { report } from "../store/store.ts";
import { type DrawnNode, sectionsOf, withAncestors } from "./branches.ts";
import { layOut, type Scene } from "./scene.ts";

const SLICE_MS = 8;

/** Which styles are drawn. */
export interface Choice {
  nodes: DrawnNode[];
  depthCap: number | undefined;
  kind: string | undefined;
  filter: string;
  usedOnly: boolean;
  /** Drawn even if it is unused. */
  spared: string | undefined;
  folded: ReadonlySet<string>;
}

export interface Scenes {
  choice: Choice;
  healthy: Scene;
  faults: Scene;
}

function* scenesOf(choice: Choice): Generator<void, Scenes> {
  const { nodes, depthCap, kind, filter, usedOnly, spared, folded } = choice;
  const wanted = filter.trim().toLowerCase();
  const own = nodes.filter((node) => node.kind === kind);
  const keep = ({ id, name, group = "", unused, problem }: DrawnNode): boolean =>
    wanted ? `${group} ${name}`.toLowerCase().includes(wanted) : !unused || problem !== undefined || id === spared;
  const shown = wanted || usedOnly ? withAncestors(own, keep) : own;
  yield;
  const { healthy, faults } = sectionsOf(shown, wanted ? new Set() : folded, depthCap);
  return { choice, healthy: yield* layOut(healthy), faults: yield* layOut(faults) };
}

/** Thousands of styles are laid out in slices, between which the page answers. The last scenes stay meanwhile. */
export function useScenes(choice: Choice | undefined): Scenes | undefined {
  const [scenes, setScenes] = useState<Scenes>();
  useEffect(() => {
    let wanted = true;
    const finish = async (steps: Generator<void, Scenes>): Promise<void> => {
      for (await yieldToEventLoop(); wanted; await yieldToEventLoop()) {
        for (const over = sliceTimer(SLICE_MS); !over(); ) {
          const step = steps.next();
          if (step.done) return startTransition(() => setScenes(step.value));
        }
      }
    };
    if (choice) finish(scenesOf(choice)).catch(report);
    return (): void => {
      wanted = false;
    };
  }, [choice]);
  return scenes;
}
