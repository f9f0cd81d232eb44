import { expectTypeOf } from "expect-type";
import { test } from "vitest";
import type { UnionToArray } from "type-anatomy/short";

test("has each member once, in one order or another", () => {
  type Pair = UnionToArray<"a" | "b">;
  expectTypeOf<Pair>().toExtend<["a", "b"] | ["b", "a"]>();
  expectTypeOf<Pair[number]>().toEqualTypeOf<"a" | "b">();
  expectTypeOf<Pair["length"]>().toEqualTypeOf<2>();
  expectTypeOf<Pair>().not.toExtend<["a"] | ["b"]>();
});

test("one member gives one element, and `never` none", () => {
  expectTypeOf<UnionToArray<Date>>().toEqualTypeOf<[Date]>();
  expectTypeOf<UnionToArray<never>>().toEqualTypeOf<[]>();
});

test("`false` comes before `true`, as in the compiler's own union", () => {
  expectTypeOf<UnionToArray<boolean>>().toEqualTypeOf<[false, true]>();
});

test("a union of 100 members fits", () => {
  type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;
  type Hundred = `${Digit}${Digit}`;
  expectTypeOf<UnionToArray<Hundred>["length"]>().toEqualTypeOf<100>();
  expectTypeOf<UnionToArray<Hundred>[number]>().toEqualTypeOf<Hundred>();
});
