import { expectTypeOf } from "expect-type";
import { test } from "vitest";
import type { DefineEntity, EntityName } from "type-anatomy/fields";

declare const entity: DefineEntity;

interface Refused {
  error: "An entity's name must be a literal of camelCase letters and digits";
}

test("a camelCase name is itself", () => {
  expectTypeOf<EntityName<"a">>().toEqualTypeOf<"a">();
  expectTypeOf<EntityName<"blogPost2" | "tag">>().toEqualTypeOf<
    "blogPost2" | "tag"
  >();
});

test("every letter and digit is allowed", () => {
  type Name = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789";
  expectTypeOf<EntityName<Name>>().toEqualTypeOf<Name>();
});

test("any other name gives the reason", () => {
  expectTypeOf<EntityName<"">>().toEqualTypeOf<Refused>();
  expectTypeOf<EntityName<"Post">>().toEqualTypeOf<Refused>();
  expectTypeOf<EntityName<"2fa">>().toEqualTypeOf<Refused>();
  expectTypeOf<EntityName<"blog_post">>().toEqualTypeOf<Refused>();
  expectTypeOf<EntityName<"post ">>().toEqualTypeOf<Refused>();
  expectTypeOf<EntityName<"café">>().toEqualTypeOf<Refused>();
  expectTypeOf<EntityName<"post" | "a-b">>().toEqualTypeOf<Refused>();
  expectTypeOf<EntityName<string>>().toEqualTypeOf<Refused>();
  expectTypeOf<EntityName<`post${string}`>>().toEqualTypeOf<Refused>();
});

test("a wrapper passes the check on to its caller", () => {
  const empty = <Name extends string>(name: EntityName<Name>) =>
    entity(name, {});
  expectTypeOf(empty("blogPost").name).toEqualTypeOf<"blogPost">();
  // @ts-expect-error The name is not camelCase.
  empty("blog-post");
});
