import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, test } from "vitest";
import { version } from "../package.json";

test("the packed package installs and runs", () => {
  const folder = mkdtempSync(join(tmpdir(), "cascade-package-"));
  execFileSync("npm", ["pack", "--pack-destination", folder]);
  writeFileSync(join(folder, "package.json"), "{}");
  execFileSync("npm", ["install", `./cascade-explorer-${version}.tgz`], { cwd: folder });
  expect(String(execFileSync("npx", ["cascade-explorer", "--version"], { cwd: folder }))).toBe(`${version}\n`);
  rmSync(folder, { recursive: true });
});
