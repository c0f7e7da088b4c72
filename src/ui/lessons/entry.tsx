import { type ComponentType, type JSX, useEffect } from "react";
import { create } from "zustand";
import { setState, useStore } from "../store/store.ts";

/** The list, the player and the maker, once their code has loaded. */
const useLoaded = create<{ View?: ComponentType }>(() => ({}));

async function load(): Promise<typeof import("./Lessons.tsx") | undefined> {
  try {
    const loaded = await import("./Lessons.tsx");
    useLoaded.setState({ View: loaded.Lessons });
    return loaded;
  } catch {
    setState({ alert: "The lessons could not be loaded. Check that the server is running, and reload the page." });
    return undefined;
  }
}

/** Starts the built-in lesson with this id, or lists them all. */
export async function openLessons(id?: string): Promise<void> {
  (await load())?.enter(id);
}

export function LessonsButton({ children }: { children: string }): JSX.Element {
  return (
    <button type="button" className="button" aria-haspopup="dialog" onClick={() => openLessons()}>
      {children}
    </button>
  );
}

export function LessonsSlot(): JSX.Element | null {
  const View = useLoaded((state) => state.View);
  const dropped = useStore(({ openCase }) => openCase && (openCase.lesson !== undefined || openCase.course.length > 1));
  useEffect(() => void (dropped && load()), [dropped]);
  return View ? <View /> : null;
}
