import { expectTypeOf } from "expect-type";
import { test } from "vitest";
import type {
  FetchError,
  FetchOptions,
  HttpResponse,
  RequestContext,
} from "type-anatomy/http";

interface User {
  id: string;
  name: string;
}
interface Api {
  "/users": {
    GET: { query?: { page: number }; response: User[] };
    POST: { body: { name: string }; response: User };
  };
  "/users/:id": {
    GET: { response: User };
    PATCH: { body?: { name: string }; response: boolean };
  };
  "/login": { POST: { body: { token: string }; response: string } };
  "/search/:scope?": { GET: { query: { text: string }; response: string[] } };
  "/health": { GET: { response: "up" } };
}

type Flat<Shape> = { [Key in keyof Shape]: Shape[Key] };
type Shared = "headers" | "signal" | "credentials" | `on${string}`;
/** The options that depend on the route. */
type Own<Options> = Flat<Omit<Options, Shared>>;
interface OpenQuery {
  readonly [name: string]:
    | string
    | number
    | boolean
    | readonly (string | number | boolean)[]
    | undefined;
}

test("every request takes headers, a query, credentials and four callbacks", () => {
  expectTypeOf<Omit<FetchOptions<Api, "/health">, "signal">>().toEqualTypeOf<{
    readonly method?: "GET";
    readonly query?: OpenQuery;
    readonly headers?: { readonly [name: string]: string };
    readonly credentials?: "include" | "omit" | "same-origin" | undefined;
    readonly onRequest?: (context: RequestContext) => unknown;
    readonly onResponse?: (response: HttpResponse) => unknown;
    readonly onSuccess?: (data: "up") => unknown;
    readonly onError?: (error: FetchError) => unknown;
  }>();
});

test("needs the method unless it is GET, and the body as declared", () => {
  expectTypeOf<Own<FetchOptions<Api, "/login", "POST">>>().toEqualTypeOf<{
    readonly method: "POST";
    body: { token: string };
    readonly query?: OpenQuery;
  }>();
  expectTypeOf<Own<FetchOptions<Api, "/users/:id", "PATCH">>>().toEqualTypeOf<{
    readonly method: "PATCH";
    readonly params: { id: string };
    body?: { name: string };
    readonly query?: OpenQuery;
  }>();
});

test("follows a declared query, and optional params", () => {
  expectTypeOf<Own<FetchOptions<Api, "/search/:scope?">>>().toEqualTypeOf<{
    readonly method?: "GET";
    readonly params?: { scope?: string };
    query: { text: string };
  }>();
});

test("a union needs what each member needs", () => {
  type Either = FetchOptions<Api, "/users" | "/login", "POST">;
  expectTypeOf<Either["body"]>().toEqualTypeOf<
    { name: string } & { token: string }
  >();
  ({ method: "POST", body: { name: "a", token: "b" } }) satisfies Either;
  // @ts-expect-error `/login` needs the token.
  ({ method: "POST", body: { name: "a" } }) satisfies Either;

  type Both = FetchOptions<Api, "/users", "GET" | "POST">;
  expectTypeOf<Both["body"]>().toEqualTypeOf<{ name: string }>();
});

test("names a method that the path lacks, and faults nothing else", () => {
  expectTypeOf<Own<FetchOptions<Api, "/health", "PUT">>>().toEqualTypeOf<{
    method: { error: "No route: PUT /health" } & "PUT";
    params?: unknown;
    body?: unknown;
    query?: unknown;
  }>();
});

test("needs the method unless GET is among its choices", () => {
  type MethodIn<Method extends string> = Pick<
    FetchOptions<{ "/a": { GET: {}; PUT: {}; POST: {} } }, "/a", Method>,
    "method"
  >;
  expectTypeOf<MethodIn<"GET" | "PUT">>().toEqualTypeOf<{
    readonly method?: "GET" | "PUT";
  }>();
  expectTypeOf<MethodIn<"POST" | "PUT">>().toEqualTypeOf<{
    readonly method: "POST" | "PUT";
  }>();
});

test("says how to write a method that is none", () => {
  type Why<Method extends string> =
    FetchOptions<Api, "/users", Method> extends {
      method: { error: infer Text };
    }
      ? Text
      : never;
  expectTypeOf<
    Why<"post">
  >().toEqualTypeOf<"Write the method in capitals: POST">();
  expectTypeOf<Why<"SEND">>().toEqualTypeOf<"Unknown method: SEND">();
  expectTypeOf<
    FetchOptions<
      Api,
      "/users",
      string
    > extends "The method must be a literal: store the options as const"
      ? "says so"
      : never
  >().toEqualTypeOf<"says so">();
  expectTypeOf<FetchOptions<Api, "/users", string>>().not.toBeNever();
  expectTypeOf<FetchOptions<Api, "/users", string>>().not.toBeAny();
});

test("takes the names of the query and the headers", () => {
  type Named = FetchOptions<Api, "/health", "GET", "a">;
  expectTypeOf<Named["headers"]>().toEqualTypeOf<
    { readonly a?: string } | undefined
  >();
  expectTypeOf<Named["query"]>().toEqualTypeOf<
    { readonly a?: OpenQuery[string] } | undefined
  >();
});

test("needs a body that is declared any", () => {
  type Options = FetchOptions<{ "/a": { PUT: { body: any } } }, "/a", "PUT">;
  expectTypeOf<Pick<Options, "body">>().toEqualTypeOf<{ body: any }>();
});
