import path from "node:path";
import { folderOf, type Version } from "../compiler/matrix.js";
import { fromRoot } from "../paths.js";
import type { Round } from "./trial.js";
import type { Setup } from "./warm/protocol.js";

/** A sibling such as `x.scale.test-d.ts`, which may load validators or the DOM. */
function isHeavy(test: string): boolean {
  return /\.\w+\.test-d\.ts$/.test(test);
}

function isConsumer(test: string): boolean {
  return test.startsWith("tests/");
}

function setupOf(
  version: Version,
  files: readonly string[],
  options: object = {},
): Setup {
  const paths = { vitest: ["./tools/mutation/vitest.d.ts"] };
  return {
    typescript: folderOf(version),
    configPath: fromRoot("tsconfig.mutation.json"),
    config: {
      extends: "./tsconfig.base.json",
      compilerOptions: { skipLibCheck: false, paths, ...options },
      files,
    },
  };
}

/**
 * For a file of `types/`, the rounds from quickest to slowest, each with those of
 * its tests that `reach` the file. All paths that it takes are from the root.
 */
export function roundsAmong(
  declarations: readonly string[],
  tests: readonly string[],
): (file: string, reach: (test: string) => boolean) => Round[] {
  const light = [
    ...declarations,
    ...tests.filter((test) => !isHeavy(test) && !isConsumer(test)),
  ];
  const newest = setupOf("7.1", light);
  const oldest = setupOf("5.0", light);
  const heavy = setupOf("7.1", [...declarations, ...tests.filter(isHeavy)], {
    lib: ["es2022", "dom"],
  });
  const exact = setupOf("7.1", [...light, ...tests.filter(isConsumer)], {
    exactOptionalPropertyTypes: true,
  });

  return (file, reach) => {
    const mirror = file.replace(/^types(.*)\.d\.ts$/, "type-tests$1");
    const folder = mirror.startsWith("type-tests/internal/")
      ? "type-tests"
      : path.posix.dirname(mirror);
    const near = tests.filter((test) => test.startsWith(`${folder}/`));
    const own = near.filter((test) => test === `${mirror}.test-d.ts`);
    const plain = near.filter((test) => !isHeavy(test));
    const area = `tests/package/consumer/${file.split("/")[1] ?? ""}`;
    const rounds: [Setup, string[]][] = [
      [newest, [...own, ...plain]],
      [heavy, near.filter(isHeavy)],
      // Only this flag tells `a?: T` from `a?: T | undefined`.
      [
        exact,
        [...own, ...plain, ...tests.filter((test) => test.startsWith(area))],
      ],
      // 7.1 sorts unions by content, which hides a type that fails to sort them.
      [oldest, own.length > 0 ? own : plain],
    ];
    return rounds
      .map(([setup, files]) => ({
        setup,
        tests: [...new Set(files)].filter(reach).map((test) => fromRoot(test)),
      }))
      .filter((round) => round.tests.length > 0);
  };
}
