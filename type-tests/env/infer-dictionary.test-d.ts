import { expectTypeOf } from "expect-type";
import { test } from "vitest";
import type {
  InferDictionary,
  MergePluginSchemas,
  StandardSchemaDictionary,
  StandardSchemaV1,
} from "type-anatomy";

type Text = StandardSchemaV1<string>;
type Port = StandardSchemaV1<string, number>;

test("gives output types", () => {
  expectTypeOf<InferDictionary<{ HOST: Text; PORT: Port }>>().toEqualTypeOf<{
    HOST: string;
    PORT: number;
  }>();
  expectTypeOf<InferDictionary<{}>>().toEqualTypeOf<{}>();
  expectTypeOf<InferDictionary<StandardSchemaDictionary>>().toEqualTypeOf<
    Record<string, unknown>
  >();
});

test("keeps modifiers, and takes an interface", () => {
  interface Schema {
    readonly HOST: Text;
    PORT?: Port;
    NAME: StandardSchemaV1<string | undefined>;
  }
  expectTypeOf<InferDictionary<Schema>>().toEqualTypeOf<{
    readonly HOST: string;
    PORT?: number;
    NAME: string | undefined;
  }>();
});

test("a union of validators gives a union of values", () => {
  expectTypeOf<InferDictionary<{ PORT: Text | Port }>>().toEqualTypeOf<{
    PORT: string | number;
  }>();
  expectTypeOf<InferDictionary<{ A: Text } | { B: Port }>>().toEqualTypeOf<
    { A: string } | { B: number }
  >();
});

test("reads `types` if it is there, and `validate` if not", () => {
  const props = {
    version: 1 as const,
    vendor: "test",
    validate: (value: unknown) =>
      typeof value === "string"
        ? { value: value.length }
        : { issues: [{ message: "Expected text" }] },
  };
  const schema = {
    BARE: { "~standard": props },
    EMPTY: { "~standard": { ...props, types: undefined } },
    TYPED: {
      "~standard": { ...props, types: {} as { input: string; output: 1 | 2 } },
    },
    ASYNC: {
      "~standard": { ...props, validate: async () => ({ value: new Date() }) },
    },
  };
  expectTypeOf<InferDictionary<typeof schema>>().toEqualTypeOf<{
    BARE: number;
    EMPTY: number;
    TYPED: 1 | 2;
    ASYNC: Date;
  }>();
});

test("works in generic code", () => {
  type Value<
    Schema extends StandardSchemaDictionary,
    Name extends keyof Schema,
  > = InferDictionary<Schema>[Name];
  type Values<Plugins extends readonly { schema: StandardSchemaDictionary }[]> =
    InferDictionary<MergePluginSchemas<Plugins>>;
  expectTypeOf<Value<{ PORT: Port }, "PORT">>().toEqualTypeOf<number>();
  expectTypeOf<Values<[{ schema: { PORT: Port } }]>>().toEqualTypeOf<{
    PORT: number;
  }>();
});

test("rejects what is no dictionary of validators", () => {
  type Right = InferDictionary<{ PORT: Port }>;
  // @ts-expect-error A number is no validator.
  type NoValidator = InferDictionary<{ PORT: number }>;
  // @ts-expect-error One validator is no dictionary.
  type NoDictionary = InferDictionary<Port>;
  // @ts-expect-error A dictionary is an object.
  type NoObject = InferDictionary<string>;
});
