import fc from "fast-check";
import { assertSame } from "./batch.js";
import { print, tupleOf } from "./literals.js";
import type { Property } from "./property.js";

const size = { minLength: 1, maxLength: 8, size: "max" } as const;

const numbers = fc.uniqueArray(
  fc
    .oneof(
      fc.integer({ min: -120, max: 120 }),
      fc.integer({ min: -40, max: 40 }).map((eighths) => eighths / 8),
      fc.double({ noNaN: true, noDefaultInfinity: true }),
    )
    // Minus zero is no value of its own in a type.
    .map((value) => value + 0),
  size,
);

const strings = fc.uniqueArray(
  fc
    .string({ unit: "grapheme-ascii", maxLength: 3 })
    .filter((text) => /^[ -~]*$/.test(text)),
  size,
);

export const unionOfEnum: Property = {
  name: "UnionToArray of an enum",
  // The members are declared in the order in which they were drawn.
  cases: fc.oneof(numbers, strings).map((drawn) => {
    const members = drawn.map((value, index) => ({ name: `M${index}`, value }));
    const ascending = members.toSorted((left, right) =>
      left.value < right.value ? -1 : 1,
    );
    return {
      "case.ts": [
        `import type { UnionToArray } from "type-anatomy";`,
        `enum Drawn { ${members.map(({ name, value }) => `${name} = ${print(value)}`).join(", ")} }`,
        assertSame(
          "UnionToArray<Drawn>",
          tupleOf(ascending.map(({ name }) => `Drawn.${name}`)),
        ),
      ].join("\n"),
    };
  }),
};
