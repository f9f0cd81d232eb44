import { expectTypeOf } from "expect-type";
import { test } from "vitest";
import type { StandardSchemaDictionary, StandardSchemaV1 } from "type-anatomy";
import type { Validators } from "../../types/env/standard-schema-dictionary.js";
import type { Mistake } from "../../types/internal/explained.js";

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

test("no value fits the constraint of a whole schema", () => {
  expectTypeOf<Validators<StandardSchemaV1>>().toEqualTypeOf<
    Mistake<"Pass the schema's .shape, not the schema">
  >();
});

test("the constraint names the cure for an entry that may be undefined", () => {
  type Entry = Extract<
    Validators<{ A: StandardSchemaV1 | undefined }>,
    { A: unknown }
  >["A"];
  expectTypeOf<Entry>().toEqualTypeOf<
    StandardSchemaV1 & {
      hint?: "To omit a key, write ...(on && { KEY: value })";
    }
  >();
});
