import { expectTypeOf } from "expect-type";
import { test } from "vitest";
import type { AppEntity } from "type-anatomy/fields";
import type { Refused } from "../../types/internal/refusal.js";

declare const post: AppEntity<{}, "post", {}>;

type MessageOf<Demand> = [Demand] extends [Refused<infer Message>]
  ? Message
  : never;

test("says what is wrong with an action's name", () => {
  expectTypeOf<
    MessageOf<Parameters<typeof post.action<"a" | "b">>[0]>
  >().toEqualTypeOf<"An action's name must be one literal">();
});
