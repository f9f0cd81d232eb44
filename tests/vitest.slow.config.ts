import { defineConfig } from "vitest/config";
import { root } from "../tools/paths.js";
import { runtimeTests } from "../vitest.config.js";

export default defineConfig({
  root,
  test: {
    ...runtimeTests,
    include: ["{tests,examples}/**/*.slow.test.ts"],
    exclude: ["tests/browser/**"],
  },
});
