import { expectTypeOf } from "expect-type";
import { test } from "vitest";
import type { InBody } from "../../types/internal/in-body.js";

type Takes = <Call extends unknown[] = []>(
  value: (string | number) & InBody<Call, string>,
) => void;

test("asks nothing of a caller", () => {
  expectTypeOf<InBody<[], string>>().toEqualTypeOf<unknown>();
  const takes = {} as Takes;
  takes(1);
});

test("is the narrow type inside an implementation", () => {
  const right: Takes = (value) => value satisfies string;
  // @ts-expect-error It is a string there, and not a number.
  const wrong: Takes = (value) => value satisfies number;
});
