import { expectTypeOf } from "expect-type";
import { test } from "vitest";
import type { AtMost } from "../../types/internal/at-most.js";

test("gives back a list that is short enough", () => {
  expectTypeOf<AtMost<2, []>>().toEqualTypeOf<[]>();
  expectTypeOf<AtMost<2, readonly [1, 2?]>>().toEqualTypeOf<readonly [1, 2?]>();
  expectTypeOf<AtMost<2, [1] | [1, 2]>>().toEqualTypeOf<[1] | [1, 2]>();
});

test("a rest element does not count, and nor does any", () => {
  expectTypeOf<AtMost<2, [1, 2, ...3[]]>>().toEqualTypeOf<[1, 2, ...3[]]>();
  expectTypeOf<AtMost<2, any>>().toEqualTypeOf<any>();
  type Indexed = 1[] & Record<string, unknown>;
  expectTypeOf<AtMost<2, Indexed>>().toEqualTypeOf<Indexed>();
});

test("one element more is an error", () => {
  // @ts-expect-error -- three elements are more than two
  type Long = AtMost<2, [1, 2, 3]>;
  // @ts-expect-error -- an optional element counts
  type Optional = AtMost<2, [1, 2, 3?]>;
  // @ts-expect-error -- one list of the union is too long
  type Either = AtMost<2, [1] | [1, 2, 4]>;
});
