import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

const INSTALL_TIMEOUT_MS = 10 * 60_000;

/** The first of `names` on PATH, else the first of `installed` that exists. */
export function findProgram(names: string[], installed: string[] = []): string | undefined {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const onPath = names.flatMap((name) => folders.map((folder) => join(folder, name)));
  return [...onPath, ...installed].find((path) => existsSync(path));
}

/** The command that installs Debian packages, where that needs no password. */
export function aptCommand(packages: string[]): string | undefined {
  if (process.getuid?.() !== 0 || !existsSync("/usr/bin/apt-get")) return undefined;
  return `apt-get update && DEBIAN_FRONTEND=noninteractive apt-get install --yes ${packages.join(" ")}`;
}

export function runInstaller(command: string): void {
  spawnSync(command, { shell: true, stdio: ["ignore", 2, 2], timeout: INSTALL_TIMEOUT_MS });
}
