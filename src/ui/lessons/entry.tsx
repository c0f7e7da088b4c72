import type { JSX } from "react";
import { setState } from "../store/store.ts";
import { useLessons } from "./state.ts";

/** Starts the lesson with this id, or lists them all. */
export async function openLessons(id?: string): Promise<void> {
  const loaded = await import("./Lessons.tsx").catch(() =>
    setState({ alert: "The lessons could not be loaded. Check that the server is running, and reload the page." }),
  );
  loaded?.enter(id);
}

export function LessonsButton({ children }: { children: string }): JSX.Element {
  return (
    <button type="button" className="button" aria-haspopup="dialog" onClick={() => openLessons()}>
      {children}
    </button>
  );
}

export function LessonsSlot(): JSX.Element | null {
  const View = useLessons((state) => state.View);
  return View ? <View /> : null;
}
