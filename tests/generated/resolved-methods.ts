import fc from "fast-check";
import { assertSame } from "./batch.js";
import { key, print, unionOf } from "./literals.js";
import type { Property } from "./property.js";
import {
  instancesOf,
  needsOptionalToString,
  printShape,
  shapeOf,
  spread,
} from "./spread.js";

/** A plain, a generic or an overloaded function, told apart by its id. */
function signature(id: number): string {
  if (id % 3 === 0) return `(() => ${id})`;
  if (id % 3 === 1) return `(<T>(value: T) => [T, ${id}])`;
  return `{ (): ${id}; (text: string): string }`;
}

const name = fc.oneof(
  { arbitrary: key, weight: 5 },
  { arbitrary: fc.constantFrom("update", "getIdentifier"), weight: 1 },
);

const methods = shapeOf(signature, 8, name);

export const resolvedMethods: Property = {
  name: "ResolvedMethods",
  exempt: needsOptionalToString,
  cases: fc
    .tuple(
      methods,
      methods,
      fc.option(fc.array(name, { maxLength: 3 }), { freq: 2 }),
    )
    .map(([prototype, own, reserved]) => {
      const dropped = (reserved ?? ["update", "getIdentifier"]).map(String);
      const added = own.filter(({ key }) => !dropped.includes(String(key)));
      const expected = spread([instancesOf(prototype), instancesOf(added)]);
      const last = reserved ? `, ${unionOf(reserved.map(print))}` : "";
      return {
        "case.ts": [
          `import type { ResolvedMethods } from "type-anatomy";`,
          `interface Own ${printShape(own)}`,
          `type Prototype = ${printShape(prototype)};`,
          assertSame(
            `ResolvedMethods<{}, Own, Prototype${last}>`,
            printShape(expected),
          ),
        ].join("\n"),
      };
    }),
};
