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

test("adds the application's members, with query and setHeader", () => {
  type Text = string | readonly string[];
  expectTypeOf<
    InterceptorContext<Api, "before", "/users/*", { user?: string }>
  >().toEqualTypeOf<{
    readonly path: "/users/:id";
    readonly method: "GET";
    readonly params: { id: string };
    readonly query: { readonly [name: string]: Text | undefined };
    readonly headers: { readonly [name: string]: string | undefined };
    readonly body: undefined;
    readonly setHeader: (name: string, value: string) => void;
    user?: string;
  }>();
  expectTypeOf<
    InterceptorContext<Api, "before", "/admin/*", {}>
  >().toEqualTypeOf<never>();
});

test("has each declared name of the query, as text that may be absent", () => {
  type Text = string | readonly string[];
  type Query<Endpoint> = InterceptorContext<
    { "/a": { GET: Endpoint } },
    "before",
    "*",
    {}
  >["query"];
  expectTypeOf<Query<{ query?: { a: number } | { b: 1 } }>>().toEqualTypeOf<{
    readonly a?: Text;
    readonly b?: Text;
  }>();
  expectTypeOf<Query<{ query: never }>>().toEqualTypeOf<{}>();
  type Two = { "/a": { GET: { query: { a: 1 } }; PUT: { query: { b: 1 } } } };
  const context = {} as InterceptorContext<Two, "before", "*", {}>;
  if (context.method === "PUT")
    expectTypeOf(context.query).toEqualTypeOf<{ readonly b?: Text }>();
});

test("narrows an application context that is one of several", () => {
  type Visitor = { user: string; role: "admin" } | { user: null };
  const context = {} as InterceptorContext<Api, "before", "*", Visitor>;
  if (context.user !== null)
    expectTypeOf(context.role).toEqualTypeOf<"admin">();
});

test("refuses an application member that the request already has", () => {
  type Fine = InterceptorContext<Api, "after", "*", { session: 1 }>;
  // @ts-expect-error The name is taken.
  type Path = InterceptorContext<Api, "after", "*", { path: 1 }>;
  // @ts-expect-error The name is taken.
  type Method = InterceptorContext<Api, "after", "*", { method: 1 }>;
  // @ts-expect-error The name is taken.
  type Params = InterceptorContext<Api, "after", "*", { params: 1 }>;
  // @ts-expect-error The name is taken.
  type Query = InterceptorContext<Api, "after", "*", { query: 1 }>;
  // @ts-expect-error The name is taken.
  type Headers = InterceptorContext<Api, "after", "*", { headers: 1 }>;
  // @ts-expect-error The name is taken.
  type Body = InterceptorContext<Api, "after", "*", { body: 1 }>;
  // @ts-expect-error The name is taken.
  type Returned = InterceptorContext<Api, "after", "*", { returned: 1 }>;
  // @ts-expect-error The name is taken.
  type SetHeader = InterceptorContext<Api, "after", "*", { setHeader: 1 }>;
  // @ts-expect-error Text has no members to add.
  type Text = InterceptorContext<Api, "after", "*", string>;
});
