import { defineConfig } from "@playwright/test";
import { chromium } from "../scripts/lib/browsers.js";

export default defineConfig({
  testMatch: "*.spec.js",
  outputDir: "../target/test-results",
  fullyParallel: true,
  forbidOnly: true,
  workers: 2,
  timeout: 120_000,
  expect: { timeout: 10_000 },
  reporter: "dot",
  use: { launchOptions: chromium, viewport: { width: 1280, height: 720 }, actionTimeout: 15_000 },
});
