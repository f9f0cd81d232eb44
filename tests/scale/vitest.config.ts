import { defineConfig } from "vitest/config";
import { root } from "../../tools/paths.js";

export default defineConfig({
  root,
  test: {
    include: ["tests/scale/{sizes,limits}.test.ts"],
    env: { ALL_COMPILERS: "true" },
    // The runs have caps on time, so they must not slow each other.
    fileParallelism: false,
    testTimeout: 180_000,
  },
});
