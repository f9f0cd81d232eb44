import { expectTypeOf } from "expect-type";
import { test } from "vitest";
import type { EntitySchema } from "type-anatomy";

type Accept<Schema extends EntitySchema> = Schema;

test("is a string-keyed record of any", () => {
  expectTypeOf<EntitySchema>().toEqualTypeOf<Record<string, any>>();
  expectTypeOf<EntitySchema["name"]>().toBeAny();
});

test("accepts aliases, interfaces and class instances", () => {
  interface User {
    name: string;
  }
  class Account {
    balance = 0;
  }
  expectTypeOf<Accept<{ name: string }>>().toEqualTypeOf<{ name: string }>();
  expectTypeOf<Accept<User>>().toEqualTypeOf<User>();
  expectTypeOf<Accept<Account>>().toEqualTypeOf<Account>();
});

test("rejects what is not an object", () => {
  // @ts-expect-error: a string is not a record
  type Text = Accept<string>;
  // @ts-expect-error: the data may not be missing
  type Missing = Accept<{ name: string } | undefined>;
});
