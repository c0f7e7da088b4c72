import { buildPage } from "../builders/css.ts";
import { buildDocx } from "../builders/docx.ts";
import { buildIdml } from "../builders/idml.ts";
import type { Lesson } from "./lesson.ts";

export function buildLessonDocument({ document }: Lesson): Uint8Array {
  if (document.format === "idml") return buildIdml(document.spec);
  return document.format === "docx" ? buildDocx(document.spec) : buildPage(document.spec);
}
