import { expectTypeOf } from "expect-type";
import { test } from "vitest";
import type { DefineEntity } from "type-anatomy/fields";
import type { Mistake } from "../../types/internal/explained.js";

type MessageOf<Refused> = [Refused] extends [Mistake<infer Message>]
  ? Message
  : never;

test("says what is wrong with a role", () => {
  expectTypeOf<
    MessageOf<Parameters<DefineEntity<{ role: "none" }>>[0]>
  >().toEqualTypeOf<"A role must be a literal other than none and function">();
});
