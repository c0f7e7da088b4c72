import { buildPage } from "../builders/css.ts";
import { buildDocx } from "../builders/docx.ts";
import { buildIdml } from "../builders/idml.ts";
import type { BuiltInLesson } from "./built-in.ts";

export function buildLessonDocument({ document }: BuiltInLesson): Uint8Array {
  if (document.format === "idml") return buildIdml(document.spec);
  return document.format === "docx" ? buildDocx(document.spec) : buildPage(document.spec);
}
