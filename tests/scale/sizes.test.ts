import { expect, test } from "vitest";
import { measure } from "../../tools/bench/measure.js";
import { modelIntersection } from "../../tools/bench/object-inputs.js";
import { imported, sourceOf } from "../../tools/bench/source.js";
import * as unions from "../../tools/bench/union-inputs.js";
import { compilers } from "./compilers.js";

// One namespace for each input lets a single run of a compiler check them all.
const source = [
  `import type { ArrayToIntersection, UnionToArray } from "type-anatomy";`,
  ...[
    unions.integers(1000),
    unions.enumMembers(300),
    unions.objects(100),
    unions.longKeys(200),
    unions.extendingKeys(60),
  ].map((input) =>
    sourceOf({ name: "UnionToArray", declaration: "" }, unions.inOrder(input)),
  ),
  sourceOf(
    { name: "ArrayToIntersection", declaration: "" },
    modelIntersection(200),
  ),
]
  .map((part, index) =>
    index === 0 ? part : `namespace Case${index} {${part}}`,
  )
  .join("\n");

test.each(compilers)(
  "the union types are right on large inputs, in under 1 GB, on %s",
  async (version) => {
    const result = await measure(version, source, {
      seconds: 120,
      memoryMb: 1000,
    });
    expect(result).toMatchObject({ outcome: "right" });
  },
);

test.each(compilers)(
  "UnionToArray is right on 5,000 strings, in under 1 GB, on %s",
  async (version) => {
    const input = unions.inOrder(unions.strings(unions.words(5000)));
    const strings = sourceOf(imported("UnionToArray"), input);
    const result = await measure(version, strings, {
      seconds: 120,
      memoryMb: 1000,
    });
    expect(result).toMatchObject({ outcome: "right" });
  },
);
