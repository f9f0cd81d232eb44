import { defineConfig } from "vitest/config";
import { root } from "../tools/paths.js";
import { runtimeTests } from "../vitest.config.js";

export default defineConfig({
  root,
  test: {
    ...runtimeTests,
    include: [
      "{tests,examples}/**/*.slow.test.ts",
      // `npm test` has these on the native compiler alone.
      "tests/generated/properties.test.ts",
      "tests/package/package.test.ts",
    ],
    env: { ALL_COMPILERS: "true" },
    exclude: ["tests/browser/**"],
  },
});
