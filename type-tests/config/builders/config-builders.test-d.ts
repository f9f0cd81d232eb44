import { expectTypeOf } from "expect-type";
import { test } from "vitest";
import type {
  ConfigArrayBuilder,
  ConfigBuilder,
  ConfigBuilders,
} from "type-anatomy/config";

declare const t: ConfigBuilders;

test("each method starts a variable that may be missing", () => {
  expectTypeOf<keyof ConfigBuilders>().toEqualTypeOf<
    | "string"
    | "number"
    | "boolean"
    | "array"
    | "json"
    | "url"
    | "email"
    | "enum"
  >();
  expectTypeOf(t.string()).toEqualTypeOf<ConfigBuilder<string, false>>();
  expectTypeOf(t.number()).toEqualTypeOf<ConfigBuilder<number, false>>();
  expectTypeOf(t.boolean()).toEqualTypeOf<ConfigBuilder<boolean, false>>();
  expectTypeOf(t.url()).toEqualTypeOf<ConfigBuilder<string, false>>();
  expectTypeOf(t.email()).toEqualTypeOf<ConfigBuilder<string, false>>();
  expectTypeOf(t.array()).toEqualTypeOf<ConfigArrayBuilder<string[], false>>();
});

test("json is unknown unless it is told otherwise", () => {
  const [plain, typed] = [t.json(), t.json<{ a: 1 }>()];
  expectTypeOf(plain).toEqualTypeOf<ConfigBuilder<unknown, false>>();
  expectTypeOf(typed).toEqualTypeOf<ConfigBuilder<{ a: 1 }, false>>();
});

test("enum keeps its members, with or without as const", () => {
  const members = ["a", "b"] as const;
  const [inline, named] = [t.enum(["a", "b"]), t.enum(members)];
  expectTypeOf(inline).toEqualTypeOf<ConfigBuilder<"a" | "b", false>>();
  expectTypeOf(named).toEqualTypeOf<ConfigBuilder<"a" | "b", false>>();
});

test("enum takes an array of unknown length", () => {
  enum Level {
    Debug = "debug",
    Info = "info",
  }
  const level = t.enum(Object.values(Level));
  expectTypeOf(level["~state"].value).toEqualTypeOf<Level.Debug | Level.Info>();
});

test("rejects bad members and defaults", () => {
  t.enum(["a"]).default("a");
  // @ts-expect-error An enum needs a member.
  t.enum([]);
  // @ts-expect-error Nor may a readonly list be empty.
  t.enum([] as const);
  // @ts-expect-error Members are strings.
  t.enum([1]);
  // @ts-expect-error The default is not a member.
  t.enum(["a"]).default("b");
});

test("the refusal of an empty enum names its cause", () => {
  type Members = Parameters<typeof t.enum<never, []>>[0];
  expectTypeOf<
    Members["error"]
  >().toEqualTypeOf<"An enum needs at least one member">();
});

test("works inside generic code", () => {
  const oneOf = <const Members extends readonly string[]>(members: Members) =>
    t.enum(members).required();
  expectTypeOf(oneOf(["a", "b"])).toEqualTypeOf<
    ConfigBuilder<"a" | "b", true>
  >();
});
