import type { PageSpec } from "../builders/css.ts";
import type { DocxSpec } from "../builders/docx.ts";
import type { IdmlSpec } from "../builders/idml-spec.ts";
import type { Lesson } from "./lesson.ts";

/** The source of a lesson that comes with the page. The build turns it into a case file, like a trainer's. */
export interface BuiltInLesson extends Omit<Lesson, "id"> {
  document:
    | { format: "idml"; spec: IdmlSpec }
    | { format: "docx"; spec: DocxSpec }
    | { format: "html"; spec: PageSpec };
}
