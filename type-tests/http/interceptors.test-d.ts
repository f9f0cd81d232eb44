import { expectTypeOf } from "expect-type";
import { test } from "vitest";
import type { InterceptorContext, Interceptors } from "type-anatomy/http";

interface Api {
  "/users": {
    GET: { response: string[] };
    POST: { body: { name: string }; response: number };
  };
  "/users/:id": { GET: { response: string } };
  "/posts/:slug/comments": { GET: { response: boolean } };
}

interface Entry<Phase extends "before" | "after", Glob extends string> {
  readonly matcher: Glob;
  readonly handler: (context: InterceptorContext<Api, Phase, Glob>) => unknown;
}

test("has an entry for each listed matcher", () => {
  expectTypeOf<Interceptors<Api, ["/users/*"], ["*comments"]>>().toEqualTypeOf<{
    readonly before?:
      readonly [Entry<"before", "/users/*">] | readonly [] | undefined;
    readonly after?:
      readonly [Entry<"after", "*comments">] | readonly [] | undefined;
  }>();
});

test("names a glob that matches no route", () => {
  type List = NonNullable<Interceptors<Api, ["/admin/*"]>["before"]>;
  expectTypeOf<
    List[number]["matcher"]["error"]
  >().toEqualTypeOf<"No route matches /admin/*">();
});

test("as a bare annotation, lists the globs that it can check", () => {
  interface Small {
    "/a/b": { GET: { response: 1 } };
  }
  type List = NonNullable<Interceptors<Small>["after"]>;
  expectTypeOf<List[number]["matcher"]>().toEqualTypeOf<
    | "*"
    | "/*"
    | "/a*"
    | "/a/*"
    | "/a/b"
    | "/a/b*"
    | (string & { error: "Other globs need DefineInterceptors" })
    | RegExp
    | ((context: InterceptorContext<Small, "after">) => boolean)
  >();
});

test("as a bare annotation, gives handlers every route", () => {
  const interceptors: Interceptors<Api> = {
    before: [
      {
        matcher: "/users/*",
        handler: ({ path }) => expectTypeOf(path).toEqualTypeOf<keyof Api>(),
      },
      { matcher: /^\/users/, handler: ({ method }) => method },
      {
        matcher: ({ method }) => method === "POST",
        handler: ({ body }) => body,
      },
      // @ts-expect-error No route matches.
      { matcher: "/admin/*", handler: () => {} },
    ],
    after: [{ matcher: "*", handler: ({ returned }) => returned }],
  };
});
