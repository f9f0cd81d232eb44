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

test("every printable ASCII character has its place", () => {
  // prettier-ignore
  type Ascii = [
    " ", "!", '"', "#", "$", "%", "&", "'", "(", ")", "*", "+",
    ",", "-", ".", "/", "0", "1", "2", "3", "4", "5", "6", "7",
    "8", "9", ":", ";", "<", "=", ">", "?", "@", "A", "B", "C",
    "D", "E", "F", "G", "H", "I", "J", "K", "L", "M", "N", "O",
    "P", "Q", "R", "S", "T", "U", "V", "W", "X", "Y", "Z", "[",
    "\\", "]", "^", "_", "`", "a", "b", "c", "d", "e", "f", "g",
    "h", "i", "j", "k", "l", "m", "n", "o", "p", "q", "r", "s",
    "t", "u", "v", "w", "x", "y", "z", "{", "|", "}", "~",
  ];
  expectTypeOf<UnionToArray<Ascii[number]>>().toEqualTypeOf<Ascii>();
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

test("the members of one enum ascend by value", () => {
  enum Size {
    Large = 10,
    Small = 9,
    None = -1,
  }
  expectTypeOf<UnionToArray<Size>>().toEqualTypeOf<
    [Size.None, Size.Small, Size.Large]
  >();
  expectTypeOf<UnionToArray<Color>>().toEqualTypeOf<[Color.Blue, Color.Red]>();
});

/** The values of a list of enum members, as text. */
type Printed<List> = { [Index in keyof List]: `${List[Index] & number}` };

test("negative values ascend too, whatever their digits", () => {
  // prettier-ignore
  enum Debt { A = -10, B = -11, C = -12, D = -13, E = -14, F = -15, G = -16, H = -17, I = -18, J = -19, K = -9, L = -100 }
  // prettier-ignore
  expectTypeOf<Printed<UnionToArray<Debt>>>().toEqualTypeOf<
    ["-100", "-19", "-18", "-17", "-16", "-15", "-14", "-13", "-12", "-11", "-10", "-9"]
  >();
});

test("so do fractions, exponents and infinity", () => {
  // prettier-ignore
  enum Scale {
    // eslint-disable-next-line @typescript-eslint/prefer-literal-enum-member -- Infinity has no literal.
    A = 1 / 0, B = 1e100, C = 2e21, D = 1.5e21, E = 10, F = 9.5, G = 9.25, H = 9, I = 0.000001,
    J = 2e-7, K = 1e-7, L = 9e-10, M = 0, N = -9e-10, O = -1e-7, P = -0.5, Q = -1, R = -1.5,
    S = -1e20, T = -1e21, U = -1e22,
  }
  // prettier-ignore
  expectTypeOf<Printed<UnionToArray<Scale>>>().toEqualTypeOf<[
    "-1e+22", "-1e+21", "-100000000000000000000", "-1.5", "-1", "-0.5", "-1e-7", "-9e-10", "0", "9e-10",
    "1e-7", "2e-7", "0.000001", "9", "9.25", "9.5", "10", "1.5e+21", "2e+21", "1e+100", "Infinity",
  ]>();
});

test("two enums that share values each stay in order", () => {
  expectTypeOf<Printed<UnionToArray<Level | Rank>>>().toEqualTypeOf<
    ["0", "0", "1", "1"]
  >();
});

test("object types ascend by their discriminant", () => {
  interface Square {
    kind: "square";
    side: number;
  }
  interface Circle {
    kind: "circle";
    radius: number;
  }
  type Line = { readonly kind: "line" } & { length: number };
  expectTypeOf<UnionToArray<Square | Line | Circle>>().toEqualTypeOf<
    [Circle, Line, Square]
  >();
  expectTypeOf<
    UnionToArray<Square | Circle | null | "a" | Color.Red | symbol>
  >().toEqualTypeOf<["a", null, Color.Red, Circle, Square, symbol]>();
  expectTypeOf<
    UnionToArray<Square | Circle | (string & { id: 1 })>
  >().toEqualTypeOf<[Circle, Square, string & { id: 1 }]>();
  expectTypeOf<UnionToArray<["set", 1] | ["get"]>>().toEqualTypeOf<
    [["get"], ["set", 1]]
  >();
});

test("a branded primitive is no object, so it needs no discriminant", () => {
  type Objects<Primitive> =
    UnionToArray<
      { on: "b" } | { on: "c" } | { on: "a" } | (Primitive & { id: 1 })
    > extends [...infer Leading, unknown]
      ? Leading
      : never;
  type Sorted = [{ on: "a" }, { on: "b" }, { on: "c" }];
  expectTypeOf<Objects<string>>().toEqualTypeOf<Sorted>();
  expectTypeOf<Objects<true>>().toEqualTypeOf<Sorted>();
  expectTypeOf<Objects<symbol>>().toEqualTypeOf<Sorted>();
});

test("discriminants are in the order that they have by themselves", () => {
  type Tags =
    Level.High | Level.Low | Color.Red | Color.Blue | -1 | 10 | 9 | "z" | "~";
  type Tagged<Tag> = Tag extends unknown ? { tag: Tag } : never;
  type TagsOf<List> = {
    [Index in keyof List]: List[Index] extends { tag: infer Tag } ? Tag : never;
  };
  expectTypeOf<TagsOf<UnionToArray<Tagged<Tags>>>>().toEqualTypeOf<
    UnionToArray<Tags>
  >();
});

test("the first key in string order decides", () => {
  expectTypeOf<UnionToArray<{ z: 1; a: 2 } | { z: 2; a: 1 }>>().toEqualTypeOf<
    [{ z: 2; a: 1 }, { z: 1; a: 2 }]
  >();
  expectTypeOf<UnionToArray<{ 9: 1; 10: 2 } | { 9: 2; 10: 1 }>>().toEqualTypeOf<
    [{ 9: 2; 10: 1 }, { 9: 1; 10: 2 }]
  >();
});

test("a key counts only if each member requires one literal there", () => {
  // Wherever `a` counted, it would put `z: 2` first.
  type Order<First> =
    UnionToArray<
      (First & { z: 2 }) | { a: "b"; z: 1 } | { a: "c"; z: 0 }
    > extends [{ z: infer A }, { z: infer B }, { z: infer C }]
      ? [A, B, C]
      : never;
  expectTypeOf<Order<{ a: "a" }>>().toEqualTypeOf<[2, 1, 0]>();
  expectTypeOf<Order<{}>>().toEqualTypeOf<[0, 1, 2]>();
  expectTypeOf<Order<{ a?: "a" }>>().toEqualTypeOf<[0, 1, 2]>();
  expectTypeOf<Order<{ a: "a" | "A" }>>().toEqualTypeOf<[0, 1, 2]>();
  expectTypeOf<Order<{ a: string }>>().toEqualTypeOf<[0, 1, 2]>();
  expectTypeOf<Order<{ a: `a${string}` }>>().toEqualTypeOf<[0, 1, 2]>();
  expectTypeOf<Order<{ a: Level }>>().toEqualTypeOf<[0, 1, 2]>();
  expectTypeOf<Order<{ a: true }>>().toEqualTypeOf<[0, 1, 2]>();
  expectTypeOf<Order<{ a: 1n }>>().toEqualTypeOf<[0, 1, 2]>();
  expectTypeOf<Order<{ a: any }>>().toEqualTypeOf<[0, 1, 2]>();
  expectTypeOf<Order<{ a: never }>>().toEqualTypeOf<[0, 1, 2]>();
});

test("an index signature hides no discriminant", () => {
  interface Stop {
    type: "stop";
    [extra: string]: string;
  }
  interface Go {
    type: "go";
    [extra: string]: string;
  }
  expectTypeOf<UnionToArray<Stop | Go>>().toEqualTypeOf<[Go, Stop]>();
});

test("members that tie are ordered by their other keys", () => {
  interface Space {
    api: 1;
    on: "key up";
  }
  interface Right {
    api: 1;
    on: "key";
    side: 10;
  }
  interface Left {
    api: 1;
    on: "key";
    side: 9;
  }
  interface Click {
    api: 1;
    on: "click";
  }
  expectTypeOf<UnionToArray<Space | Right | Left | Click>>().toEqualTypeOf<
    [Click, Left, Right, Space]
  >();
});

test("members that no key tells apart stay apart, in their tag's place", () => {
  type Tied = { on: "b"; x: string } | { on: "b" };
  type List = UnionToArray<{ on: "c" } | Tied | { on: "a" }>;
  expectTypeOf<List["length"]>().toEqualTypeOf<4>();
  expectTypeOf<[List[0], List[1 | 2], List[3]]>().toEqualTypeOf<
    [{ on: "a" }, Tied, { on: "c" }]
  >();
});

test("a discriminant may hold any character", () => {
  type Odd =
    { a: "x"; b: "y" } | { a: "x"; b: "z" } | { a: "x\0ay" } | { a: "é" };
  expectTypeOf<Census<Odd>>().toEqualTypeOf<[4, Odd]>();
  expectTypeOf<
    UnionToArray<{ a: "c" } | { a: "a" } | { a: "b\0" }>
  >().toEqualTypeOf<[{ a: "a" }, { a: "b\0" }, { a: "c" }]>();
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
