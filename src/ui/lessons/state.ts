import type { ComponentType } from "react";
import { create } from "zustand";
import type { CourseLesson } from "../../lessons/course.ts";

interface LessonsState {
  /** The list and the card, once their code has loaded. */
  View?: ComponentType;
  listing: boolean;
  /** It would close a document that has what-if changes, and waits for a yes. */
  pending?: CourseLesson;
}

export const useLessons = create<LessonsState>(() => ({ listing: false }));
