import react from "@vitejs/plugin-react";
import { defineConfig, type UserConfig } from "vite";

const page: UserConfig = {
  // Relative, so that the page works from any sub-path.
  base: "./",
  plugins: [react()],
  worker: { format: "es" },
  build: { outDir: "dist/page", target: "es2023" },
};

const node: UserConfig = {
  publicDir: false,
  ssr: { noExternal: true },
  build: {
    ssr: true,
    outDir: "dist/node",
    target: "node20",
    rolldownOptions: { input: { cli: "src/cli/main.ts" }, output: { chunkFileNames: "[name]-[hash].js" } },
  },
};

export default defineConfig(({ mode }) => (mode === "node" ? node : page));
