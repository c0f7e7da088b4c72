import { create } from "zustand";

const KEY = "cascade-explorer:lessons";
/** A change to the stored shape needs a new version, and a way to read the old one. */
const VERSION = 1;

/** Storage may be blocked, and may hold anything. */
function stored(): string[] {
  try {
    const { version, done } = JSON.parse(localStorage.getItem(KEY) ?? "{}");
    return version === VERSION ? done.filter((id: unknown) => typeof id === "string") : [];
  } catch {
    return [];
  }
}

/** The ids of the finished lessons. Unknown ones are kept: another version of the page may have them. */
export const useProgress = create<{ done: string[] }>(() => ({ done: stored() }));

function merged(...ids: string[]): string[] {
  const done = [...new Set([...stored(), ...useProgress.getState().done, ...ids])];
  useProgress.setState({ done });
  return done;
}

export function markDone(id: string): void {
  const done = merged(id);
  try {
    localStorage.setItem(KEY, JSON.stringify({ version: VERSION, done }));
  } catch {
    // Progress then lasts as long as this tab.
  }
}

addEventListener("storage", ({ key }) => key === KEY && merged());
