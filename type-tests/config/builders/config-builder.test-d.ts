import { expectTypeOf } from "expect-type";
import { test } from "vitest";
import type { ConfigBuilder } from "type-anatomy/config";

declare const text: ConfigBuilder<string, false>;

test("carries its three facts in a readonly state", () => {
  expectTypeOf<Pick<ConfigBuilder<1, true, "file">, "~state">>().toEqualTypeOf<{
    readonly "~state": { value: 1; present: true; source: "file" };
  }>();
  expectTypeOf<
    ConfigBuilder<1>["~state"]["present"]
  >().toEqualTypeOf<boolean>();
});

test("required and default make the variable present", () => {
  expectTypeOf(text.required()).toEqualTypeOf<ConfigBuilder<string, true>>();
  expectTypeOf(text.default("a")).toEqualTypeOf<ConfigBuilder<string, true>>();
});

test("from replaces the source, and the last call wins", () => {
  expectTypeOf(text.from("a").from("b")).toEqualTypeOf<
    ConfigBuilder<string, false, "b">
  >();
});

test("transform replaces the value, and never sees undefined", () => {
  const length = text.transform((value) => {
    expectTypeOf(value).toEqualTypeOf<string>();
    return value.length;
  });
  expectTypeOf(length).toEqualTypeOf<ConfigBuilder<number, false>>();
});

test("validate and sensitive change nothing", () => {
  expectTypeOf(text.sensitive().validate(() => "no")).toEqualTypeOf(text);
  expectTypeOf<Parameters<typeof text.validate>>().toEqualTypeOf<
    [check: (value: string) => boolean | string]
  >();
});

test("the order of the calls does not matter", () => {
  type Expected = ConfigBuilder<number, true, "file">;
  expectTypeOf(
    text.required().from("file").sensitive().transform(Number),
  ).toEqualTypeOf<Expected>();
  expectTypeOf(
    text.transform(Number).sensitive().from("file").required(),
  ).toEqualTypeOf<Expected>();
  expectTypeOf(
    text.from("file").default("1").transform(Number),
  ).toEqualTypeOf<Expected>();
});

test("a default has the type of its place in the chain", () => {
  text.default("1").transform(Number);
  // @ts-expect-error Before the transform, the value is a string.
  text.default(1).transform(Number);
  text.transform(Number).default(1);
  // @ts-expect-error After the transform, the value is a number.
  text.transform(Number).default("1");
  // @ts-expect-error undefined would not make the variable present.
  text.default(undefined);
});

test("works inside generic code", () => {
  const secret = <Value>(builder: ConfigBuilder<Value>, fallback: Value) =>
    builder.sensitive().default(fallback);
  expectTypeOf(secret(text, "a")).toEqualTypeOf<ConfigBuilder<string, true>>();
});

test("a list's type is inferred from a builder of another copy", () => {
  // To this copy, the other's `default` is a method that takes a plain union.
  interface Copied extends ConfigBuilder<string[], false> {
    default(value: string[] | readonly string[]): ConfigBuilder<string[], true>;
  }
  const secret = <Value>(builder: ConfigBuilder<Value>, fallback: Value) =>
    builder.sensitive().default(fallback);
  (list: Copied) => {
    expectTypeOf(secret(list, [])).toEqualTypeOf<
      ConfigBuilder<string[], true>
    >();
  };
});

test("in generic code, a default has the type parameter's type", () => {
  <Value extends string>(builder: ConfigBuilder<Value>, fallback: Value) => {
    builder.default(fallback);
    // @ts-expect-error `Value` may be another string.
    builder.default("a");
  };
});
