import { expectTypeOf } from "expect-type";
import { test } from "vitest";
import type { IsAny } from "../../types/internal/is-any.js";

test("tells any from the other types that accept everything or nothing", () => {
  expectTypeOf<IsAny<any>>().toEqualTypeOf<true>();
  expectTypeOf<IsAny<unknown>>().toEqualTypeOf<false>();
  expectTypeOf<IsAny<number>>().toEqualTypeOf<false>();
  expectTypeOf<IsAny<never>>().toEqualTypeOf<false>();
});
