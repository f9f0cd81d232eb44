import { expectTypeOf } from "expect-type";
import { test } from "vitest";
import type { KeysOfTypes, Model } from "type-anatomy";

interface A {
  a: 1;
}
interface B {
  b: 1;
}
interface C {
  c: 1;
}
interface D {
  d: 1;
}

test("keeps the order of the models", () => {
  expectTypeOf<KeysOfTypes<[A, B, C]>>().toEqualTypeOf<["a", "b", "c"]>();
  expectTypeOf<KeysOfTypes<[C, A, B]>>().toEqualTypeOf<["c", "a", "b"]>();
});

test("takes readonly lists, and gives a mutable tuple", () => {
  expectTypeOf<KeysOfTypes<readonly [B, A]>>().toEqualTypeOf<["b", "a"]>();
  expectTypeOf<KeysOfTypes<readonly (B | A)[]>>().toEqualTypeOf<["a", "b"]>();
  expectTypeOf<KeysOfTypes<readonly [...B[], A]>>().toEqualTypeOf<["b", "a"]>();
});

test("no models, or no keys, give the empty tuple", () => {
  expectTypeOf<KeysOfTypes<[]>>().toEqualTypeOf<[]>();
  expectTypeOf<KeysOfTypes<readonly []>>().toEqualTypeOf<[]>();
  expectTypeOf<KeysOfTypes<never[]>>().toEqualTypeOf<[]>();
  expectTypeOf<KeysOfTypes<[{}, A, object]>>().toEqualTypeOf<["a"]>();
});

test("the keys of one model are in UnionToArray's order", () => {
  expectTypeOf<KeysOfTypes<[{ z: 1; 10: 1; y: 1; 9: 1 }, A]>>().toEqualTypeOf<
    ["y", "z", 9, 10, "a"]
  >();
});

test("a repeated key stands once, at its first place", () => {
  expectTypeOf<KeysOfTypes<[B, A, C, B]>>().toEqualTypeOf<["b", "a", "c"]>();
  expectTypeOf<KeysOfTypes<[C, A & B & C]>>().toEqualTypeOf<["c", "a", "b"]>();
});

test("models whose values conflict keep their keys", () => {
  expectTypeOf<KeysOfTypes<[{ a: 1 }, { a: 2; b: 1 }]>>().toEqualTypeOf<
    ["a", "b"]
  >();
  expectTypeOf<KeysOfTypes<({ a: 1 } | { a: 2; b: 1 })[]>>().toEqualTypeOf<
    ["a", "b"]
  >();
});

test("a key that is spelt in two ways is one key", () => {
  enum Name {
    A = "a",
  }
  expectTypeOf<KeysOfTypes<[{ 1: 0 }, { "1": 0 }]>>().toEqualTypeOf<[1]>();
  expectTypeOf<KeysOfTypes<[{ "1": 0 }, { 1: 0 }]>>().toEqualTypeOf<["1"]>();
  expectTypeOf<KeysOfTypes<[Record<Name, 0>, A]>>().toEqualTypeOf<[Name.A]>();
});

test("symbols and inherited names are keys like any other", () => {
  type Symbolic = { [Symbol.iterator]: 0 };
  expectTypeOf<
    KeysOfTypes<[Symbolic, { toString: 0; constructor: 0 }, Symbolic]>
  >().toEqualTypeOf<[typeof Symbol.iterator, "constructor", "toString"]>();
});

test("a class instance gives its public keys", () => {
  class Account {
    private readonly pin = 0;
    owner = "";
    check() {
      return this.pin;
    }
  }
  expectTypeOf<KeysOfTypes<[Account]>>().toEqualTypeOf<["check", "owner"]>();
});

test("a plain array is in UnionToArray's order", () => {
  expectTypeOf<KeysOfTypes<(C | A | B)[]>>().toEqualTypeOf<["a", "b", "c"]>();
});

test("a rest element keeps its place among the models", () => {
  expectTypeOf<KeysOfTypes<[D, ...(B | A)[]]>>().toEqualTypeOf<
    ["d", "a", "b"]
  >();
  expectTypeOf<KeysOfTypes<[C, ...(D | C)[], B, D, C, A]>>().toEqualTypeOf<
    ["c", "d", "b", "a"]
  >();
  expectTypeOf<KeysOfTypes<[D, ...B[], D]>>().toEqualTypeOf<["d", "b"]>();
});

test("an optional element that can only be absent adds no key", () => {
  expectTypeOf<KeysOfTypes<[{ a: 1 }, undefined?]>>().toEqualTypeOf<["a"]>();
  expectTypeOf<KeysOfTypes<[{ a: 1 }, never?]>>().toEqualTypeOf<["a"]>();
  expectTypeOf<KeysOfTypes<[never?, { b: 1 }?]>>().toEqualTypeOf<["b"]>();
});

test("optional elements and keys count as present", () => {
  expectTypeOf<KeysOfTypes<[C, B?, A?]>>().toEqualTypeOf<["c", "b", "a"]>();
  expectTypeOf<KeysOfTypes<readonly [B?, ...A[]]>>().toEqualTypeOf<
    ["b", "a"]
  >();
  expectTypeOf<KeysOfTypes<readonly [B?]>>().toEqualTypeOf<["b"]>();
  expectTypeOf<KeysOfTypes<[{ b?: 1 }, A]>>().toEqualTypeOf<["b", "a"]>();
});

test("a choice of models, or of lists, gives a choice of tuples", () => {
  expectTypeOf<KeysOfTypes<[C, A | B, A]>>().toEqualTypeOf<
    ["c", "a"] | ["c", "b", "a"]
  >();
  expectTypeOf<KeysOfTypes<[B, A] | [C]>>().toEqualTypeOf<["b", "a"] | ["c"]>();
});

test("an index signature gives a rest element, and hides no name", () => {
  interface Open {
    [name: `x-${string}`]: 1;
    "x-known": 1;
  }
  expectTypeOf<KeysOfTypes<[B, Open, A]>>().toEqualTypeOf<
    ["b", "x-known", ...`x-${string}`[], "a"]
  >();
  expectTypeOf<KeysOfTypes<[Record<string, 1>, A]>>().toEqualTypeOf<
    [...string[], "a"]
  >();
  expectTypeOf<KeysOfTypes<(A | Record<symbol, 1>)[]>>().toEqualTypeOf<
    ["a", ...symbol[]]
  >();
});

test("`any` may have any keys", () => {
  expectTypeOf<KeysOfTypes<any>>().toEqualTypeOf<PropertyKey[]>();
  expectTypeOf<KeysOfTypes<any[]>>().toEqualTypeOf<PropertyKey[]>();
  expectTypeOf<KeysOfTypes<[B, any, A]>>().toEqualTypeOf<
    ["b", ...PropertyKey[], "a"]
  >();
});

test("a list that cannot exist has no tuple", () => {
  expectTypeOf<KeysOfTypes<never>>().toBeNever();
  expectTypeOf<KeysOfTypes<[A, never]>>().toBeNever();
});

test("too long a list is an error, and not a shorter tuple", () => {
  type Thrice<List extends unknown[]> = [...List, ...List, ...List];
  type Twelve = Thrice<[A, B, C, D]>;
  type Over900 = Thrice<Thrice<Thrice<Thrice<Twelve>>>>;

  expectTypeOf<KeysOfTypes<Twelve>>().toEqualTypeOf<["a", "b", "c", "d"]>();
  // @ts-expect-error: 972 models are more than the limit
  type TooMany = KeysOfTypes<Over900>;
});

test("works in generic code", () => {
  type Count<Models extends readonly Model[]> = KeysOfTypes<Models>["length"];
  type WithId<Models extends Model[]> = ["id", ...KeysOfTypes<Models>];
  type Flags<Models extends Model[]> = Record<KeysOfTypes<Models>[number], 0>;
  function labels<Last extends Model>(keys: KeysOfTypes<[B, Last]>) {
    return keys.map((key) => key.toString());
  }

  expectTypeOf<Count<readonly [B, A, B]>>().toEqualTypeOf<2>();
  expectTypeOf<WithId<[B, A]>>().toEqualTypeOf<["id", "b", "a"]>();
  expectTypeOf<Flags<[B, A]>>().toEqualTypeOf<{ a: 0; b: 0 }>();
  expectTypeOf(labels<A>(["b", "a"])).toEqualTypeOf<string[]>();
});

test("in generic code, the keys index their model", () => {
  const valuesOf = <Shape extends object>(
    shape: Shape,
    keys: KeysOfTypes<[Shape]>,
  ) => keys.map((key) => shape[key]);
  const known = <Shape extends A>(
    keys: KeysOfTypes<[Shape]>,
  ): (keyof Shape)[] => keys;
  // @ts-expect-error: the model may have more keys than its constraint
  const narrow = <Shape extends A>(keys: KeysOfTypes<[Shape]>): "a"[] => keys;

  const optional = <Shape extends A>(
    keys: KeysOfTypes<[Shape?]>,
  ): PropertyKey[] => keys;
  type Known = ("a" | "b")[];
  // @ts-expect-error: and so it may beside another model
  const beside = <Last extends A>(keys: KeysOfTypes<[B, Last]>): Known => keys;
  // @ts-expect-error: and in a list of any length
  const list = <Models extends A[]>(keys: KeysOfTypes<Models>): "a"[] => keys;

  expectTypeOf(valuesOf({ b: 1, a: "" }, ["a", "b"])).toEqualTypeOf<
    (string | number)[]
  >();
});

test("accepts one value: every name, once, in order", () => {
  ["b", "a"] satisfies KeysOfTypes<[B, A]>;
  // @ts-expect-error: a name is missing
  ["b"] satisfies KeysOfTypes<[B, A]>;
  // @ts-expect-error: the order is the models'
  ["a", "b"] satisfies KeysOfTypes<[B, A]>;
  // @ts-expect-error: a name is repeated
  ["b", "a", "a"] satisfies KeysOfTypes<[B, A]>;
});

test("rejects what is not a list of models", () => {
  // @ts-expect-error: one model is not a list
  type NoList = KeysOfTypes<A>;
  // @ts-expect-error: names are not models
  type Names = KeysOfTypes<["a", "b"]>;
});

declare const tag: unique symbol;

test("within a model, strings come first, then numbers, then symbols", () => {
  expectTypeOf<KeysOfTypes<[{ [tag]: 0; 10: 0; 9: 0; a: 0 }]>>().toEqualTypeOf<
    ["a", 9, 10, typeof tag]
  >();
});
