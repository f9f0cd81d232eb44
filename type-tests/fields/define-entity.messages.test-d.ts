import { expectTypeOf } from "expect-type";
import { test } from "vitest";
import type { DefineEntity } from "type-anatomy/fields";
import type { Mistake } from "../../types/internal/explained.js";

test("says what is wrong with a role", () => {
  expectTypeOf<Parameters<DefineEntity<{ role: "none" }>>[0]>().toEqualTypeOf<
    Mistake<"A role must be a literal other than none and function">
  >();
});
