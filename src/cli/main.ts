#!/usr/bin/env node
import { CachedScripts } from "./cached-scripts.ts";
import type { runCommand } from "./commands.ts";

const commands = new CachedScripts(import.meta.dirname).load("./commands.js") as { runCommand: typeof runCommand };
// The exit status, should the process end before the command has finished.
process.exitCode = 2;
void commands.runCommand(process.argv.slice(2)).then((status) => {
  // Exits at once, or Node would wait for V8's compiler. Commands wait for standard output; this waits for errors.
  process.stderr.write("", () => process.exit(status));
});
