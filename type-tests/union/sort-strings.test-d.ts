import { expectTypeOf } from "expect-type";
import { test } from "vitest";
import type { Peel } from "../../types/union/peel.js";
import type { SortStrings } from "../../types/union/sort-strings.js";

test("characters that the table lacks come last, in the compiler's order", () => {
  expectTypeOf<SortStrings<"é" | "ü" | "z">>().toEqualTypeOf<
    ["z", ...Peel<"é" | "ü">]
  >();
});
