import { create } from "zustand";
import type { CourseLesson } from "../../lessons/course.ts";
import type { CourseEntry } from "../../worker/case-view.ts";
import type { Files } from "../../worker/views.ts";

/** Case files that were opened together. */
export interface Course {
  files: Files;
  entries: CourseEntry[];
  link: Record<string, string>;
}

/** A built-in lesson, or one of a course by its index. */
export type Startable = CourseLesson | { course: Course; index: number };

interface LessonsState {
  listing: boolean;
  /** The latest, which stays in the list for as long as the tab lasts. */
  course?: Course;
  /** It would close a document that has what-if changes, and waits for a yes. */
  pending?: Startable;
  /** The `serial` of the document from which a lesson is being made. */
  making?: number;
}

export const useLessons = create<LessonsState>(() => ({ listing: false }));
