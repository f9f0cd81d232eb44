import { expectTypeOf } from "expect-type";
import { test } from "vitest";
import type { ConfigBuilder, ConfigResult } from "type-anatomy/config";

interface Schema {
  PORT: ConfigBuilder<number, true>;
}

test("has the values and three methods, flat and readonly", () => {
  expectTypeOf<ConfigResult<Schema>>().toEqualTypeOf<{
    readonly PORT: number;
    readonly print: () => void;
    readonly toObject: () => { PORT: number };
    readonly validate: () => void;
  }>();
  // @ts-expect-error A schema holds builders.
  type Wrong = ConfigResult<{ PORT: number }>;
});

test("if a fault may not throw, each value may be missing", () => {
  interface Expected {
    readonly PORT?: number;
    readonly print: () => void;
    readonly toObject: () => { PORT?: number };
    readonly validate: () => string[];
  }
  expectTypeOf<
    ConfigResult<Schema, string[], false>
  >().toEqualTypeOf<Expected>();
  expectTypeOf<
    ConfigResult<Schema, string[], boolean>
  >().toEqualTypeOf<Expected>();
});

test("a union of schemas has the values of either", () => {
  type Schemas = { A: ConfigBuilder<1, true> } | { B: ConfigBuilder<2, true> };
  expectTypeOf<ConfigResult<Schemas>["toObject"]>().toEqualTypeOf<
    () => { A: 1 } | { B: 2 }
  >();
  expectTypeOf<ConfigResult<never>>().toBeNever();
});
