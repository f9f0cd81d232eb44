import { expectTypeOf } from "expect-type";
import { test } from "vitest";
import type { PrototypeMethods, SyncKey } from "type-anatomy";

interface User {
  name: string;
}

declare const user: PrototypeMethods<User>;
declare const database: SyncKey;

test("has exactly four methods", () => {
  expectTypeOf<PrototypeMethods<User>>().toEqualTypeOf<{
    toObject(): User;
    toJson(): string;
    isSynced(id: SyncKey): boolean;
    setSynced(id: SyncKey, promise: Promise<unknown>): void;
  }>();
});

test("the schema must be an object", () => {
  // @ts-expect-error: a number is not a schema
  type OfNumber = PrototypeMethods<number>;
});

test("a SyncKey is a string with a brand", () => {
  expectTypeOf<SyncKey>().toEqualTypeOf<
    string & { readonly __brand: "SyncKey" }
  >();
  expectTypeOf(database.toUpperCase()).toEqualTypeOf<string>();
});

test("no other string is a SyncKey", () => {
  const userId = "1" as string & { readonly __brand: "UserId" };

  expectTypeOf(user.isSynced(database)).toEqualTypeOf<boolean>();
  // @ts-expect-error: a plain string has no brand
  user.isSynced("database");
  // @ts-expect-error: the brand is another one
  user.isSynced(userId);
});

test("setSynced takes the promise of a save", () => {
  user.setSynced(database, Promise.resolve(1));
  // @ts-expect-error: a result is not a promise
  user.setSynced(database, 1);
});
