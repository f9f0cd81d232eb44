import { expect, test } from "vitest";
import { undiscriminated } from "../../tools/bench/union-inputs.js";
import { errorsOf } from "../../tools/compiler/in-process.js";

const errorsWith = (code: string) =>
  errorsOf(
    `import type { ArrayToIntersection, UnionToArray } from "type-anatomy";\n${code}`,
  );

test("a list that lacks a member", () => {
  expect(errorsWith(`const keys: UnionToArray<"name" | "id"> = ["id"];`))
    .toMatchInlineSnapshot(`
    [
      "TS2322 at \`keys\`: Type '["id"]' is not assignable to type '["id", "name"]'.
      Source has 1 element(s) but target requires 2.",
    ]
  `);
});

test("a list in the order of declaration", () => {
  expect(
    errorsWith(`const keys: UnionToArray<"name" | "id"> = ["name", "id"];`),
  ).toMatchInlineSnapshot(`
    [
      "TS2322 at \`"name"\`: Type '"name"' is not assignable to type '"id"'.",
      "TS2322 at \`"id"\`: Type '"id"' is not assignable to type '"name"'.",
    ]
  `);
});

test("a misspelt member", () => {
  expect(
    errorsWith(`const keys: UnionToArray<"name" | "id"> = ["id", "nmae"];`),
  ).toMatchInlineSnapshot(`
    [
      "TS2322 at \`"nmae"\`: Type '"nmae"' is not assignable to type '"name"'.",
    ]
  `);
});

test("too many members that no text tells apart", () => {
  expect(
    errorsWith(
      `${undiscriminated(317).setup ?? ""}\ntype All = UnionToArray<Members>;`,
    ),
  ).toMatchInlineSnapshot(`
    [
      "TS2590 at \`UnionToArray<Members>\`: Expression produces a union type that is too complex to represent.",
    ]
  `);
});

test("a union where a list is due", () => {
  expect(errorsWith(`type Both = ArrayToIntersection<{ a: 1 } | { b: 2 }>;`))
    .toMatchInlineSnapshot(`
    [
      "TS2344 at \`{ a: 1 } | { b: 2 }\`: Type '{ a: 1; } | { b: 2; }' does not satisfy the constraint 'readonly unknown[]'.
      Type '{ a: 1; }' is missing the following properties from type 'readonly unknown[]': length, concat, join, slice, and 20 more.",
    ]
  `);
});
