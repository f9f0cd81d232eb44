import { expectTypeOf } from "expect-type";
import { test } from "vitest";
import type { StandardSchemaV1 } from "type-anatomy";

type Port = StandardSchemaV1<string, number>;

test("comes with its namespace", () => {
  expectTypeOf<StandardSchemaV1.InferInput<Port>>().toEqualTypeOf<string>();
  expectTypeOf<StandardSchemaV1.InferOutput<Port>>().toEqualTypeOf<number>();
});

test("rejects what has no validate function", () => {
  const props = { version: 1, vendor: "test" } as const;
  const whole: Port = {
    "~standard": { ...props, validate: () => ({ value: 1 }) },
  };
  // @ts-expect-error `validate` is missing.
  const part: Port = { "~standard": props };
});
