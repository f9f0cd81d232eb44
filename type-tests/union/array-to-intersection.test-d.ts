import { expectTypeOf } from "expect-type";
import { test } from "vitest";
import type { ArrayToIntersection } from "type-anatomy";

interface A {
  a: 1;
}
interface B {
  b: 2;
}
interface C {
  c: 3;
}

test("intersects the elements of a tuple, mutable or readonly", () => {
  expectTypeOf<ArrayToIntersection<[A, B, C]>>().toEqualTypeOf<A & B & C>();
  expectTypeOf<ArrayToIntersection<readonly [A, B]>>().toEqualTypeOf<A & B>();
  expectTypeOf<ArrayToIntersection<[A]>>().toEqualTypeOf<A>();
  expectTypeOf<ArrayToIntersection<[]>>().toEqualTypeOf<unknown>();
});

test("an element that is a union stays one", () => {
  type Kind = { k: "a" } | { k: "b" };
  expectTypeOf<ArrayToIntersection<[{ id: string }, Kind]>>().toEqualTypeOf<
    { id: string } & Kind
  >();
  expectTypeOf<ArrayToIntersection<[boolean]>>().toEqualTypeOf<boolean>();
  expectTypeOf<
    ArrayToIntersection<[1 | 2 | undefined, 2 | 3 | undefined]>
  >().toEqualTypeOf<2 | undefined>();
});

test("an unknown element erases nothing", () => {
  expectTypeOf<ArrayToIntersection<[A, unknown, B]>>().toEqualTypeOf<A & B>();
});

test("any and never elements act as they do in an intersection", () => {
  expectTypeOf<ArrayToIntersection<[A, any]>>().toEqualTypeOf<any>();
  expectTypeOf<ArrayToIntersection<any[]>>().toEqualTypeOf<any>();
  expectTypeOf<ArrayToIntersection<any>>().toEqualTypeOf<any>();
  expectTypeOf<ArrayToIntersection<[A, never]>>().toEqualTypeOf<never>();
});

test("a plain array intersects the members of its element type", () => {
  expectTypeOf<ArrayToIntersection<(A | B)[]>>().toEqualTypeOf<A & B>();
  expectTypeOf<ArrayToIntersection<readonly (A | B)[]>>().toEqualTypeOf<
    A & B
  >();
  expectTypeOf<ArrayToIntersection<never[]>>().toEqualTypeOf<unknown>();
});

test("optional and rest elements count", () => {
  expectTypeOf<ArrayToIntersection<[A, B?]>>().toEqualTypeOf<A & B>();
  expectTypeOf<ArrayToIntersection<[A?]>>().toEqualTypeOf<A>();
  expectTypeOf<ArrayToIntersection<[(A | B)?, ...C[]]>>().toEqualTypeOf<
    (A | B) & C
  >();
  expectTypeOf<ArrayToIntersection<[A, ...B[]]>>().toEqualTypeOf<A & B>();
  expectTypeOf<ArrayToIntersection<[A, ...B[], C]>>().toEqualTypeOf<
    A & B & C
  >();
});

test("a union at either end of an open tuple stays one", () => {
  expectTypeOf<ArrayToIntersection<readonly [A | B, ...C[]]>>().toEqualTypeOf<
    (A | B) & C
  >();
  expectTypeOf<ArrayToIntersection<readonly [...C[], A | B]>>().toEqualTypeOf<
    C & (A | B)
  >();
  expectTypeOf<ArrayToIntersection<[...A[], B, C]>>().toEqualTypeOf<
    A & B & C
  >();
});

test("a union of lists gives a union of results", () => {
  expectTypeOf<ArrayToIntersection<[A, B] | [C]>>().toEqualTypeOf<
    (A & B) | C
  >();
});

test("works inside generic code", () => {
  type WithA<Types extends readonly object[]> = ArrayToIntersection<
    [A, ...Types]
  >;
  expectTypeOf<WithA<[B, C]>>().toEqualTypeOf<A & B & C>();
});

test("rejects a missing part, and an argument that is no list", () => {
  const both: ArrayToIntersection<[A, B]> = { a: 1, b: 2 };
  // @ts-expect-error -- b is missing
  const one: ArrayToIntersection<[A, B]> = { a: 1 };
  // @ts-expect-error -- a union is no list
  type NoList = ArrayToIntersection<A | B>;
});

test("more than 900 elements are an error", () => {
  type Tenfold<List extends unknown[]> = [
    ...List,
    ...List,
    ...List,
    ...List,
    ...List,
    ...List,
    ...List,
    ...List,
    ...List,
    ...List,
  ];
  type NineHundred = Tenfold<Tenfold<[A, A, A, A, A, A, A, A, B]>>;
  expectTypeOf<ArrayToIntersection<NineHundred>>().toEqualTypeOf<A & B>();
  // @ts-expect-error -- 901 elements are one too many
  type TooLong = ArrayToIntersection<[...NineHundred, C]>;
});
