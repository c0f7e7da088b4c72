import react from "@vitejs/plugin-react";
import { defineConfig, type Plugin, type UserConfig } from "vite";
import { commonJs } from "./scripts/common-js.ts";
import { notices } from "./scripts/notices.ts";
import { offline, SERVICE_WORKER_LIBRARIES } from "./scripts/offline.ts";
import { noImportOfEntry, WORKER_CHUNKS } from "./scripts/worker-chunks.ts";
import { CONTENT_POLICY } from "./src/cli/content-policy.ts";

// Only in the build: the development server needs inline scripts.
const contentPolicy: Plugin = {
  name: "content-policy",
  apply: "build",
  transformIndexHtml: () => [
    { tag: "meta", attrs: { "http-equiv": "Content-Security-Policy", content: CONTENT_POLICY } },
  ],
};

const { collect, write } = notices(SERVICE_WORKER_LIBRARIES);

const page: UserConfig = {
  // Relative, so that the page works from any sub-path.
  base: "./",
  plugins: [react(), offline(), contentPolicy, collect, write],
  worker: {
    format: "es",
    plugins: () => [collect, noImportOfEntry],
    rolldownOptions: { output: { codeSplitting: { groups: WORKER_CHUNKS } } },
  },
  build: {
    outDir: "dist/page",
    target: "es2023",
    // The tests look for the planted "zq" anywhere in the page, and so in the names of its scripts too.
    rolldownOptions: { checks: { bundlerTimings: false }, output: { hashCharacters: "hex" } },
  },
};

// Node takes a millisecond to find and link each file, so what a command always needs goes into few.
// A chunk takes in all that its modules import.
const NODE_CHUNKS = [
  { name: "start", test: /src[\\/]cli[\\/](arguments|terminal)\.ts/, priority: 2 },
  {
    name: "core",
    test: /src[\\/](lib|cascade)[\\/]|src[\\/]formats[\\/]([\w-]+|findings.+)\.ts|check-file\.ts|container[\\/]xml(-tree|-excerpt)?\.ts/,
    priority: 1,
  },
  { name: "idml", test: /src[\\/]formats[\\/]idml[\\/]open\.ts/ },
  { name: "docx", test: /src[\\/]formats[\\/]docx[\\/]open\.ts/ },
];

const node: UserConfig = {
  publicDir: false,
  plugins: [commonJs, ...Object.values(notices([]))],
  ssr: { noExternal: true },
  build: {
    ssr: true,
    outDir: "dist/node",
    target: "node20",
    rolldownOptions: {
      input: {
        cli: "src/cli/main.ts",
        commands: "src/cli/commands.ts",
        index: "src/index.ts",
        "check-worker": "src/cli/check-worker.ts",
        "pdf-worker": "src/cli/pdf/pdf-worker.ts",
      },
      output: {
        format: "cjs",
        strict: true,
        // As `var`, a constant would be looked up on each turn of a hot loop.
        topLevelVar: false,
        entryFileNames: "[name].js",
        chunkFileNames: "[name]-[hash].js",
        codeSplitting: { groups: NODE_CHUNKS },
      },
    },
  },
};

export default defineConfig(({ mode }) => (mode === "node" ? node : page));
