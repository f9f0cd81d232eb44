import { defineConfig, type TestProjectConfiguration } from "vitest/config";
import { launcherOf, versions, type Version } from "./tools/compiler/matrix.js";
import { requireAnswer } from "./tools/compiler/require-answer.js";
import { tuning } from "./tools/compiler/tuning.js";

// Every process that the tests start inherits this.
Object.assign(process.env, tuning);

/** The type tests on one compiler, with or without exact optional properties. */
function typeTests(version: Version, exact = false): TestProjectConfiguration {
  const oldest = version === "5.0";
  const variant = exact ? ".exact" : oldest ? ".5.0" : "";
  return {
    plugins: [requireAnswer],
    test: {
      name: `types-${version}${exact ? "-exact" : ""}`,
      include: [],
      typecheck: {
        enabled: true,
        only: true,
        checker: launcherOf(version),
        tsconfig: `type-tests/tsconfig${variant}.json`,
        include: ["type-tests/**/*.test-d.ts"],
        exclude: oldest ? ["**/*.arktype.test-d.ts"] : [],
      },
    },
  };
}

/** The settings of the tests that are run, and not only compiled. */
export const runtimeTests = {
  // Most tests wait on a compiler, so the default of one core fewer idles one.
  maxWorkers: "100%",
  // Files share one loaded compiler and its parsed libraries.
  isolate: false,
  testTimeout: 180_000,
  hookTimeout: 180_000,
};

export default defineConfig({
  test: {
    maxWorkers: runtimeTests.maxWorkers,
    projects: [
      ...versions.map((version) => typeTests(version)),
      typeTests("7.1", true),
      {
        test: {
          ...runtimeTests,
          name: "runtime",
          include: ["{tests,examples}/**/*.test.ts"],
          exclude: ["tests/browser/**", "**/*.slow.test.ts"],
        },
      },
    ],
  },
});
