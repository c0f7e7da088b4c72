import type { Plugin } from "vite";

// WebKit runs a worker's entry module a second time if another module imports it. The worker would then have two
// ports, and the one without a document would answer too.

/** Moves what a worker needs at its start out of its entry, so that lazy chunks import it from there instead. */
export const WORKER_CHUNKS = [
  {
    name: "worker-core",
    tags: ["$initial" as const],
    test: (id: string): boolean => !id.endsWith(".worker.ts"),
    minSize: 10_000,
  },
];

/** Fails the build if a chunk imports a worker's entry all the same. */
export const noImportOfEntry: Plugin = {
  name: "no-import-of-entry",
  generateBundle(_, bundle) {
    const chunks = Object.values(bundle).filter((file) => file.type === "chunk");
    for (const entry of chunks.filter(({ isEntry }) => isEntry))
      for (const { fileName, imports, dynamicImports } of chunks)
        if ([...imports, ...dynamicImports].includes(entry.fileName))
          this.error(`${fileName} imports the worker's entry ${entry.fileName}, which WebKit would run twice.`);
  },
};
