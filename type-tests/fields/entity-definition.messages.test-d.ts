import { expectTypeOf } from "expect-type";
import { test } from "vitest";
import type { EntityDefinition } from "type-anatomy/fields";
import type { Refused } from "../../types/internal/refusal.js";

declare const post: EntityDefinition<"post", {}>;

type MessageOf<Demand> = [Demand] extends [Refused<infer Message>]
  ? Message
  : never;

test("says what to do about an action that may be absent", () => {
  expectTypeOf<
    MessageOf<Parameters<typeof post.actions<"a" | "b", { a: 1; b?: 1 }>>[0]>
  >().toEqualTypeOf<"b may be absent: always add it, and put the condition inside it">();
});
