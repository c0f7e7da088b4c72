// Installs the dependencies unless they are as the lock has them. It runs before any exists, so it is plain JavaScript.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";

const read = (path) => (existsSync(path) ? JSON.parse(readFileSync(path, "utf8")) : {});

const least = read("package.json").engines.node.replace(">=", "");
if (process.versions.node.localeCompare(least, "en", { numeric: true }) < 0) {
  console.error(`This is Node ${process.versions.node}. Install Node ${least} or later, and run this again.`);
  process.exit(1);
}

const installed = Object.entries(read("package-lock.json").packages).every(
  ([path, { version, optional }]) => path === "" || optional || read(`${path}/package.json`).version === version,
);
if (!installed) {
  console.error("Installing dependencies…");
  // Without scripts, as `prepare` leads back here.
  const command = "npm ci --include=dev --ignore-scripts --global=false --dry-run=false --no-audit --no-fund";
  process.exit(spawnSync(command, { shell: true, stdio: ["ignore", 2, 2] }).status ?? 1);
}
