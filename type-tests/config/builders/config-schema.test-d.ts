import { expectTypeOf } from "expect-type";
import { test } from "vitest";
import type { ConfigBuilder, ConfigSchema } from "type-anatomy/config";

type Fits<Schema, Source extends string = never> =
  Schema extends ConfigSchema<Source, Schema> ? true : false;
type From<Source extends string> = ConfigBuilder<string, false, Source>;

test("env is always a source, and others must be named", () => {
  expectTypeOf<Fits<{ A: From<"env"> }>>().toEqualTypeOf<true>();
  expectTypeOf<Fits<{ A: From<"file"> }>>().toEqualTypeOf<false>();
  expectTypeOf<
    Fits<{ A: From<"file">; B: From<"env"> }, "file">
  >().toEqualTypeOf<true>();
});

test("the result's method names are taken", () => {
  expectTypeOf<Fits<{ PRINT: From<"env"> }>>().toEqualTypeOf<true>();
  expectTypeOf<Fits<{ print: From<"env"> }>>().toEqualTypeOf<false>();
  expectTypeOf<Fits<{ toObject: From<"env"> }>>().toEqualTypeOf<false>();
  expectTypeOf<Fits<{ validate: From<"env"> }>>().toEqualTypeOf<false>();
});

test("admits an interface, but no primitive", () => {
  interface Schema {
    readonly A?: From<"env">;
  }
  expectTypeOf<Fits<Schema>>().toEqualTypeOf<true>();
  expectTypeOf<Fits<"A">>().toEqualTypeOf<false>();
});

test("without a shape, it is any record of builders", () => {
  const builder = {} as From<"env">;
  ({ A: builder }) satisfies ConfigSchema;
  // @ts-expect-error A plain value is no builder.
  ({ A: 3000 }) satisfies ConfigSchema;
});

test("is readonly", () => {
  type Schema = ConfigSchema<never, { A: 1 }>;
  expectTypeOf<Pick<Schema, "A" | "print">>().toEqualTypeOf<
    Readonly<Pick<Schema, "A" | "print">>
  >();
});
