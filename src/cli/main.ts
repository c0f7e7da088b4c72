#!/usr/bin/env node
import { CachedScripts } from "./cached-scripts.ts";
import type { runCommand } from "./commands.ts";

const commands = new CachedScripts(import.meta.dirname).load("./commands.js") as { runCommand: typeof runCommand };
// Stands if the process ends before the command has.
process.exitCode = 2;
void commands.runCommand(process.argv.slice(2)).then((status) => {
  // Left to itself, Node would wait for V8 to optimise code that has run its course. Standard output is all written.
  process.stderr.write("", () => process.exit(status));
});
