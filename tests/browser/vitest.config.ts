import { defineConfig } from "vitest/config";
import { root } from "../../tools/paths.js";
import { findChromium } from "../../tools/browsers.js";

// A missing browser is reported before the build, not after it.
findChromium();

export default defineConfig({
  root,
  test: {
    include: ["tests/browser/**/*.test.ts"],
    globalSetup: "tests/browser/support/setup.ts",
    // A browser for each core: a test alternates between Node and the page.
    maxWorkers: "100%",
    maxConcurrency: 2,
    testTimeout: 90_000,
    hookTimeout: 60_000,
    expect: { poll: { timeout: 15_000 } },
  },
});
