import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    // The default leaves one core idle, which is half of a small machine.
    maxWorkers: availableParallelism(),
    projects: [
      { test: { name: "unit", include: ["src/**/*.test.ts"], testTimeout: 60_000 } },
      { test: { name: "package", include: ["scripts/package.test.ts"], testTimeout: 60_000, hookTimeout: 600_000 } },
    ],
  },
});
