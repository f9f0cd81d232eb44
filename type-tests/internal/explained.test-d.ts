import { expectTypeOf } from "expect-type";
import { test } from "vitest";
import type {
  Explained,
  Mistake,
  UnlessFault,
} from "../../types/internal/explained.js";

type NoText<Value> = Value extends string ? "No text" : never;

test("is the constraint unless there is a message", () => {
  expectTypeOf<Explained<number, never>>().toEqualTypeOf<number>();
  expectTypeOf<Explained<number, "No text">>().toEqualTypeOf<
    Mistake<"No text">
  >();
  expectTypeOf<Mistake<"No text">>().toEqualTypeOf<
    { error: never } | { fault: never }
  >();
  expectTypeOf<UnlessFault<any, 1, 2>>().toEqualTypeOf<2>();
});

test("generic code has to fit the constraint alone", () => {
  const check = <Value>() => {
    const fits: Explained<number, NoText<Value>> = 1;
    // @ts-expect-error The constraint still holds.
    const wrong: Explained<number, NoText<Value>> = true;
  };
});
