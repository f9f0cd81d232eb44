import { expectTypeOf } from "expect-type";
import { test } from "vitest";
import type { UnionToArray } from "type-anatomy";
import type { CannotBeSorted } from "../../types/union/union-to-array.js";

type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;
type Code = `${0 | 1 | 2 | 3}${Digit}${Digit}`;
type BigintOf<Text> = Text extends `${infer Value extends bigint}`
  ? Value
  : never;
type Boxed<Member> = Member extends unknown ? { value: [Member] } : never;

test("the HTML tag names", () => {
  type Tags = UnionToArray<keyof HTMLElementTagNameMap>;
  expectTypeOf<[Tags[0], Tags[1], Tags[2]]>().toEqualTypeOf<
    ["a", "abbr", "address"]
  >();
  expectTypeOf<Tags[number]>().toEqualTypeOf<keyof HTMLElementTagNameMap>();
});

test("members with a text form are not held to the limit of peeling", () => {
  expectTypeOf<
    UnionToArray<BigintOf<`1${Code}`>>["length"]
  >().toEqualTypeOf<400>();
});

test("nor are object types that have a discriminant", () => {
  type Tagged<Tag> = Tag extends unknown ? { tag: Tag } : never;
  type List = UnionToArray<Tagged<Code>>;
  expectTypeOf<[List["length"], List[0], List[399]]>().toEqualTypeOf<
    [400, { tag: "000" }, { tag: "399" }]
  >();
});

test("too many members that no text tells apart are an error", () => {
  expectTypeOf<UnionToArray<Boxed<Digit>>["length"]>().toEqualTypeOf<10>();
  // @ts-expect-error -- 400 object types have no discriminant
  type TooMany = UnionToArray<Boxed<Code>>;
});

test("more members than a tuple can hold are an error", () => {
  expectTypeOf<
    UnionToArray<`${Digit}${Digit}`>["length"]
  >().toEqualTypeOf<100>();
  // @ts-expect-error -- 10,000 strings are one too many
  type TooMany = UnionToArray<`${Digit}${Digit}${Digit}${Digit}`>;
});

// Without the size guard the test above would still get its error, only much later.
test("the size guard itself stops 10,000 members", () => {
  type Keys = `k${Digit}${Digit}${Digit}${Digit}`;
  expectTypeOf<CannotBeSorted<any>>().toEqualTypeOf<true>();
  expectTypeOf<CannotBeSorted<Code>>().toEqualTypeOf<false>();
  // @ts-expect-error -- ten times 10,000 is too large a union
  type Blown = CannotBeSorted<Keys>;
});
