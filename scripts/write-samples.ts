// Writes the samples and the built-in lessons' case files. The build runs it, so no binary file is kept in git.
import { mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { builtInCase } from "../src/cases/built-in.ts";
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

const lessons = new Map<string, Uint8Array>();
for (const script of scriptsIn("../src/lessons/course")) {
  const id = lessonId(script);
  lessons.set(`${id}.case.zip`, builtInCase(id, (await import(`../src/lessons/course/${script}`)).default));
}
replaceFolder("../src/lessons/built", lessons);
