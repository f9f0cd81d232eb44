import { expectTypeOf } from "expect-type";
import { test } from "vitest";
import type { WidenedVerdict } from "../../../types/config/descriptors/checked-descriptors.js";

test("a widened type is told its cure, whatever stands beside it", () => {
  expectTypeOf<
    WidenedVerdict<{ type: string } | { type: "port" } | {}>
  >().toEqualTypeOf<"Add `as const`">();
  expectTypeOf<WidenedVerdict<{ type: "port" } | {}>>().toBeNever();
});
