import { expectTypeOf } from "expect-type";
import { test } from "vitest";
import type { UnionToIntersection } from "type-anatomy";

test("intersects the members", () => {
  expectTypeOf<UnionToIntersection<{ a: 1 } | { b: 2 }>>().toEqualTypeOf<
    { a: 1 } & { b: 2 }
  >();
});
