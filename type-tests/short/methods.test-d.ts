import { expectTypeOf } from "expect-type";
import { test } from "vitest";
import type { Methods } from "type-anatomy/short";

interface User {
  name: string;
}

test("is a record of functions whose `this` is the schema", () => {
  type Method = Methods<User>[string];
  expectTypeOf<keyof Methods<User>>().toEqualTypeOf<string>();
  expectTypeOf<ThisParameterType<Method>>().toEqualTypeOf<User>();
  expectTypeOf<Parameters<Method>[number]>().toBeAny();
  expectTypeOf<ReturnType<Method>>().toBeAny();
});

test("checks `this`, and leaves each signature to be inferred", () => {
  const methods = {
    repeat(times: number) {
      // @ts-expect-error: the schema has no such property
      String(this.nmae);
      return this.name.repeat(times);
    },
  } satisfies Methods<User>;

  expectTypeOf(methods.repeat).parameters.toEqualTypeOf<[number]>();
  expectTypeOf(methods.repeat).returns.toEqualTypeOf<string>();
});

test("rejects a value that is not a function", () => {
  expectTypeOf<{ count: () => 1 }>().toExtend<Methods<User>>();
  expectTypeOf<{ count: 1 }>().not.toExtend<Methods<User>>();
});
