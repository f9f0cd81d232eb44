import { expectTypeOf } from "expect-type";
import { test } from "vitest";
import type { StandardSchemaDictionary, StandardSchemaV1 } from "type-anatomy";

test("is a record of validators", () => {
  expectTypeOf<StandardSchemaDictionary>().toEqualTypeOf<
    Record<string, StandardSchemaV1>
  >();
});

test("rejects a value that is no validator", () => {
  const text = {} as StandardSchemaV1<string>;
  const right: StandardSchemaDictionary = { HOST: text };
  // @ts-expect-error A type's name is no validator.
  const wrong: StandardSchemaDictionary = { HOST: "string" };
});
