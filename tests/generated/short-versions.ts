import fc from "fast-check";
import { assertSame } from "./batch.js";
import { print, tupleOf, unionOf, type Literal } from "./literals.js";
import type { Property } from "./property.js";
import { printShape, shapeOf, type Shape } from "./spread.js";

// Ordinary input: a fixed list, whose objects require each of their keys.

/** `compare` is given the short version's result and the full type's. */
function agreement(
  name: string,
  inputs: fc.Arbitrary<string>,
  compare: (short: string, full: string) => string = assertSame,
): Property {
  return {
    name: `The short ${name}`,
    cases: inputs.map((input) => ({
      "case.ts": [
        `import type { ${name} as Short } from "type-anatomy/short";`,
        `import type { ${name} as Full } from "type-anatomy";`,
        compare(`Short<${input}>`, `Full<${input}>`),
      ].join("\n"),
    })),
  };
}

/** For a tuple that is partly in the compiler's order. */
function sameElements(short: string, full: string): string {
  return ["[number]", '["length"]']
    .map((part) => assertSame(short + part, full + part))
    .join("\n");
}

const names = ["a", "b", "B", "core--acl", "length", "toJson", "update", 1];

function objectOf(
  typeOf: (id: number) => string,
  maxLength: number,
): fc.Arbitrary<string> {
  const required = (shape: Shape): Shape =>
    shape.map((member) => ({ ...member, optional: false }));
  const keys = fc.constantFrom(...names, "getIdentifier");
  return shapeOf(typeOf, maxLength, keys).map(required).map(printShape);
}

function listOf(element: fc.Arbitrary<string>): fc.Arbitrary<string> {
  return fc
    .tuple(fc.constantFrom("", "readonly "), fc.array(element))
    .map(([modifier, elements]) => modifier + tupleOf(elements));
}

const literal = fc.oneof(
  fc.string({ unit: "grapheme-ascii", maxLength: 4 }),
  fc.integer({ min: -9, max: 120 }),
  fc.constantFrom<Literal>(false, true, null, undefined),
);
const member = fc.oneof(
  literal.map(print),
  fc.nat(9).map((tag) => `{ kind: ${tag} }`),
);
const methods = fc.oneof(
  { weight: 5, arbitrary: objectOf((id) => `<T>(value: T) => [T, ${id}]`, 5) },
  fc.constantFrom("undefined", "Record<string, () => void> | undefined"),
);
const plugin = fc
  .tuple(objectOf(String, 4), fc.boolean())
  .map(([schema, isFrozen]) => (isFrozen ? `Readonly<${schema}>` : schema))
  .map((schema) => `{ schema: ${schema} }`);

export const shortVersions: readonly Property[] = [
  agreement("Methods", objectOf(String, 3)),
  agreement(
    "ResolvedMethods",
    methods.map((own) => `{ id: string }, ${own}`),
  ),
  agreement("KeysOfTypes", listOf(objectOf(String, 1))),
  agreement("KeysOfTypes", listOf(objectOf(String, 4)), sameElements),
  agreement(
    "UnionToArray",
    fc.uniqueArray(member, { maxLength: 30, size: "max" }).map(unionOf),
    sameElements,
  ),
  agreement("MergePluginSchemas", listOf(plugin)),
];
