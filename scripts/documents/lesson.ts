import type { Lesson } from "../../src/lessons/lesson.ts";
import { buildPage } from "./css.ts";
import { buildDocx } from "./docx.ts";
import { buildIdml } from "./idml.ts";

export function buildLessonDocument({ document }: Lesson): Uint8Array {
  if (document.format === "idml") return buildIdml(document.spec);
  return document.format === "docx" ? buildDocx(document.spec) : buildPage(document.spec);
}
