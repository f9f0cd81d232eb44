import { expectTypeOf } from "expect-type";
import { test } from "vitest";
import type {
  ClientMiddleware,
  FetchError,
  FetchResult,
  HttpResponse,
  UrlFetch,
} from "type-anatomy/http";

interface Api {
  "/teams": {
    GET: { query?: { page: number }; response: "list" };
    POST: { body: { name: string }; response: "made" };
  };
  "/teams/:team": {
    GET: { response: "team" };
    PUT: { body: { name: string }; response: "saved" };
  };
  "/teams/mine": { GET: { response: "mine" } };
  "/teams/:team/goals": { GET: { query: { year: number }; response: "goals" } };
}

declare const api: UrlFetch<Api>;
declare const on: boolean;
declare const text: string;
declare const count: number;
type Gives<Data> = Promise<FetchResult<Data>>;
const body = { name: "Red" };

test("matches a concrete path to its route", () => {
  expectTypeOf(api("/teams/7")).toEqualTypeOf<Gives<"team">>();
  expectTypeOf(api("/teams/7", { method: "PUT", body })).toEqualTypeOf<
    Gives<"saved">
  >();
  expectTypeOf(api("/teams/7/goals", { query: { year: 1 } })).toEqualTypeOf<
    Gives<"goals">
  >();
  // @ts-expect-error The body is missing.
  void api("/teams/7", { method: "PUT" });
  // @ts-expect-error The query is missing.
  void api("/teams/7/goals");
  // @ts-expect-error It has no POST.
  void api("/teams/7", { method: "POST", body });
  // @ts-expect-error The path already holds its params.
  void api("/teams/7", { params: { team: "7" } });
});

test("takes a template string", () => {
  expectTypeOf(api(`/teams/${text}`)).toEqualTypeOf<Gives<"team">>();
  expectTypeOf(
    api(`/teams/${count}/goals`, { query: { year: 1 } }),
  ).toEqualTypeOf<Gives<"goals">>();
  // @ts-expect-error A placeholder stands for a parameter, and `teams` is none.
  void api(`/${text}/7`);
  // @ts-expect-error Any string may be no path.
  void api(text);
});

test("takes a declared path, which wins", () => {
  expectTypeOf(api("/teams/mine")).toEqualTypeOf<Gives<"mine">>();
  expectTypeOf(api("/teams/:team", { params: { team: "7" } })).toEqualTypeOf<
    Gives<"team">
  >();
  // @ts-expect-error The params are missing.
  void api("/teams/:team");
});

test("says why a path is refused", () => {
  // Only an argument that carries the very message fits the parameter.
  const saying = <Path, Message>() => ({}) as Path & { error: Message };
  void api<"/tems">(saying<"/tems", "Unknown path: /tems">());
  void api<"/tems">(saying<"/tems", "Unknown path: /tems">(), {});
  void api<"/teams?a=1">(
    saying<"/teams?a=1", "Move the text after ? to the option query">(),
  );
  void api<"/teams/7/goals">(
    saying<"/teams/7/goals", "/teams/7/goals needs the option query">(),
  );
  // @ts-expect-error No route fits.
  void api("/tems", {});
  // @ts-expect-error A query goes in the options.
  void api("/teams/7?a=1");
});

test("offers the declared paths while a path is unknown", () => {
  expectTypeOf<Parameters<typeof api<"/t", "GET">>[0]>().toEqualTypeOf<
    ("/t" & { error: "Unknown path: /t" }) | keyof Api
  >();
  expectTypeOf<
    Parameters<typeof api<"/teams/7", "GET">>[0]
  >().toEqualTypeOf<"/teams/7">();
  const numbered = {} as UrlFetch<{ 404: {}; "/a": {} }>;
  expectTypeOf<Parameters<typeof numbered<"/t", "GET">>[0]>().toEqualTypeOf<
    ("/t" & { error: "Unknown path: /t" }) | "/a"
  >();
});

test("a path that fits two routes must suit both, and the results unite", () => {
  const both = {} as UrlFetch<{
    "/:a/x": { PUT: { body: { a: 1 }; response: "a" } };
    "/x/:b": { PUT: { body: { b: 1 }; response: "b" } };
  }>;
  expectTypeOf(
    both("/x/x", { method: "PUT", body: { a: 1, b: 1 } }),
  ).toEqualTypeOf<Gives<"a" | "b">>();
  // @ts-expect-error The second route needs `b`.
  void both("/x/x", { method: "PUT", body: { a: 1 } });
});

test("takes paths, methods and options that vary", () => {
  expectTypeOf(api(on ? "/teams/7" : "/teams")).toEqualTypeOf<
    Gives<"team" | "list">
  >();
  expectTypeOf(
    api("/teams/7", { method: on ? "PUT" : "GET", body }),
  ).toEqualTypeOf<Gives<"team" | "saved">>();
  expectTypeOf(
    api("/teams/7", on ? { headers: { a: "1" } } : undefined),
  ).toEqualTypeOf<Gives<"team">>();
  void api(on ? "/teams/7" : "/teams/:team", { params: { team: "7" } });
  // @ts-expect-error One of the two needs params.
  void api(on ? "/teams/7" : "/teams/:team", {});
  // @ts-expect-error One of the two needs params.
  void api(on ? "/teams/7" : "/teams/:team");
  // @ts-expect-error One of the two has no route.
  void api(on ? "/teams/7" : "/tems/7", {});
  // @ts-expect-error One needs params, and the other has no route.
  void api(on ? "/teams/:team" : "/tems/7");
  // @ts-expect-error The query is needed.
  void api("/teams/7/goals", on ? { query: { year: 1 } } : undefined);
  // @ts-expect-error With no options it would be a GET, which the result leaves out.
  void api("/teams/7", on ? { method: "PUT", body } : undefined);
  // @ts-expect-error With no method it would be a GET, which the result leaves out.
  void api("/teams/7", { method: on ? "PUT" : undefined, body });
});

test("takes the options of every request, and interfaces among them", () => {
  interface Paging {
    page: number;
  }
  void api("/teams/7", {
    query: {} as Paging,
    credentials: "omit",
  });
  // @ts-expect-error A header is text.
  void api("/teams/7", { headers: {} as Paging });
});

test("gives each callback an object", () => {
  type Options = Parameters<typeof api<"/teams/7", "PUT">>[1];
  type Request = Parameters<ClientMiddleware<FetchResult<"saved">>>[0];
  expectTypeOf<Pick<Options, keyof Options & `on${string}`>>().toEqualTypeOf<{
    readonly onRequest?: (request: Request) => unknown;
    readonly onResponse?: (event: {
      response: HttpResponse;
      data: unknown;
    }) => unknown;
    readonly onSuccess?: (event: { data: "saved" }) => unknown;
    readonly onError?: (event: { error: FetchError }) => unknown;
  }>();
  void api("/teams/7", {
    onSuccess: ({ data }) => expectTypeOf(data).toEqualTypeOf<"saved">(),
    method: "PUT",
    body,
  });
});

test("says how to write a method", () => {
  type Options<Method extends string, Written = never> = Parameters<
    typeof api<"/teams/7", Method, string, Written>
  >[1];
  expectTypeOf<
    Options<"put">["method"]["error"]
  >().toEqualTypeOf<"Write the method in capitals: PUT">();
  expectTypeOf<
    Exclude<Options<"PUT", undefined>, Options<"PUT">>
  >().toEqualTypeOf<{
    method: { error: "Write GET in place of undefined" };
  }>();
});
