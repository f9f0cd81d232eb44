import type { Version } from "../compiler/matrix.js";

/** A sibling such as `x.scale.test-d.ts`, which may load validators or the DOM. */
export function isHeavy(test: string): boolean {
  return /\.\w+\.test-d\.ts$/.test(test);
}

/** One run of a compiler on some of the tests. */
export interface Round {
  readonly version: Version;
  readonly files: readonly string[];
  readonly exactOptionalPropertyTypes?: boolean;
}

/** The tests to try on a file's mutants, in rounds from quickest to slowest. */
export function roundsFor(file: string, tests: readonly string[]): Round[] {
  const mirror = file.replace(/^types(.*)\.d\.ts$/, "type-tests$1");
  const folder = mirror.startsWith("type-tests/internal/")
    ? "type-tests/"
    : mirror.replace(/[^/]+$/, "");
  const near = tests.filter((test) => test.startsWith(folder));
  const own = near.filter((test) => test === `${mirror}.test-d.ts`);
  const plain = near.filter((test) => !isHeavy(test));
  const area = `tests/package/consumer/${file.split("/")[1] ?? ""}`;
  const consumers = tests.filter((test) => test.startsWith(area));
  const rounds: Round[] = [
    { version: "7.1", files: own },
    { version: "7.1", files: plain.filter((test) => !own.includes(test)) },
    { version: "7.1", files: near.filter(isHeavy) },
    // Only this flag tells `a?: T` from `a?: T | undefined`.
    { version: "7.1", files: consumers, exactOptionalPropertyTypes: true },
    // 7.1 sorts unions by content, which hides a type that fails to sort them.
    { version: "5.0", files: own.length > 0 ? own : plain },
  ];
  return rounds.filter(({ files }) => files.length > 0);
}

/**
 * The rounds, with one more before `round`: just one of its tests that `failed`.
 * A test that has caught a mutant is likely to catch the next, at a fraction of
 * the cost. No round is dropped, so a survivor has still faced every test.
 */
export function withShortcut(
  rounds: readonly Round[],
  round: Round,
  failed: readonly string[],
): readonly Round[] {
  const test = round.files.find((file) => failed.includes(file));
  if (!test || round.files.length === 1) return rounds;
  return rounds.toSpliced(rounds.indexOf(round), 0, {
    ...round,
    files: [test],
  });
}
