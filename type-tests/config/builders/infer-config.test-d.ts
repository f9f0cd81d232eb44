import { expectTypeOf } from "expect-type";
import { test } from "vitest";
import type {
  ConfigBuilder,
  ConfigBuilders,
  ConfigSchema,
  InferConfig,
} from "type-anatomy/config";

declare const t: ConfigBuilders;

test("a variable may be undefined until required or default", () => {
  const schema = {
    HOST: t.string().sensitive().from("file"),
    PORT: t.number().default(3000),
    DEBUG: t.boolean().required(),
    TAGS: t.array().separator(";"),
    EXTRA: t.json(),
  };
  expectTypeOf<InferConfig<typeof schema>>().toEqualTypeOf<{
    HOST: string | undefined;
    PORT: number;
    DEBUG: boolean;
    TAGS: string[] | undefined;
    EXTRA: unknown;
  }>();
});

test("transform changes the type and keeps the presence", () => {
  const schema = {
    MAYBE: t.string().transform(Number),
    SURE: t.string().default("1").transform(Number),
    FIRST: t
      .array()
      .required()
      .transform((items) => items.at(0)),
  } as const;
  expectTypeOf<InferConfig<typeof schema>>().toEqualTypeOf<{
    MAYBE: number | undefined;
    SURE: number;
    FIRST: string | undefined;
  }>();
});

test("takes an interface, and keeps its optional keys", () => {
  interface Schema {
    readonly A: ConfigBuilder<1, true>;
    readonly B?: ConfigBuilder<2, true>;
  }
  expectTypeOf<InferConfig<Schema>>().toEqualTypeOf<{ A: 1; B?: 2 }>();
});

test("what is uncertain is not promised", () => {
  expectTypeOf<
    InferConfig<{
      EITHER: ConfigBuilder<1, true> | ConfigBuilder<2, false>;
      PERHAPS: ConfigBuilder<1>;
      UNTYPED: any;
    }>
  >().toEqualTypeOf<{
    EITHER: 1 | 2 | undefined;
    PERHAPS: 1 | undefined;
    UNTYPED: unknown;
  }>();
});

test("works inside generic code", () => {
  type Port<Schema extends ConfigSchema> = InferConfig<Schema>["PORT"];
  expectTypeOf<
    Port<{ PORT: ConfigBuilder<number, true> }>
  >().toEqualTypeOf<number>();
});

test("rejects what is not a schema", () => {
  expectTypeOf<InferConfig<{ PORT: ConfigBuilder<number> }>>();
  // @ts-expect-error A plain value is no builder.
  expectTypeOf<InferConfig<{ PORT: number }>>();
});
