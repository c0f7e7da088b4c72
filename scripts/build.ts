// Builds dist/ unless it was built from these very sources, so that install, start, test and pack can all ask for it.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const SOURCE_FOLDERS = ["src", "scripts", "public"];
const SOURCE_FILES = /^(index\.html|package(-lock)?\.json|vite\.config\.ts|tsconfig.*\.json|LICENSE)$/;
const STEPS = ["build:page", "build:cli", "build:bytecode", "build:types"];
const STAMP = "dist/.stamp";

function filesIn(folder: string): string[] {
  const names = existsSync(folder) ? readdirSync(folder, { recursive: true, encoding: "utf8" }) : [];
  return names.map((name) => join(folder, name)).filter((path) => statSync(path).isFile());
}

/** Covers the output too, so a file that is deleted from it or changed in it is built again. Bytecode is for one Node. */
function fingerprint(): string {
  const hash = createHash("sha256").update(process.version);
  const files = [...readdirSync(".").filter((name) => SOURCE_FILES.test(name)), ...SOURCE_FOLDERS.flatMap(filesIn)];
  for (const path of [...files, ...filesIn("dist")].sort())
    if (path !== join(STAMP)) hash.update(`${path}\0`).update(readFileSync(path));
  return hash.digest("hex");
}

if (!existsSync(STAMP) || readFileSync(STAMP, "utf8") !== fingerprint()) {
  // Standard output is left to what comes next: the server's address, or the name that `npm pack` prints.
  console.error("Building…");
  rmSync(STAMP, { force: true });
  for (const step of STEPS) {
    // That step prints the samples' findings.
    const output = step === "build:bytecode" ? "ignore" : 2;
    const { status } = spawnSync(`npm run --silent ${step}`, { shell: true, stdio: ["ignore", output, 2] });
    if (status !== 0) process.exit(status ?? 1);
  }
  writeFileSync(STAMP, fingerprint());
}
