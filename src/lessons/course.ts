import type { BuiltInLesson } from "./built-in.ts";
import { lessonId } from "./lesson-id.ts";

export interface CourseLesson extends BuiltInLesson {
  id: string;
}

export const COURSE: CourseLesson[] = Object.entries(
  import.meta.glob<BuiltInLesson>("./course/*.ts", { eager: true, import: "default" }),
)
  .sort(([a], [b]) => a.localeCompare(b, "en", { numeric: true }))
  .map(([path, lesson]) => ({ ...lesson, id: lessonId(path) }));
