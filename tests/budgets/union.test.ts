import { expect, test } from "vitest";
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
  expect(ours(input)).toBeLessThanOrEqual(Math.min(2_900, typeFest(input)));
});

test("the HTML tag names cost at most a third of what they do in type-fest", () => {
  const input = inputs.strings(inputs.domKeys("HTMLElementTagNameMap"));
  expect(ours(input)).toBeLessThanOrEqual(
    Math.min(32_000, typeFest(input) / 3),
  );
});

test("ten times the strings cost at most twelve times as much", () => {
  const [small, large] = [200, 2000].map((count) =>
    ours(inputs.strings(inputs.words(count))),
  );
  expect(small).toBeLessThanOrEqual(58_000);
  expect(large).toBeLessThanOrEqual(12 * (small ?? 0));
});

test.each([
  ["100 integers", inputs.integers(100), 45_000],
  ["an enum of 100", inputs.enumMembers(100), 33_000],
  ["30 object types", inputs.objects(30), 20_000],
])("%s stay within their budget", (_, input, budget) => {
  expect(ours(input)).toBeLessThanOrEqual(budget);
});

test("ArrayToIntersection stays within its budget on 200 models", () => {
  const source = sourceOf(
    imported("ArrayToIntersection"),
    modelIntersection(200),
  );
  expect(instantiationsOf(source)).toBeLessThanOrEqual(5_000);
});
