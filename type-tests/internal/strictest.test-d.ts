import { expectTypeOf } from "expect-type";
import { test } from "vitest";
import type { Strictest } from "../../types/internal/strictest.js";

test("is ok only if every verdict is", () => {
  expectTypeOf<Strictest<"ok">>().toEqualTypeOf<"ok">();
  expectTypeOf<Strictest<"ok" | "Too long">>().toEqualTypeOf<"Too long">();
  expectTypeOf<Strictest<"Empty" | "Too long">>().toEqualTypeOf<
    "Empty" | "Too long"
  >();
});
