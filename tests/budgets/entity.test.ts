import { describe, expect, test } from "vitest";
import { measure } from "../../tools/bench/measure.js";
import { entities } from "../../tools/bench/object-inputs.js";
import { imported, range, sourceOf } from "../../tools/bench/source.js";
import { instantiationsOf } from "../../tools/compiler/in-process.js";

const lines = (count: number, line: (index: number) => string): string =>
  range(count).map(line).join("\n");

/** A factory call with this many methods, each of which reads `this`. */
function methods(count: number): string {
  return `
    import type { Methods } from "type-anatomy";
    declare function define<M extends Methods<{ n: number }>>(methods: M): M;
    const own = define({ ${lines(count, (i) => `m${i}() { return { n: this.n, id: ${i} } as const; },`)} });
    const last: { n: number; id: ${count - 1} } = { n: 1, ...own }.m${count - 1}();
    // @ts-expect-error: the result is not any
    const wrong: string = { n: 1, ...own }.m0();`;
}

/** Own methods, of which the last half override a prototype of the same size. */
function resolvedMethods(count: number): string {
  const half = count / 2;
  const all = lines(count + half, (i) => `m${i}(): ${i < count ? i : "null"};`);
  return sourceOf(imported("ResolvedMethods"), {
    setup: `
      interface Own { ${lines(count, (i) => `m${i}(): ${i};`)} }
      interface Base { ${lines(count, (i) => `m${i + half}(): null;`)} }`,
    args: "{}, Own, Base",
    checks: [["Result", `{ ${all} }`]],
  });
}

function keysOfTypes(count: number): string {
  return sourceOf(imported("KeysOfTypes"), {
    setup: lines(
      count,
      (i) => `interface M${i} { "core--${i}": { props: {} } }`,
    ),
    args: `[${lines(count, (i) => `M${i},`)}]`,
    checks: [["Result", `[${lines(count, (i) => `"core--${i}",`)}]`]],
  });
}

describe("Methods", () => {
  test.each([
    [5, 35],
    [500, 1_120],
  ])("%i methods", (count, budget) => {
    expect(instantiationsOf(methods(count))).toBeLessThanOrEqual(budget);
  });
});

describe("ResolvedMethods", () => {
  test("10 methods", () => {
    expect(instantiationsOf(resolvedMethods(10))).toBeLessThanOrEqual(730);
  });

  test("50 entities of eight plain methods", () => {
    const source = sourceOf(imported("ResolvedMethods"), entities(50));
    expect(instantiationsOf(source)).toBeLessThanOrEqual(12_300);
  });

  test("500 methods cost at most ten times what 50 do", () => {
    const many = instantiationsOf(resolvedMethods(500));
    expect(many).toBeLessThanOrEqual(18_500);
    expect(many).toBeLessThanOrEqual(
      10 * instantiationsOf(resolvedMethods(50)),
    );
  });
});

describe("KeysOfTypes", () => {
  test("3 models", () => {
    expect(instantiationsOf(keysOfTypes(3))).toBeLessThanOrEqual(1_000);
  });

  test("200 models", () => {
    expect(instantiationsOf(keysOfTypes(200))).toBeLessThanOrEqual(75_000);
  });

  test.each([901, 5000])("%i models are an error", async (count) => {
    const source = sourceOf(imported("KeysOfTypes"), {
      args: `[${lines(count, (i) => `{ m${i}: 0 },`)}]`,
      checks: [],
    });
    const result = await measure("7.1", source, { seconds: 60, memoryMb: 512 });
    expect(result).toMatchObject({ outcome: "error", errors: [{ line: 4 }] });
    expect(JSON.stringify(result)).toMatch(/excessively deep/);
  });
});
