import { expectTypeOf } from "expect-type";
import { test } from "vitest";
import type {
  EnvPlugin,
  ExtractPluginSchema,
  StandardSchemaV1,
} from "type-anatomy";

type Text = StandardSchemaV1<string>;

test("gives the schema of each plugin", () => {
  expectTypeOf<ExtractPluginSchema<EnvPlugin<{ A: Text }>>>().toEqualTypeOf<{
    A: Text;
  }>();
  expectTypeOf<
    ExtractPluginSchema<{ schema: { a: 1 } } | { schema: { b: 2 } }>
  >().toEqualTypeOf<{ a: 1 } | { b: 2 }>();
});

test("rejects what is no plugin", () => {
  type Right = ExtractPluginSchema<{ schema: { A: Text } }>;
  // @ts-expect-error A bare schema is no plugin.
  type Bare = ExtractPluginSchema<{ A: Text }>;
});
