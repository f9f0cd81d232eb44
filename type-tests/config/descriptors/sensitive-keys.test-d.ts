import { expectTypeOf } from "expect-type";
import { test } from "vitest";
import type { SensitiveKeys } from "type-anatomy/config";

test("lists the variables that may be sensitive", () => {
  interface Descriptors {
    PLAIN: {};
    YES: { sensitive: true };
    NO: { sensitive: false };
    PERHAPS: { sensitive: boolean };
    EITHER: { sensitive: true } | { type: "port" };
    ABSENT?: { sensitive: true };
  }
  expectTypeOf<SensitiveKeys<Descriptors>>().toEqualTypeOf<
    "YES" | "PERHAPS" | "EITHER" | "ABSENT"
  >();
});

test("rejects what is no descriptor", () => {
  type Right = SensitiveKeys<{ A: { sensitive: true } }>;
  // @ts-expect-error `sensitive` is a boolean.
  type Wrong = SensitiveKeys<{ A: { sensitive: "yes" } }>;
});
