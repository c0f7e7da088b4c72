// Checks the samples with the built command line, and saves the bytecode that this took. Compiling is much of a short run.
import { readdirSync } from "node:fs";
import { join, resolve } from "node:path";
import { CachedScripts } from "../src/cli/cached-scripts.ts";
import type { runCommand } from "../src/cli/commands.ts";

const SAMPLES = "public/samples";

const scripts = new CachedScripts(resolve("dist/node"));
const commands = scripts.load("./commands.js") as { runCommand: typeof runCommand };
// One at a time, as several would go to other threads.
for (const name of readdirSync(SAMPLES)) {
  if ((await commands.runCommand(["check", join(SAMPLES, name)])) === 2) throw new Error(`${name} can’t be checked.`);
}
scripts.save();
