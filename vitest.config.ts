import {defineConfig} from "vitest/config";

export default defineConfig({
  test: {
    include: ["src/**/*.test.ts"],
    setupFiles: ["src/testing/seed-properties.ts"],
    tags: [{name: "slow", description: "Left out of `npm test`, and run by `npm run test:slow`."}],
    // Loading the solver afresh for each file would take longer than most files' tests.
    isolate: false,
    testTimeout: 300_000,
    // Vite's module runner turns every import into a getter, which halves the solver's speed.
    experimental: {viteModuleRunner: false, nodeLoader: false},
    execArgv: ["--import", "tsx"]
  }
});
