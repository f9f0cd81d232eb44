import fc from "fast-check";
import { expect, test } from "vitest";
import { assertSame, compilerOf, errorsOfCases } from "./batch.js";
import { keysProperty } from "./keys-of-types.js";
import { confirm } from "./property.js";
import { settingsFrom } from "./settings.js";
import { spread } from "./spread.js";
import { unionToArray } from "./union-to-array.js";

const native = compilerOf("7.1");

test("a wrong type fails with its seed and a small case", async () => {
  const sortsEveryKey = keysProperty(
    `import type * as Shipped from "type-anatomy";
type KeysOfTypes<M extends readonly object[]> = Shipped.KeysOfTypes<M[number][]>;`,
  );
  await expect(confirm(native, [sortsEveryKey], { seed: 7, count: 10 })).rejects
    .toThrowErrorMatchingInlineSnapshot(`
    [Error: KeysOfTypes is wrong on TypeScript 7.1.

    Replay: GENERATED_SEED=7 GENERATED_CASES=10 npx vitest run tests/generated

    // case.ts
    import type * as Shipped from "type-anatomy";
    type KeysOfTypes<M extends readonly object[]> = Shipped.KeysOfTypes<M[number][]>;
    true satisfies Same<KeysOfTypes<[{ 0: 0 }, { "a": 0 }]>, [0, "a"]>;

    TS1360: Type 'boolean' does not satisfy the expected type '{ actual: ["a", 0]; }'.]
  `);
});

test("only identical types are the same, and errors go to their case", async () => {
  const pairs = [
    ["{ a: 1 }", "{ a: 1 }"],
    ["any", "{ a: 1 }"],
    ["never", "{ a: 1 }"],
    ["{ a?: 1 }", "{ a: 1 }"],
    ["[1, 2]", "[2, 1]"],
  ] as const;
  const errors = await errorsOfCases(
    native,
    pairs.map(([actual, expected]) => ({
      "case.ts": assertSame(actual, expected),
    })),
  );
  expect(errors.map(({ length }) => length)).toEqual([0, 1, 1, 1, 1]);
});

test("a compiler that does not get to the cases is no pass", async () => {
  await expect(
    errorsOfCases(compilerOf("7.1", "--noSuchFlag"), [{ "case.ts": "" }]),
  ).rejects.toThrow("failed outside the cases");
});

test("the expected spread keeps every value that can be last", () => {
  expect(
    spread([[{ a: "1" }], [{ a: "2" }], [{ a: "3", b: "4" }, {}]]),
  ).toEqual([
    { key: "a", type: "3 | 2", optional: false },
    { key: "b", type: "4", optional: true },
  ]);
});

test("the seed decides the cases", () => {
  const cases = (seed: number) =>
    fc.sample(unionToArray.cases, { seed, numRuns: 5 });
  expect(cases(2)).toEqual(cases(2));
  expect(cases(2)).not.toEqual(cases(3));
});

test("the environment sets the seed and the number of cases", () => {
  expect(settingsFrom({})).toEqual({ seed: 1, count: 40 });
  expect(settingsFrom({ GENERATED_SEED: "5", GENERATED_CASES: "9" })).toEqual({
    seed: 5,
    count: 9,
  });
  const seeds = [1, 2, 3].map(
    () => settingsFrom({ GENERATED_SEED: "random" }).seed,
  );
  expect(new Set(seeds).size).toBeGreaterThan(1);
  expect(() => settingsFrom({ GENERATED_SEED: "x" })).toThrow("GENERATED_SEED");
  expect(() => settingsFrom({ GENERATED_CASES: "0" })).toThrow("from 1 to");
});
