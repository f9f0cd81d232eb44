import { expectTypeOf } from "expect-type";
import { expect, test } from "vitest";
import { maskKeys, merge, optional, pick, sensitiveKeys } from "./compose.js";
import { validateEnv } from "./validate-env.js";

const all = merge(
  { HOST: {}, PIN: {} },
  { PIN: { type: "number", sensitive: true } },
);

test("a merged set may be made optional", () => {
  const env = validateEnv(optional(all), { PIN: "1" });
  expectTypeOf(env).toEqualTypeOf<{
    HOST: string | undefined;
    PIN: number | undefined;
  }>();
  expect(env).toStrictEqual({ HOST: undefined, PIN: 1 });
});

test("pick keeps the names that are listed", () => {
  const env = validateEnv(pick(all, ["PIN"]), { PIN: "1" });
  expectTypeOf(env).toEqualTypeOf<{ PIN: number }>();
  expect(env).toStrictEqual({ PIN: 1 });
});

test.each([true, false])("a name that varies is optional (%s)", (on) => {
  const some = pick(all, [on ? "HOST" : "PIN"]);
  const env = validateEnv(some, { HOST: "a", PIN: "1" });
  expectTypeOf(env).toEqualTypeOf<{ HOST?: string; PIN?: number }>();
  expect(env).toStrictEqual(on ? { HOST: "a" } : { PIN: 1 });
});

test("the sensitive names mask their values", () => {
  const names = sensitiveKeys(all);
  const masked = maskKeys({ HOST: "a", PIN: 1 }, names);
  expectTypeOf(names).toEqualTypeOf<"PIN"[]>();
  expectTypeOf(masked).toEqualTypeOf<{ HOST: string; PIN: number | string }>();
  expect(masked).toStrictEqual({ HOST: "a", PIN: "***" });
});
