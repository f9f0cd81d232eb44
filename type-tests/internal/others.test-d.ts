import { expectTypeOf } from "expect-type";
import { test } from "vitest";
import type { Others } from "../../types/internal/others.js";

test("is never for one member, and the whole of a union", () => {
  expectTypeOf<Others<"a">>().toEqualTypeOf<never>();
  expectTypeOf<Others<"a" | "b">>().toEqualTypeOf<"a" | "b">();
});

test("takes out of a whole only what is certain to go", () => {
  expectTypeOf<Others<"a", "a" | "b">>().toEqualTypeOf<"b">();
  expectTypeOf<Others<"a" | "b", "a" | "b" | "c">>().toEqualTypeOf<
    "a" | "b" | "c"
  >();
});
