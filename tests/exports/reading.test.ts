import { expect, test } from "vitest";
import { readExports, slugOf } from "../../tools/declarations/exports.js";
import { fixture, lines } from "../extract/fixture.js";

test.each([
  ["Methods", "methods"],
  ["KeysOfTypes", "keys-of-types"],
  ["StandardSchemaV1", "standard-schema-v1"],
  ["ParseURLPath", "parse-url-path"],
])("the slug of %s is %s", (name, slug) => {
  expect(slugOf(name)).toBe(slug);
});

test("reads an export's place, type parameters and doc comment", () => {
  const project = fixture({
    "types/extra/index.d.ts": `export type { PickKey } from "./pick.js";`,
    "types/extra/pick.d.ts": lines(
      "export type Private = 1;",
      "/**",
      " * Picks.",
      " *",
      " * @typeParam Shape - An object,",
      " * of any kind.",
      " * @example",
      " * ```ts",
      " * @decorated",
      " *   class A {}",
      " * ```",
      " */",
      "export type PickKey<Shape extends {",
      "  id: string; // Why.",
      "}, Key = never> = [Shape, Key];",
    ),
  });
  expect(readExports(project)).toMatchObject([
    {
      name: "PickKey",
      entry: "kit/extra",
      slug: "pick-key",
      file: "types/extra/pick.d.ts",
      doc: { description: "Picks." },
      examples: [{ blocks: ["@decorated\n  class A {}"] }],
      typeParameters: [
        {
          text: "Shape extends { id: string }",
          constraint: "{ id: string }",
          description: "An object,\nof any kind.",
        },
        { name: "Key", default: "never", description: undefined },
      ],
    },
  ]);
});

test.each([
  `/** Ours. */\nexport type { Spec } from "spec";`,
  `export type {\n/** Ours. */\nSpec } from "spec";`,
  `import type { Spec } from "spec";\n/** Ours. */\nexport type { Spec };`,
])("a package's type is documented where it is re-exported: %j", (source) => {
  const project = fixture({
    "types/index.d.ts": `export type { Spec } from "./spec.js";`,
    "types/spec.d.ts": source,
  });
  expect(readExports(project)).toMatchObject([
    {
      file: "types/spec.d.ts",
      doc: { description: "Ours." },
      origin: { kind: "imported", from: "spec" },
      typeParameters: [{ text: "Input = unknown" }],
    },
  ]);
});

test("an export of nothing is an error at its line", () => {
  const project = fixture({
    "types/index.d.ts": `\nexport type { Gone } from "./gone.js";`,
  });
  expect(() => readExports(project)).toThrow(
    `types/index.d.ts:2: "Gone" leads to no declaration.`,
  );
});
