import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Plugin } from "vite";

interface Manifest {
  name: string;
  version: string;
  license?: string;
  author?: string | { name: string };
}

const PACKAGE_FOLDER = /^\0?(.*\/node_modules\/(?:@[^/]+\/)?[^/]+)\//;
const LICENCE_FILE = /^(licen[sc]e|copying|notice)/i;

function noticeOf(folder: string): string {
  const { name, version, license, author } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8")) as Manifest;
  const files = readdirSync(folder).filter((file) => LICENCE_FILE.test(file));
  const texts = files.map((file) => readFileSync(join(folder, file), "utf8").trim());
  const credit = `Copyright ${typeof author === "object" ? author.name : (author ?? "its authors")}. Licence text: https://spdx.org/licenses/${license}`;
  return `${name} ${version} (${license})\n\n${texts.join("\n\n") || credit}\n`;
}

/**
 * Writes LICENSES.txt: this project's licence, then that of each library in the build. Vite's own list leaves out
 * what only a worker uses, so `collect` goes into the workers' builds too. `later` names what is built after the list.
 */
export function notices(later: string[]): { collect: Plugin; write: Plugin } {
  const folders = new Set(later.map((name) => join("node_modules", name)));
  return {
    collect: {
      name: "collect-notices",
      renderChunk(_, { moduleIds }) {
        for (const id of moduleIds) {
          const folder = PACKAGE_FOLDER.exec(id.replaceAll("\\", "/"))?.[1];
          if (folder) folders.add(folder);
        }
      },
    },
    write: {
      name: "write-notices",
      generateBundle() {
        const source = [".", ...[...folders].sort()].map(noticeOf).join(`\n${"=".repeat(80)}\n`);
        this.emitFile({ type: "asset", fileName: "LICENSES.txt", source });
      },
    },
  };
}
