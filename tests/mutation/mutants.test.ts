import { expect, test } from "vitest";
import { mutantsOf } from "../../tools/mutation/mutants.js";
import { roundsAmong } from "../../tools/mutation/rounds.js";
import { progressText } from "../../tools/mutation/tally.js";
import { fromRoot } from "../../tools/paths.js";

const changed = (type: string) =>
  mutantsOf("a.d.ts", `type A = ${type};`).map(({ source }) =>
    source.slice("type A = ".length, -1),
  );

test.each([
  [
    "T extends 1 ? 2 : never",
    [
      "T extends 1 ? (never) : (2)",
      "T extends 1 ? never : never",
      "T extends 1 ? any : never",
      "T extends 1 ? 2 : any",
    ],
  ],
  [
    "[T] extends [1] ? never : any",
    [
      "[T] extends [1] ? (any) : (never)",
      "[T] extends [1] ? any : any",
      "[T] extends [1] ? never : never",
      "(T) extends (1) ? never : any",
    ],
  ],
  ["1 | 2 | 3", ["2 | 3", "1 | 3", "1 | 2"]],
  ["B & C", ["C", "B"]],
  ["[...B, 1, 2]", ["[1, ...B, 2]"]],
  ["{ readonly a?: 1 }", ["{  a?: 1 }", "{ readonly a: 1 }"]],
  [
    "{ -readonly [K in B]-?: 1 }",
    ["{  [K in B]-?: 1 }", "{ -readonly [K in B]: 1 }"],
  ],
  ["readonly [1?]", [" [1?]", "readonly [1]"]],
  ["<const T>(a?: T) => 1", ["< T>(a?: T) => 1", "<const T>(a: T) => 1"]],
])("mutates %s", (type, expected) => {
  expect(changed(type)).toEqual(expected);
});

test("swaps each pair of neighbours in a table of characters, and in no word", () => {
  const swapped = changed('"0123456789"');
  expect(swapped).toHaveLength(9);
  expect([swapped[0], swapped[8]]).toEqual(['"1023456789"', '"0123456798"']);
  expect(changed('"authenticated"')).toEqual([]);
});

test("in a .ts file it changes type declarations, and no code that runs", () => {
  const source = `export const run = (a?: 1 | 2): number => a ?? 0;
class Store { readonly size?: 1 }
namespace Outer.Inner { export type A = 1 | 2; const b: 3 | 4 = 3; }
declare function load(key?: string): void;
interface Box { readonly size: 1 }`;
  expect(
    mutantsOf("a.ts", source).map(
      ({ line, column, name }) => `${line}:${column} ${name}`,
    ),
  ).toEqual([
    "3:41 A: drop 1 from 1 | 2",
    "3:42 A: drop 2 from 1 | 2",
    "4:26 load: drop ? from key?: string",
    "5:17 Box: drop readonly from readonly size: 1",
  ]);
});

test("our rounds go from the mirrored test to 5.0, with the tests that reach the file", () => {
  const [near, own, far, heavy, consumer] = [
    "type-tests/a/near.test-d.ts",
    "type-tests/a/own.test-d.ts",
    "type-tests/a/far.test-d.ts",
    "type-tests/a/own.scale.test-d.ts",
    "tests/package/consumer/a.ts",
  ] as const;
  const roundsFor = roundsAmong([], [near, own, far, heavy, consumer]);
  const rounds = roundsFor("types/a/own.d.ts", (file) => file !== far);
  expect(
    rounds.map(({ setup, tests }) => [setup.typescript.slice(-3), tests]),
  ).toEqual([
    ["7.1", [fromRoot(own), fromRoot(near)]],
    ["7.1", [fromRoot(heavy)]],
    ["7.1", [own, near, consumer].map((file) => fromRoot(file))],
    ["5.0", [fromRoot(own)]],
  ]);
});

test("progress tells the time that is left", () => {
  expect(progressText(10, 40, 5)).toBe("10 of 40 mutants, about 15 s left");
  expect(progressText(10, 1010, 3)).toBe(
    "10 of 1010 mutants, about 5 min left",
  );
});
