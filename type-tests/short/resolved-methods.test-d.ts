import { expectTypeOf } from "expect-type";
import { test } from "vitest";
import type { PrototypeMethods } from "type-anatomy";
import type { ResolvedMethods } from "type-anatomy/short";

interface User {
  name: string;
}
type BuiltIn = PrototypeMethods<User>;

test("is one flat object, in which an own method replaces a built-in one", () => {
  interface Own {
    toJson: (indent: number) => object;
    greet: () => string;
  }
  expectTypeOf<ResolvedMethods<User, Own>>().toEqualTypeOf<{
    toObject: () => User;
    isSynced: BuiltIn["isSynced"];
    setSynced: BuiltIn["setSynced"];
    toJson: (indent: number) => object;
    greet: () => string;
  }>();
});

test("drops the reserved names", () => {
  type Own = Record<"update" | "getIdentifier" | "greet", () => void>;
  expectTypeOf<keyof ResolvedMethods<User, Own>>().toEqualTypeOf<
    keyof BuiltIn | "greet"
  >();
});

test("a type that names no method leaves the built-in ones", () => {
  type Unnamed = Record<string, () => void>;
  expectTypeOf<ResolvedMethods<User, undefined>>().toEqualTypeOf<BuiltIn>();
  expectTypeOf<ResolvedMethods<User, Unnamed>>().toEqualTypeOf<BuiltIn>();
  expectTypeOf<
    ResolvedMethods<User, Unnamed | undefined>
  >().toEqualTypeOf<BuiltIn>();
});

test("rejects methods that are not an object", () => {
  expectTypeOf<ResolvedMethods<User, object>>().toEqualTypeOf<BuiltIn>();
  // @ts-expect-error: a name is not an object of methods
  expectTypeOf<ResolvedMethods<User, "greet">>();
});
