import {defineConfig} from "vitest/config";

export default defineConfig({
  test: {include: ["src/**/*.test.ts"], setupFiles: ["src/testing/seed-properties.ts"], testTimeout: 120_000}
});
