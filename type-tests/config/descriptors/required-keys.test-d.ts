import { expectTypeOf } from "expect-type";
import { test } from "vitest";
import type { RequiredKeys } from "type-anatomy/config";

interface Descriptors {
  PLAIN: {};
  YES: { required: true };
  NO: { required: false };
  PERHAPS: { required: boolean };
  DEFAULTED: { required: true; default: "a" };
  EITHER: { required: true } | { required: false };
  ABSENT?: { required: false };
}

test("lists the variables that are required and have no default", () => {
  expectTypeOf<RequiredKeys<Descriptors>>().toEqualTypeOf<"PLAIN" | "YES">();
  expectTypeOf<RequiredKeys<Descriptors, false>>().toEqualTypeOf<"YES">();
  expectTypeOf<
    RequiredKeys<{ A: { type: "url" } | { type: "port"; default: 1 } }>
  >().toEqualTypeOf<never>();
});

test("rejects what is no descriptor", () => {
  type Right = RequiredKeys<{ A: { required: true } }>;
  // @ts-expect-error `required` is a boolean.
  type Wrong = RequiredKeys<{ A: { required: "yes" } }>;
});
