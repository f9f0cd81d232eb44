import { expect, test } from "vitest";
import { instantiationsOf } from "../../tools/compiler/in-process.js";

const times = (count: number, line: (index: number) => string): string =>
  Array.from({ length: count }, (_, index) => line(index)).join("\n");

function observed(actions: number): number {
  return instantiationsOf(`
    import type { ObserverFactory } from "type-anatomy/observer";
    import type { Equal, Expect } from "./exercises/assert.js";
    declare const observerFactory: ObserverFactory;
    const { observe, trigger } = observerFactory({
      actions: [${times(actions, (i) => `"a${i}",`)}],
      dataAccessor: () => 1,
    });
    ${times(actions, (i) => `observe({ action: "a${i}", observer: (n) => n.toFixed() });`)}
    type Action = ${times(actions, (i) => `| "a${i}"`)};
    type Check = Expect<Equal<Parameters<typeof trigger>, [Action]>>;
  `);
}

test("the factory call is the cost, and an observer adds little", () => {
  const many = observed(300);
  expect(many).toBeLessThan(3_300);
  expect((many - observed(100)) / 200).toBeLessThan(4);
});
