import { describe, expect, test } from "vitest";
import { measure } from "../../tools/bench/measure.js";
import {
  modelIntersection,
  modelNames,
} from "../../tools/bench/object-inputs.js";
import { forms, imported, sourceOf } from "../../tools/bench/source.js";
import * as unions from "../../tools/bench/union-inputs.js";
import { compilers } from "./compilers.js";

// One namespace for each input lets a single run of a compiler check them all.
const source = [
  `import type { ArrayToIntersection, UnionToArray } from "type-anatomy";`,
  ...[
    unions.integers(1000),
    unions.enumMembers(300),
    unions.discriminated(400, "named"),
    unions.undiscriminated(100),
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

test.each(compilers)(
  "UnionToArray is right on 2,000 discriminated objects, in under 1 GB, on %s",
  async (version) => {
    const input = unions.inOrder(unions.discriminated(2000));
    const objects = sourceOf(imported("UnionToArray"), input);
    const result = await measure(version, objects, {
      seconds: 120,
      memoryMb: 1000,
    });
    expect(result).toMatchObject({ outcome: "right" });
  },
);

describe.each(forms)("KeysOfTypes is right on 900 %s models", (form) => {
  test.each(compilers)("on %s", async (version) => {
    const models = sourceOf(imported("KeysOfTypes"), modelNames(900, form));
    const result = await measure(version, models, {
      seconds: 120,
      memoryMb: 1500,
    });
    expect(result).toMatchObject({ outcome: "right" });
  });
});
