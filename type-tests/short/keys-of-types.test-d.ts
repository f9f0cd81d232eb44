import { expectTypeOf } from "expect-type";
import { test } from "vitest";
import type { KeysOfTypes } from "type-anatomy/short";

interface A {
  a: 1;
}
interface B {
  b: 1;
}

test("keeps the order of the models", () => {
  expectTypeOf<KeysOfTypes<[A, B]>>().toEqualTypeOf<["a", "b"]>();
  expectTypeOf<KeysOfTypes<[B, A]>>().toEqualTypeOf<["b", "a"]>();
  expectTypeOf<KeysOfTypes<[]>>().toEqualTypeOf<[]>();
});

test("takes a readonly list, and gives a mutable tuple", () => {
  expectTypeOf<KeysOfTypes<readonly [B, A]>>().toEqualTypeOf<["b", "a"]>();
});

test("a repeated key stands once, at its first place", () => {
  expectTypeOf<KeysOfTypes<[B, A & B, A]>>().toEqualTypeOf<["b", "a"]>();
});

test("a model may have several keys", () => {
  type Keys = KeysOfTypes<[A & B]>;
  expectTypeOf<Keys[number]>().toEqualTypeOf<"a" | "b">();
  expectTypeOf<Keys["length"]>().toEqualTypeOf<2>();
});

test("rejects what is not a list of models", () => {
  expectTypeOf<KeysOfTypes<[A]>>().toEqualTypeOf<["a"]>();
  // @ts-expect-error: a name is not a model
  expectTypeOf<KeysOfTypes<["a"]>>();
});
