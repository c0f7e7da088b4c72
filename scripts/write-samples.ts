// Writes each document in scripts/samples to public/samples. The build runs it, so no binary file is kept in git.
import { mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";

const output = new URL("../public/samples/", import.meta.url);
rmSync(output, { recursive: true, force: true });
mkdirSync(output, { recursive: true });

for (const script of readdirSync(new URL("samples", import.meta.url)).filter((name) => name.endsWith(".ts"))) {
  const { sample } = (await import(`./samples/${script}`)) as { sample?: { file: string; bytes(): Uint8Array } };
  if (sample) writeFileSync(new URL(sample.file, output), sample.bytes());
}
