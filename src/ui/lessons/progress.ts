import { create } from "zustand";

const DONE_KEY = "cascade-explorer:lessons";
/** Apart from the above, which an older release rewrites with only what it knows. */
const STEPS_KEY = "cascade-explorer:lesson-steps";
/** Of both. A change to a stored shape needs a new version, and a way to read the old one. */
const VERSION = 1;

interface Progress {
  /** The ids of the finished lessons. Unknown ones are kept: they are trainers', or another release's. */
  done: string[];
  /** By id: the step that an unfinished lesson was left at, from 0. */
  steps: ReadonlyMap<string, number>;
}

/** Storage may be blocked, and may hold anything. */
function stored(key: string, field: keyof Progress): unknown {
  try {
    const data = JSON.parse(localStorage.getItem(key) ?? "{}");
    return data.version === VERSION ? data[field] : undefined;
  } catch {
    return undefined;
  }
}

function store(key: string, data: object): void {
  try {
    localStorage.setItem(key, JSON.stringify({ version: VERSION, ...data }));
  } catch {
    // Progress then lasts as long as this tab.
  }
}

function storedDone(): string[] {
  const done = stored(DONE_KEY, "done");
  return Array.isArray(done) ? done.filter((id) => typeof id === "string") : [];
}

function storedSteps(): Map<string, number> | undefined {
  const steps = stored(STEPS_KEY, "steps");
  return steps ? new Map(Object.entries(steps).filter(([, step]) => Number.isInteger(step) && step > 0)) : undefined;
}

export const useProgress = create<Progress>(() => ({ done: storedDone(), steps: storedSteps() ?? new Map() }));

function merged(...ids: string[]): string[] {
  const done = [...new Set([...storedDone(), ...useProgress.getState().done, ...ids])];
  useProgress.setState({ done });
  return done;
}

export function markStep(id: string, step: number): void {
  const steps = storedSteps() ?? new Map(useProgress.getState().steps);
  if (step > 0) steps.set(id, step);
  else if (!steps.delete(id)) return;
  useProgress.setState({ steps });
  store(STEPS_KEY, { steps: Object.fromEntries(steps) });
}

export function markDone(id: string): void {
  store(DONE_KEY, { done: merged(id) });
  markStep(id, 0);
}

addEventListener("storage", ({ key }) => {
  if (key === DONE_KEY) merged();
  if (key === STEPS_KEY) useProgress.setState({ steps: storedSteps() ?? new Map() });
});
