import { expectTypeOf } from "expect-type";
import { test } from "vitest";
import type { UnionToArray } from "type-anatomy";

// Up to TypeScript 6.0 this puts "z" before "y" in every later union.
type SeenFirst = "z" | "y";

/** For members in unspecified order: how many there are, and which. */
type Census<Union> = [
  UnionToArray<Union>["length"],
  UnionToArray<Union>[number],
];

test("the order does not depend on what the compiler saw first", () => {
  expectTypeOf<UnionToArray<"y" | "z">>().toEqualTypeOf<["y", "z"]>();
  expectTypeOf<UnionToArray<SeenFirst>>().toEqualTypeOf<["y", "z"]>();
});

test("strings ascend by character code", () => {
  expectTypeOf<UnionToArray<"only">>().toEqualTypeOf<["only"]>();
  expectTypeOf<UnionToArray<"set" | "go" | "get">>().toEqualTypeOf<
    ["get", "go", "set"]
  >();
  expectTypeOf<
    UnionToArray<
      "~" | "a" | "_" | "\\" | "Z" | "9" | "10" | '"' | " " | "`" | "$"
    >
  >().toEqualTypeOf<
    [" ", '"', "$", "10", "9", "Z", "\\", "_", "`", "a", "~"]
  >();
});

test("a string comes before the strings that extend it", () => {
  expectTypeOf<UnionToArray<"">>().toEqualTypeOf<[""]>();
  expectTypeOf<
    UnionToArray<"abc" | "" | "b" | "ab" | "a" | "abd">
  >().toEqualTypeOf<["", "a", "ab", "abc", "abd", "b"]>();
  expectTypeOf<UnionToArray<"user.name" | "id" | "user.id">>().toEqualTypeOf<
    ["id", "user.id", "user.name"]
  >();
});

test("names that every object has are ordinary strings", () => {
  expectTypeOf<
    UnionToArray<"valueOf" | 0 | "toString" | "__proto__" | "constructor">
  >().toEqualTypeOf<["__proto__", "constructor", "toString", "valueOf", 0]>();
});

test("text outside printable ASCII is kept, among the strings", () => {
  type Words =
    "é" | "日本" | "日曜" | "😀" | "😁!" | "\n" | "a\tb" | "añ" | "an";
  expectTypeOf<Census<Words>>().toEqualTypeOf<[9, Words]>();
  expectTypeOf<UnionToArray<1 | "éb" | "éa" | "z">>().toEqualTypeOf<
    ["z", "éa", "éb", 1]
  >();
});

test("non-negative integers ascend by value", () => {
  expectTypeOf<UnionToArray<100 | 9 | 20 | 0 | 11>>().toEqualTypeOf<
    [0, 9, 11, 20, 100]
  >();
  expectTypeOf<
    UnionToArray<1e100 | 2e21 | 1.5e21 | 1e22 | 1e21 | 1e20 | null | 7>
  >().toEqualTypeOf<[7, 1e20, 1e21, 1.5e21, 2e21, 1e22, 1e100, null]>();
});

test("strings, integers, constants and all else follow each other", () => {
  expectTypeOf<UnionToArray<boolean>>().toEqualTypeOf<[false, true]>();
  expectTypeOf<
    UnionToArray<{ a: 1 } | undefined | null | boolean | 1 | "1">
  >().toEqualTypeOf<["1", 1, false, true, null, undefined, { a: 1 }]>();
  expectTypeOf<UnionToArray<-1 | undefined>>().toEqualTypeOf<[undefined, -1]>();
  expectTypeOf<UnionToArray<true | undefined>>().toEqualTypeOf<
    [true, undefined]
  >();
});

test("other numbers and bigints are kept, after the constants", () => {
  expectTypeOf<UnionToArray<-1 | null | 2>>().toEqualTypeOf<[2, null, -1]>();
  expectTypeOf<UnionToArray<0.5 | null | 2>>().toEqualTypeOf<[2, null, 0.5]>();
  expectTypeOf<UnionToArray<1e-7 | null>>().toEqualTypeOf<[null, 1e-7]>();
  expectTypeOf<UnionToArray<-1e21 | null>>().toEqualTypeOf<[null, -1e21]>();
  expectTypeOf<UnionToArray<1n | null | 1>>().toEqualTypeOf<[1, null, 1n]>();
  expectTypeOf<UnionToArray<9007199254740993n | null>>().toEqualTypeOf<
    [null, 9007199254740993n]
  >();
  expectTypeOf<Census<-1 | -1n | 0.5 | -2>>().toEqualTypeOf<
    [4, -1 | -1n | 0.5 | -2]
  >();
});

enum Color {
  Red = "red",
  Blue = "blue",
}
enum Level {
  Low,
  High,
}
enum Rank {
  First,
  Second,
}
enum Computed {
  // eslint-disable-next-line @typescript-eslint/prefer-literal-enum-member -- It must have no literal value.
  Length = "abc".length,
}

test("enum members stay enum members", () => {
  expectTypeOf<Census<Color>>().toEqualTypeOf<[2, Color.Red | Color.Blue]>();
  expectTypeOf<Census<Level | Rank>>().toEqualTypeOf<[4, Level | Rank]>();
  expectTypeOf<UnionToArray<Color.Red | "red" | null>>().toEqualTypeOf<
    ["red", null, Color.Red]
  >();
  expectTypeOf<UnionToArray<Level.High | 1 | null>>().toEqualTypeOf<
    [1, null, Level.High]
  >();
  expectTypeOf<UnionToArray<Computed | "a">>().toEqualTypeOf<["a", Computed]>();
});

test("wide, patterned and branded primitives are one member each", () => {
  interface Brand {
    readonly brand: "id";
  }
  expectTypeOf<UnionToArray<string | 1>>().toEqualTypeOf<[1, string]>();
  expectTypeOf<UnionToArray<number | null>>().toEqualTypeOf<[null, number]>();
  expectTypeOf<UnionToArray<`a${string}` | "b">>().toEqualTypeOf<
    ["b", `a${string}`]
  >();
  expectTypeOf<UnionToArray<Uppercase<string> | "b">>().toEqualTypeOf<
    ["b", Uppercase<string>]
  >();
  expectTypeOf<UnionToArray<(string & {}) | "b">>().toEqualTypeOf<
    ["b", string & {}]
  >();
  expectTypeOf<UnionToArray<(string & Brand) | "b">>().toEqualTypeOf<
    ["b", string & Brand]
  >();
  expectTypeOf<UnionToArray<("a" & Brand) | "a" | "b">>().toEqualTypeOf<
    ["a", "b", "a" & Brand]
  >();
  expectTypeOf<UnionToArray<("a" & Partial<Brand>) | "b">>().toEqualTypeOf<
    ["b", "a" & Partial<Brand>]
  >();
  expectTypeOf<UnionToArray<(1 & Brand) | 2>>().toEqualTypeOf<[2, 1 & Brand]>();
  expectTypeOf<UnionToArray<(true & Brand) | null>>().toEqualTypeOf<
    [null, true & Brand]
  >();
  expectTypeOf<UnionToArray<(true & Partial<Brand>) | null>>().toEqualTypeOf<
    [null, true & Partial<Brand>]
  >();
});

declare const first: unique symbol;
declare const second: unique symbol;

test("symbols, functions and void are kept", () => {
  type Symbols = typeof first | typeof second;
  type Functions =
    (() => void) | ((a: 1) => void) | (<Value>(a: Value) => Value);
  expectTypeOf<Census<Symbols>>().toEqualTypeOf<[2, Symbols]>();
  expectTypeOf<Census<Functions>>().toEqualTypeOf<[3, Functions]>();
  expectTypeOf<UnionToArray<void | null>>().toEqualTypeOf<[null, void]>();
});

test("members that are assignable to each other stay apart", () => {
  type Nested = { a: 1; b: 2 } | { a: 1 };
  type Modified = { readonly a: 0 } | { a: 0 };
  type Loose = { a: any } | { a: 1 } | {} | unknown[] | [1];
  expectTypeOf<Census<Nested>>().toEqualTypeOf<[2, Nested]>();
  expectTypeOf<Census<Modified>>().toEqualTypeOf<[2, Modified]>();
  expectTypeOf<Census<Loose>>().toEqualTypeOf<[5, Loose]>();
  expectTypeOf<UnionToArray<{} | "a">>().toEqualTypeOf<["a", {}]>();
});

test("two declarations of one shape are two members", () => {
  interface Cat {
    name: string;
  }
  interface Dog {
    name: string;
  }
  expectTypeOf<UnionToArray<Cat | Dog>>().toEqualTypeOf<[Cat, Dog]>();
});

test("never, any and unknown", () => {
  expectTypeOf<UnionToArray<never>>().toEqualTypeOf<[]>();
  expectTypeOf<UnionToArray<any>>().toEqualTypeOf<[any]>();
  expectTypeOf<UnionToArray<unknown>>().toEqualTypeOf<[unknown]>();
});

test("works inside generic code", () => {
  type Count<Union> = UnionToArray<Union>["length"];
  type ThenOne<Union> = [...UnionToArray<Union>, 1];
  type Keys<Shape extends object> = UnionToArray<keyof Shape>;
  const members = <Union extends string>(list: UnionToArray<Union>): Union[] =>
    list;
  const size = <Union>(list: UnionToArray<Union>): number => list.length;

  expectTypeOf<Count<"a" | "b">>().toEqualTypeOf<2>();
  expectTypeOf<ThenOne<"b" | "a">>().toEqualTypeOf<["a", "b", 1]>();
  expectTypeOf<Keys<{ b: 1; a: 1 }>>().toEqualTypeOf<["a", "b"]>();
  expectTypeOf(members<"b" | "a">(["a", "b"])).toEqualTypeOf<("a" | "b")[]>();
});

test("rejects a list that is short, repeats a member or is out of order", () => {
  const whole: UnionToArray<"b" | "a"> = ["a", "b"];
  // @ts-expect-error -- "b" is missing
  const short: UnionToArray<"b" | "a"> = ["a"];
  // @ts-expect-error -- "a" stands twice
  const repeated: UnionToArray<"b" | "a"> = ["a", "a"];
  // @ts-expect-error -- "a" sorts before "b"
  const reversed: UnionToArray<"b" | "a"> = ["b", "a"];
});
