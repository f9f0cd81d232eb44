import { expectTypeOf } from "expect-type";
import { test } from "vitest";
import type { Methods } from "type-anatomy";

interface User {
  name: string;
}

test("is a record of functions whose `this` is the schema", () => {
  expectTypeOf<keyof Methods<User>>().toEqualTypeOf<string>();
  expectTypeOf<
    ThisParameterType<Methods<User>[string]>
  >().toEqualTypeOf<User>();
  expectTypeOf<Parameters<Methods<User>[string]>>().toEqualTypeOf<any[]>();
  expectTypeOf<ReturnType<Methods<User>[string]>>().toBeAny();
});

test("gives `this` its type, and leaves each signature to be inferred", () => {
  const methods = {
    greet(greeting: string, times: number) {
      expectTypeOf(this).toEqualTypeOf<User>();
      return `${greeting.repeat(times)} ${this.name}`;
    },
    async load() {
      return this.name.length;
    },
  } satisfies Methods<User>;

  expectTypeOf(methods.greet).parameters.toEqualTypeOf<[string, number]>();
  expectTypeOf(methods.greet).returns.toEqualTypeOf<string>();
  expectTypeOf(methods.load).returns.toEqualTypeOf<Promise<number>>();
});

test("`this` has the data alone", () => {
  ({
    first() {
      return this.name;
    },
    second() {
      // @ts-expect-error: the schema has no such property
      this.nmae;
      // @ts-expect-error: a declared `this` hides the siblings
      this.first();
    },
  }) satisfies Methods<User>;
});

test("a method must be called on the data", () => {
  const methods = {
    greet() {
      return this.name;
    },
  } satisfies Methods<User>;

  expectTypeOf({ name: "Ada", ...methods }.greet()).toEqualTypeOf<string>();
  // @ts-expect-error: `methods` itself has no name
  methods.greet();
});

test("a method may ask for less than the schema, but not for more", () => {
  function needsName(this: { name: string }) {}
  function needsAge(this: { name: string; age: number }) {}

  ({ needsName }) satisfies Methods<User & { id: string }>;
  // @ts-expect-error: a User has no age
  ({ needsAge }) satisfies Methods<User>;
});

test("methods that are declared in an interface fit under their own names", () => {
  interface Greeter {
    greet(): string;
  }
  type Open<Own extends Methods<User>> = Own;
  type Named<Own extends Methods<User, keyof Own>> = Own;
  type Some<Own extends Partial<Methods<User, keyof Own>>> = Own;

  expectTypeOf<keyof Methods<User, "a" | "b">>().toEqualTypeOf<"a" | "b">();
  expectTypeOf<Named<Greeter>>().toEqualTypeOf<Greeter>();
  expectTypeOf<Some<Partial<Greeter>>>().toEqualTypeOf<Partial<Greeter>>();
  // @ts-expect-error: an interface has no index signature
  type Unnamed = Open<Greeter>;
  // @ts-expect-error: a number is still not a method
  type Counted = Named<Greeter & { count: number }>;
});

test("with the names given, `this` and the signatures are still inferred", () => {
  const define = <Own extends Methods<User, keyof Own>>(own: Own) => own;
  const methods = define({
    initial() {
      expectTypeOf(this).toEqualTypeOf<User>();
      return this.name.charAt(0);
    },
  });

  expectTypeOf(methods.initial).returns.toEqualTypeOf<string>();
});

test("rejects values that are not functions, and schemas that are not objects", () => {
  ({ count: () => 1 }) satisfies Methods<User>;
  // @ts-expect-error: a number is not a method
  ({ count: 1 }) satisfies Methods<User>;
  // @ts-expect-error: the schema must be an object
  type OfText = Methods<string>;
});
