import { expectTypeOf } from "expect-type";
import { test } from "vitest";
import type { DefineEntity } from "type-anatomy/fields";
import type { Refused } from "../../types/internal/refusal.js";

type MessageOf<Demand> = [Demand] extends [Refused<infer Message>]
  ? Message
  : never;

test("says what is wrong with a role", () => {
  expectTypeOf<
    MessageOf<Parameters<DefineEntity<{ role: "none" }>>[0]>
  >().toEqualTypeOf<"A role must be a literal other than none and function">();
});
