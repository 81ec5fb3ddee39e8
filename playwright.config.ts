import {defineConfig} from "@playwright/test";
import {findChromium, QUIET_FLAGS} from "./src/setup/chromium.js";

export default defineConfig({
  testDir: "src/e2e",
  reporter: "list",
  workers: 2,
  fullyParallel: true,
  forbidOnly: true,
  // Pages run against the clock, and a shared machine can starve one. A test that needs its retry is listed as flaky.
  retries: process.env.CI ? 1 : 0,
  timeout: 180_000,
  expect: {timeout: 30_000},
  use: {
    viewport: {width: 1280, height: 900},
    actionTimeout: 30_000,
    launchOptions: {executablePath: findChromium(), args: QUIET_FLAGS}
  }
});
