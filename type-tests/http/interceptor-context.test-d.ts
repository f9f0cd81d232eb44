import { expectTypeOf } from "expect-type";
import { test } from "vitest";
import type { InterceptorContext } from "type-anatomy/http";

interface Api {
  "/users": {
    GET: { response: string[] };
    POST: { body: { name: string }; response: number };
  };
  "/users/:id": { GET: { response: string } };
  "/posts/:slug/comments": { GET: { response: boolean } };
}

test("describes the request, and afterwards what was returned", () => {
  interface Before {
    readonly path: "/users/:id";
    readonly method: "GET";
    readonly params: { id: string };
    readonly headers: { readonly [name: string]: string | undefined };
    readonly body: undefined;
  }
  interface After extends Before {
    readonly returned: string;
  }
  expectTypeOf<
    InterceptorContext<Api, "before", "/users/*">
  >().toEqualTypeOf<Before>();
  expectTypeOf<
    InterceptorContext<Api, "after", "/users/*">
  >().toEqualTypeOf<After>();
  // @ts-expect-error Nothing has been returned yet.
  type Early = InterceptorContext<Api>["returned"];
});

test("covers the routes that the glob matches", () => {
  type Paths<Glob extends string> = InterceptorContext<
    Api,
    "before",
    Glob
  >["path"];
  expectTypeOf<InterceptorContext<Api>["path"]>().toEqualTypeOf<keyof Api>();
  expectTypeOf<Paths<"/users*">>().toEqualTypeOf<"/users" | "/users/:id">();
  expectTypeOf<Paths<"/users" | "*comments">>().toEqualTypeOf<
    "/users" | "/posts/:slug/comments"
  >();
  expectTypeOf<Paths<string>>().toEqualTypeOf<keyof Api>();
  expectTypeOf<
    InterceptorContext<Api, "before", "/admin/*">
  >().toEqualTypeOf<never>();
});

test("narrows by path and by method", () => {
  const context = {} as InterceptorContext<Api, "after">;
  if (context.path === "/users/:id")
    expectTypeOf(context.params).toEqualTypeOf<{ id: string }>();
  if (context.method === "POST") {
    expectTypeOf(context.body).toEqualTypeOf<{ name: string }>();
    expectTypeOf(context.returned).toEqualTypeOf<number>();
  }
});

test("has returned unknown where no response is declared", () => {
  expectTypeOf<
    InterceptorContext<{ "/a": { GET: {} } }, "after">["returned"]
  >().toEqualTypeOf<unknown>();
});

test("skips keys that are not paths", () => {
  expectTypeOf<
    InterceptorContext<Api & { 404: { GET: {} } }>["path"]
  >().toEqualTypeOf<keyof Api>();
});

test("has no body where the body is never", () => {
  expectTypeOf<
    InterceptorContext<{ "/a": { GET: { body: never } } }>["body"]
  >().toEqualTypeOf<undefined>();
});
