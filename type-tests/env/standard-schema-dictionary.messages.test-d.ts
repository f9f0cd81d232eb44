import { expectTypeOf } from "expect-type";
import { test } from "vitest";
import type { StandardSchemaV1 } from "type-anatomy";
import type { Validators } from "../../types/env/standard-schema-dictionary.js";
import type { Refused } from "../../types/internal/refusal.js";

test("no value fits the constraint of a whole schema", () => {
  expectTypeOf<Validators<StandardSchemaV1>>().toEqualTypeOf<
    Refused<"Pass the schema's .shape, not the schema">
  >();
});

test("the constraint names the cure for an entry that may be undefined", () => {
  type Entry = Extract<
    Validators<{ A: StandardSchemaV1 | undefined }>,
    { A: unknown }
  >["A"];
  expectTypeOf<Entry>().toEqualTypeOf<
    StandardSchemaV1 & {
      error?: "To omit a key, write ...(on && { KEY: value })";
    }
  >();
});
