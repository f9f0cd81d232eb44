import { expectTypeOf } from "expect-type";
import { test } from "vitest";
import type { IfOk, Refused, Strictest } from "../../types/internal/refusal.js";

type TextVerdict<Value> = Value extends string ? "No text" : "ok";

test("IfOk is its first branch unless there is a message", () => {
  expectTypeOf<IfOk<"ok", number>>().toEqualTypeOf<number>();
  expectTypeOf<IfOk<never, number>>().toEqualTypeOf<number>();
  expectTypeOf<IfOk<"No text", number>>().toEqualTypeOf<Refused<"No text">>();
  expectTypeOf<Refused<"No text">>().toEqualTypeOf<
    { error: never } | { refused: never }
  >();
  expectTypeOf<IfOk<"ok" | "No text", 1, 2>>().toEqualTypeOf<2>();
});

test("generic code has to fit the first branch alone", () => {
  const check = <Value>() => {
    const fits: IfOk<TextVerdict<Value>, number> = 1;
    // @ts-expect-error The first branch still holds.
    const wrong: IfOk<TextVerdict<Value>, number> = true;
  };
});

test("Strictest is ok only if every verdict is", () => {
  expectTypeOf<Strictest<"ok">>().toEqualTypeOf<"ok">();
  expectTypeOf<Strictest<"ok" | "Too long">>().toEqualTypeOf<"Too long">();
  expectTypeOf<Strictest<"Empty" | "Too long">>().toEqualTypeOf<
    "Empty" | "Too long"
  >();
});
