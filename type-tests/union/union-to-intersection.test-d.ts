import { expectTypeOf } from "expect-type";
import { test } from "vitest";
import type { UnionToIntersection } from "type-anatomy";

test("intersects the members", () => {
  expectTypeOf<UnionToIntersection<{ a: 1 } | { b: 2 }>>().toEqualTypeOf<
    { a: 1 } & { b: 2 }
  >();
  expectTypeOf<UnionToIntersection<{ a: 1 }>>().toEqualTypeOf<{ a: 1 }>();
});

test("members that share no value give never", () => {
  expectTypeOf<UnionToIntersection<"a" | "b">>().toEqualTypeOf<never>();
  expectTypeOf<UnionToIntersection<boolean>>().toEqualTypeOf<never>();
});

test("never, any and unknown", () => {
  expectTypeOf<UnionToIntersection<never>>().toEqualTypeOf<unknown>();
  expectTypeOf<UnionToIntersection<any>>().toEqualTypeOf<any>();
  expectTypeOf<UnionToIntersection<unknown>>().toEqualTypeOf<unknown>();
});

test("works inside generic code", () => {
  type AllValues<Shape> = UnionToIntersection<Shape[keyof Shape]>;
  expectTypeOf<AllValues<{ x: { a: 1 }; y: { b: 2 } }>>().toEqualTypeOf<
    { a: 1 } & { b: 2 }
  >();
});

test("in generic code it is assignable to the union, and to no less", () => {
  type Common<Shape> = Shape[UnionToIntersection<keyof Shape>];
  const widen = <Union>(all: UnionToIntersection<Union>): Union => all;
  // @ts-expect-error -- the members need not be strings
  const text = <Union>(all: UnionToIntersection<Union>): string => all;

  expectTypeOf<Common<{ only: 1 }>>().toEqualTypeOf<1>();
  expectTypeOf(widen<{ a: 1 }>).returns.toEqualTypeOf<{ a: 1 }>();
});

test("rejects a value that is only one of the members", () => {
  const both: UnionToIntersection<{ a: 1 } | { b: 2 }> = { a: 1, b: 2 };
  // @ts-expect-error -- b is missing
  const one: UnionToIntersection<{ a: 1 } | { b: 2 }> = { a: 1 };
});
