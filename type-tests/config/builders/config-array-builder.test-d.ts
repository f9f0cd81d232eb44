import { expectTypeOf } from "expect-type";
import { test } from "vitest";
import type { ConfigArrayBuilder, ConfigBuilder } from "type-anatomy/config";

declare const text: ConfigBuilder<string, false>;
declare const list: ConfigArrayBuilder<string[], false>;

test("carries its three facts in its state", () => {
  expectTypeOf<ConfigArrayBuilder<1>["~state"]>().toEqualTypeOf<{
    value: 1;
    present: boolean;
    source: "env";
  }>();
});

test("a list's default may be readonly", () => {
  const hosts = ["a", "b"] as const;
  expectTypeOf(list.default(hosts)).toEqualTypeOf<
    ConfigArrayBuilder<string[], true>
  >();
  expectTypeOf(list.default)
    .parameter(0)
    .toEqualTypeOf<string[] | readonly string[]>();
  expectTypeOf(text.default).parameter(0).toEqualTypeOf<string>();
  // @ts-expect-error The elements are strings.
  list.default([1]);
});

test("a list keeps separator after every call", () => {
  const count = list
    .separator(",")
    .required()
    .separator(",")
    .default([])
    .separator(",")
    .sensitive()
    .separator(",")
    .from("file")
    .separator(",")
    .validate((items) => items.length > 0)
    .separator(",")
    .transform((items) => items.length)
    .separator(",");
  expectTypeOf(count).toEqualTypeOf<ConfigArrayBuilder<number, true, "file">>();
  expectTypeOf(list.from("file").transform(String)).toEqualTypeOf<
    ConfigArrayBuilder<string, false, "file">
  >();
  // @ts-expect-error Only array() has a separator, whatever the value's type.
  text.transform((value) => [value]).separator(",");
});

test("works inside generic code", () => {
  const secret = <Value>(builder: ConfigBuilder<Value>, fallback: Value) =>
    builder.sensitive().default(fallback);
  expectTypeOf(secret(list, [])).toEqualTypeOf<ConfigBuilder<string[], true>>();
});
