import { expect, test } from "vitest";
import { measure } from "../../tools/bench/measure.js";
import { modelIntersection } from "../../tools/bench/object-inputs.js";
import { imported, sourceOf } from "../../tools/bench/source.js";
import * as inputs from "../../tools/bench/union-inputs.js";
import { instantiationsOf } from "../../tools/compiler/in-process.js";

const ours = (input: inputs.UnionInput) =>
  instantiationsOf(sourceOf(imported("UnionToArray"), inputs.inOrder(input)));
const typeFest = (input: inputs.UnionInput) =>
  instantiationsOf(sourceOf(imported("UnionToTuple", "type-fest"), input));

test("ten everyday keys cost no more than in type-fest", () => {
  const input = inputs.strings(inputs.everydayKeys);
  expect(ours(input)).toBeLessThanOrEqual(Math.min(1_600, typeFest(input)));
});

test.each([
  [3, 23_300],
  [6, 47_000],
])("100 unions of %i keys cost no more than in type-fest", (size, budget) => {
  const input = inputs.manyUnions(size);
  expect(ours(input)).toBeLessThanOrEqual(Math.min(budget, typeFest(input)));
});

test("the HTML tag names cost at most a third of what they do in type-fest", () => {
  const input = inputs.strings(inputs.domKeys("HTMLElementTagNameMap"));
  expect(ours(input)).toBeLessThanOrEqual(
    Math.min(28_000, typeFest(input) / 3),
  );
});

test("ten times the strings cost at most twelve times as much", () => {
  const [small, large] = [200, 2000].map((count) =>
    ours(inputs.strings(inputs.words(count))),
  );
  expect(small).toBeLessThanOrEqual(30_000);
  expect(large).toBeLessThanOrEqual(12 * (small ?? 0));
});

test.each([
  ["100 integers", inputs.integers(100), 44_000],
  ["an enum of 100", inputs.enumMembers(100), 46_000],
  ["30 discriminated objects", inputs.discriminated(30), 16_500],
  ["30 objects with no discriminant", inputs.undiscriminated(30), 19_500],
  ["100 unions of 12 keys", inputs.manyUnions(12), 95_000],
])("%s stay within their budget", (_, input, budget) => {
  expect(ours(input)).toBeLessThanOrEqual(budget);
});

/** For larger inputs, on the native compiler. It fails unless the result is right. */
async function natively(input: inputs.UnionInput): Promise<number> {
  const source = sourceOf(imported("UnionToArray"), inputs.inOrder(input));
  const result = await measure("7.1", source, { seconds: 120, memoryMb: 500 });
  if (result.outcome !== "right") throw new Error(JSON.stringify(result));
  return result.instantiations;
}

test("ten times the discriminated objects cost at most twelve times as much", async () => {
  const small = await natively(inputs.discriminated(200));
  expect(small).toBeLessThanOrEqual(92_000);
  expect(await natively(inputs.discriminated(2000))).toBeLessThanOrEqual(
    12 * small,
  );
});

test("a real syntax tree stays within its budget", async () => {
  expect(await natively(inputs.syntaxTree())).toBeLessThanOrEqual(217_000);
});

test("ArrayToIntersection stays within its budget on 200 models", () => {
  const source = sourceOf(
    imported("ArrayToIntersection"),
    modelIntersection(200),
  );
  expect(instantiationsOf(source)).toBeLessThanOrEqual(5_000);
});
