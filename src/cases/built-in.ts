import { buildLessonDocument } from "../lessons/build-document.ts";
import type { BuiltInLesson } from "../lessons/built-in.ts";
import { caseZip } from "./write.ts";

/** For the build. Throws on a malformed lesson, and names the faulty field. */
export function builtInCase(id: string, source: BuiltInLesson): Uint8Array {
  const { document, ...lesson } = source;
  const name = `lesson.${document.format}`;
  return caseZip({ document: { name }, lesson: { id, ...lesson } }, [
    { path: name, bytes: buildLessonDocument(source) },
  ]);
}
