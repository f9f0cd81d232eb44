import { expectTypeOf } from "expect-type";
import { test } from "vitest";
import type { RouteParams } from "type-anatomy/http";

test("finds each parameter", () => {
  expectTypeOf<RouteParams<"/users/:id">>().toEqualTypeOf<{ id: string }>();
  expectTypeOf<RouteParams<"/users/:userId/posts/:post_2/">>().toEqualTypeOf<{
    userId: string;
    post_2: string;
  }>();
  expectTypeOf<RouteParams<":_a/:B">>().toEqualTypeOf<{
    _a: string;
    B: string;
  }>();
  expectTypeOf<RouteParams<"/:id/:id">>().toEqualTypeOf<{ id: string }>();
});

test("takes every letter and digit in a name", () => {
  type Name = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_";
  expectTypeOf<keyof RouteParams<`/:${Name}`>>().toEqualTypeOf<Name>();
});

test("gives an empty object where there is none", () => {
  expectTypeOf<RouteParams<"/users">>().toEqualTypeOf<{}>();
  expectTypeOf<RouteParams<"">>().toEqualTypeOf<{}>();
  expectTypeOf<RouteParams<"/:/a:">>().toEqualTypeOf<{}>();
});

test("ends a name at punctuation", () => {
  expectTypeOf<RouteParams<"/files/:name.json">>().toEqualTypeOf<{
    name: string;
  }>();
  expectTypeOf<RouteParams<"/:from-:to">>().toEqualTypeOf<{
    from: string;
    to: string;
  }>();
  expectTypeOf<RouteParams<"/:id?sort=name">>().toEqualTypeOf<{ id: string }>();
});

test("does not take a scheme or a port for a parameter", () => {
  expectTypeOf<RouteParams<"http://localhost:8080/:id">>().toEqualTypeOf<{
    id: string;
  }>();
});

test("makes a parameter optional with a question mark", () => {
  expectTypeOf<RouteParams<"/:lang?/docs/:page/:part?">>().toEqualTypeOf<{
    lang?: string;
    page: string;
    part?: string;
  }>();
});

test("handles unions and wide strings", () => {
  expectTypeOf<RouteParams<"/:a" | "/:b">>().toEqualTypeOf<
    { a: string } | { b: string }
  >();
  expectTypeOf<RouteParams<string>>().toEqualTypeOf<Record<string, string>>();
  expectTypeOf<RouteParams<any>>().toEqualTypeOf<Record<string, string>>();
  expectTypeOf<RouteParams<`/${string}/:id`>>().toEqualTypeOf<{ id: string }>();
  expectTypeOf<RouteParams<never>>().toEqualTypeOf<never>();
});

test("works in generic code", () => {
  const link = <Path extends string>(path: Path, params: RouteParams<Path>) =>
    Object.entries(params);
  link("/users/:id", { id: "7" });
  // @ts-expect-error The parameter is `id`.
  link("/users/:id", { userId: "7" });
});
