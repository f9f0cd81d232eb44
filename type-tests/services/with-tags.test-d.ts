import { expectTypeOf } from "expect-type";
import { test } from "vitest";
import type { WithTags } from "type-anatomy/services";

test("files each new name under each of its tags", () => {
  expectTypeOf<
    WithTags<{ x: "a"; y: "a" }, { b: "x" | "z"; c: "z" }>
  >().toEqualTypeOf<{ x: "a" | "b"; y: "a"; z: "b" | "c" }>();
});

test("adds nothing for a name with no tags", () => {
  expectTypeOf<WithTags<{}, { a: never }>>().toEqualTypeOf<{}>();
});

test("grows each member of a union", () => {
  expectTypeOf<WithTags<{ x: "a" } | {}, { b: "x" }>>().toEqualTypeOf<
    { x: "a" | "b" } | { x: "b" }
  >();
});

test("rejects tags that are not by name", () => {
  type Good = WithTags<{}, { a: "x" }>;
  // @ts-expect-error A tag alone has no service.
  type Bad = WithTags<{}, "x">;
});
