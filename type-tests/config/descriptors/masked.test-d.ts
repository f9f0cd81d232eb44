import { expectTypeOf } from "expect-type";
import { test } from "vitest";
import type { Masked } from "type-anatomy/config";

test("sensitive values are strings", () => {
  interface Descriptors {
    readonly PORT: { type: "port" };
    readonly PIN: { type: "number"; sensitive: true };
    readonly UNSET: { type: "json"; sensitive: true; required: false };
    readonly PERHAPS: { type: "date"; sensitive: boolean };
    readonly EITHER?: { type: "date"; sensitive: true } | { type: "port" };
  }
  expectTypeOf<Masked<Descriptors>>().toEqualTypeOf<{
    PORT: number;
    PIN: string;
    UNSET: string | undefined;
    PERHAPS: string | Date;
    EITHER?: string | number;
  }>();
  expectTypeOf<Masked<{ PORT: { type: "port" } }, false>>().toEqualTypeOf<{
    PORT: number | undefined;
  }>();
});

test("rejects what is no descriptor", () => {
  type Right = Masked<{ PIN: { type: "number" } }>;
  // @ts-expect-error It takes the descriptors, not the values.
  type Wrong = Masked<{ PIN: number }>;
});

test("a variable of an index signature may be missing", () => {
  expectTypeOf<Masked<Record<string, { sensitive: true }>>>().toEqualTypeOf<
    Record<string, string | undefined>
  >();
});
