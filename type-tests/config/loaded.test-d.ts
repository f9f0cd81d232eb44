import { expectTypeOf } from "expect-type";
import { test } from "vitest";
import type { Loaded } from "../../types/config/loaded.js";

test("asks for nothing but the absence of two members", () => {
  expectTypeOf<Loaded>().toEqualTypeOf<Readonly<Loaded>>();
  expectTypeOf<Loaded["then"]>().toEqualTypeOf<
    "Await the source" | undefined
  >();
  expectTypeOf<Loaded["caller"]>().toEqualTypeOf<
    "Call the source" | (string & {}) | undefined
  >();
});
