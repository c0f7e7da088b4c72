import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { Script } from "node:vm";

interface Loaded {
  script: Script;
  exports: object;
}

const cacheOf = (filename: string): string => `${filename}.cache`;

/**
 * Loads the built CommonJS files of one folder, with the bytecode that the build has saved beside them.
 * Node turns down the bytecode of another of its versions, and compiles the file as usual.
 */
export class CachedScripts {
  readonly loaded = new Map<string, Loaded>();
  private readonly folder: string;
  private readonly require: (name: string) => unknown;

  constructor(folder: string) {
    this.folder = folder;
    const builtIn = createRequire(join(folder, "/"));
    this.require = (name): unknown => (name.startsWith("./") ? this.load(name) : builtIn(name));
  }

  load(name: string): object {
    const filename = join(this.folder, name);
    const known = this.loaded.get(filename);
    if (known) return known.exports;
    const source = `(function (exports, require, __filename, __dirname) {${readFileSync(filename, "utf8")}\n})`;
    const cachedData = existsSync(cacheOf(filename)) ? readFileSync(cacheOf(filename)) : undefined;
    const script = new Script(source, { filename, cachedData });
    const exports = {};
    this.loaded.set(filename, { script, exports });
    script.runInThisContext()(exports, this.require, filename, this.folder);
    return exports;
  }

  /** Saves the bytecode of all functions that have run so far. */
  save(): void {
    for (const [filename, { script }] of this.loaded) writeFileSync(cacheOf(filename), script.createCachedData());
  }
}
