import { expectTypeOf } from "expect-type";
import { test } from "vitest";
import type { GenericParts } from "../../types/internal/generic-parts.js";

test("leaves nothing of values that are known", () => {
  expectTypeOf<
    GenericParts<{ a: 1; b: unknown; c: any; d: never }>
  >().toBeNever();
});
