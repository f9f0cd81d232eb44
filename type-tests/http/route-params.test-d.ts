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

test("takes no other character in a name, and no digit at its start", () => {
  type Characters<
    Text,
    Found = never,
  > = Text extends `${infer Next}${infer Rest}`
    ? Characters<Rest, Found | Next>
    : Found;
  type Punctuation = Characters<" !\"#$%&'()*+,-./:;<=>?@[\\]^`{|}~é">;
  type Digit = Characters<"0123456789">;
  type Letter =
    Characters<"abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ_">;
  type NameIn<Path extends string> = Path extends unknown
    ? keyof RouteParams<Path>
    : never;
  expectTypeOf<
    NameIn<`/:${Letter | Digit | Punctuation}`>
  >().toEqualTypeOf<Letter>();
  expectTypeOf<NameIn<`/:a${Letter | Digit | Punctuation}`>>().toEqualTypeOf<
    "a" | `a${Letter | Digit}`
  >();
});

test("skips the pattern after a name", () => {
  expectTypeOf<RouteParams<"/post/:n(\\d+)?">>().toEqualTypeOf<{
    n?: string;
  }>();
  expectTypeOf<RouteParams<"/book/:title(\\w+-)?:isbn">>().toEqualTypeOf<{
    isbn: string;
    title?: string;
  }>();
  expectTypeOf<RouteParams<"/:a(x)?.:b?-:c?:d">>().toEqualTypeOf<{
    d: string;
    a?: string;
    b?: string;
    c?: string;
  }>();
  expectTypeOf<RouteParams<"/post/:n{[0-9]+}?">>().toEqualTypeOf<{
    n?: string;
  }>();
  expectTypeOf<RouteParams<"/img/:f{.+(?:png|gif)}">>().toEqualTypeOf<{
    f: string;
  }>();
  expectTypeOf<RouteParams<"/:a((?:x)|(?:y(?:z)):no)?/:b">>().toEqualTypeOf<{
    a?: string;
    b: string;
  }>();
  expectTypeOf<RouteParams<"/:a{x{2}:no}?/:b">>().toEqualTypeOf<{
    a?: string;
    b: string;
  }>();
  expectTypeOf<RouteParams<"/:a(\\):no)/:b">>().toEqualTypeOf<{
    a: string;
    b: string;
  }>();
  expectTypeOf<RouteParams<"/:a(x/:no">>().toEqualTypeOf<{ a: string }>();
});

test("makes the parameters of a group optional", () => {
  expectTypeOf<RouteParams<"/user{/:id}">>().toEqualTypeOf<{ id?: string }>();
  expectTypeOf<RouteParams<"/:file{.:ext}">>().toEqualTypeOf<{
    file: string;
    ext?: string;
  }>();
  expectTypeOf<RouteParams<"/:a{/:b{/:c}/:d?}/:e">>().toEqualTypeOf<{
    a: string;
    b?: string;
    c?: string;
    d?: string;
    e: string;
  }>();
  expectTypeOf<RouteParams<"/:a{/of/:b}">>().toEqualTypeOf<{
    a: string;
    b?: string;
  }>();
  expectTypeOf<RouteParams<"/:a?{/:b}">>().toEqualTypeOf<{
    a?: string;
    b?: string;
  }>();
  expectTypeOf<RouteParams<"/user{s}/:id">>().toEqualTypeOf<{ id: string }>();
  expectTypeOf<RouteParams<"/user{/:id">>().toEqualTypeOf<{ id?: string }>();
});

test("reads an escaped character as text", () => {
  expectTypeOf<RouteParams<"/jobs\\:cancel">>().toEqualTypeOf<{}>();
  expectTypeOf<RouteParams<"/:name\\:cancel">>().toEqualTypeOf<{
    name: string;
  }>();
  expectTypeOf<RouteParams<"/a\\\\:b">>().toEqualTypeOf<{ b: string }>();
  expectTypeOf<RouteParams<"/\\{/:a\\}/\\:b/:c">>().toEqualTypeOf<{
    a: string;
    c: string;
  }>();
});

test("gives no key for a wildcard", () => {
  expectTypeOf<RouteParams<"/files/*">>().toEqualTypeOf<{}>();
  expectTypeOf<RouteParams<"/:user/*rest">>().toEqualTypeOf<{ user: string }>();
});
