import { expectTypeOf } from "expect-type";
import { test } from "vitest";
import type { AppEntity } from "type-anatomy/fields";
import type { Mistake } from "../../types/internal/explained.js";

declare const post: AppEntity<{}, "post", {}>;

test("says what is wrong with an action's name", () => {
  expectTypeOf<Parameters<typeof post.action<"a" | "b">>[0]>().toEqualTypeOf<
    Mistake<"An action's name must be one literal">
  >();
});
