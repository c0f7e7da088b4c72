// Writes the samples and the lessons' documents. The build runs it, so no binary file is kept in git.
import { mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { buildLessonDocument } from "../src/lessons/build-document.ts";
import { parseLesson } from "../src/lessons/lesson.ts";
import { lessonId } from "../src/lessons/lesson-id.ts";

const here = (path: string): URL => new URL(path, import.meta.url);
const scriptsIn = (folder: string): string[] => readdirSync(here(folder)).filter((name) => name.endsWith(".ts"));

function replaceFolder(folder: string, files: Map<string, Uint8Array>): void {
  rmSync(here(folder), { recursive: true, force: true });
  mkdirSync(here(folder), { recursive: true });
  for (const [name, bytes] of files) writeFileSync(here(`${folder}/${name}`), bytes);
}

const samples = new Map<string, Uint8Array>();
for (const script of scriptsIn("../src/builders/samples")) {
  const { sample } = (await import(`../src/builders/samples/${script}`)) as {
    sample?: { file: string; bytes(): Uint8Array };
  };
  if (sample) samples.set(sample.file, sample.bytes());
}
replaceFolder("../public/samples", samples);

const documents = new Map<string, Uint8Array>();
for (const script of scriptsIn("../src/lessons/course")) {
  const lesson = parseLesson(script, (await import(`../src/lessons/course/${script}`)).default);
  documents.set(`${lessonId(script)}.${lesson.document.format}`, buildLessonDocument(lesson));
}
// Not in public: as assets they get hashed names, so a tab's lessons and their documents are of one version.
replaceFolder("../src/lessons/built", documents);
