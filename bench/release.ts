import { execFileSync } from "node:child_process";
import { cpSync, existsSync, mkdtempSync, renameSync, rmSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";

const COMMIT = "e30aa3e";
export const RELEASE = "version 0.1.0";

/** The command line of the release that some limits are shares of. It is built from the history on first use. */
export function releasedCli(): string {
  const kept = join("node_modules", ".cache", "bench", COMMIT);
  if (!existsSync(kept)) {
    buildInto(`${kept}.partial`);
    renameSync(`${kept}.partial`, kept);
  }
  return join(kept, "dist", "node", "cli.js");
}

/** By way of another folder, as the build takes all that lies in `node_modules` for a library. */
function buildInto(kept: string): void {
  const folder = mkdtempSync(join(tmpdir(), "cascade-release-"));
  try {
    execFileSync("tar", ["-x", "-C", folder], { input: sources() });
    symlinkSync(resolve("node_modules"), join(folder, "node_modules"));
    for (const script of ["build:page", "build:cli"])
      execFileSync("npm", ["run", "--silent", script], { cwd: folder, stdio: "inherit" });
    for (const name of ["dist", "package.json"]) cpSync(join(folder, name), join(kept, name), { recursive: true });
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function sources(): Buffer {
  try {
    return execFileSync("git", ["archive", COMMIT], { maxBuffer: Infinity });
  } catch {
    throw new Error(
      `This section needs ${RELEASE}, which is commit ${COMMIT}. Run it in a clone with the whole history.`,
    );
  }
}
