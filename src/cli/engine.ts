import { setFlagsFromString } from "node:v8";

/** V8 13 is Node 24's. A later one may lack these flags, and would say so on standard error. */
const LAST_TRIED_V8 = 13;

/**
 * V8's defaults suit a server that runs for days, and a command is over in a second. Call it once the command's
 * modules have loaded: Node's own would no longer come from its code cache.
 */
export function tuneEngineForOneRun(): void {
  if (Number.parseInt(process.versions.v8, 10) > LAST_TRIED_V8) return;
  // Nearly all of a parser's objects die at once, and touching fresh memory costs more than collecting often.
  setFlagsFromString("--semi-space-growth-factor=1");
  // Optimised code is then ready while there is still text to read.
  setFlagsFromString("--max-inlined-bytecode-size-cumulative=200");
}
