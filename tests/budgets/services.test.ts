import { expect, test } from "vitest";
import { instantiationsOf } from "../../tools/compiler/in-process.js";

const times = (count: number, line: (index: number) => string): string =>
  Array.from({ length: count }, (_, index) => line(index)).join("\n");

function costOf(source: string): number {
  return instantiationsOf(`
    import type { DependencyCycle, ServiceContainer } from "type-anatomy/services";
    import type { Equal, Expect } from "./exercises/assert.js";
    declare const empty: ServiceContainer;
    ${source}
  `);
}

function chain(length: number): number {
  const link = (i: number): string =>
    `.register("s${i + 1}", ({ s${i} }) => s${i} + 1, { dependencies: ["s${i}"] })`;
  return costOf(`
    const last = empty.register("s0", 0)${times(length - 1, link)}.resolve("s${length - 1}");
    type Check = Expect<Equal<typeof last, number>>;
  `);
}

function batch(size: number): number {
  const entry = (i: number): string =>
    `s${i}: { dependencies: ["root"], factory: ({ root }) => root + ${i} },`;
  return costOf(`
    const last = empty
      .registerMany({ root: { instance: 0 }, ${times(size, entry)} })
      .resolve("s${size - 1}");
    type Check = Expect<Equal<typeof last, number>>;
  `);
}

function diamonds(count: number): number {
  const diamond = (i: number): string =>
    `t${i}: ["l${i}", "r${i}"]; l${i}: ["t${i + 1}"]; r${i}: ["t${i + 1}"];`;
  return costOf(`
    type Check = Expect<Equal<DependencyCycle<{ ${times(count, diamond)} }>, never>>;
  `);
}

test("a chain of 100 registrations", () => {
  expect(chain(100)).toBeLessThan(185_000);
});

test("a batch of 100 grows linearly", () => {
  const large = batch(100);
  expect(large).toBeLessThan(59_000);
  expect(large / batch(10)).toBeLessThan(10);
});

test("100 stacked diamonds grow linearly", () => {
  const large = diamonds(100);
  expect(large).toBeLessThan(30_000);
  expect(large / diamonds(10)).toBeLessThan(10);
});

test("a cycle through 100 names", () => {
  const cost = costOf(`
    type Ring = { ${times(100, (i) => `n${i}: ["n${(i + 1) % 100}"];`)} };
    type Path = [${times(100, (i) => `"n${i}",`)} "n0"];
    type Check = Expect<Equal<DependencyCycle<Ring>, Path>>;
  `);
  expect(cost).toBeLessThan(39_000);
});
