import { expectTypeOf } from "expect-type";
import { test } from "vitest";
import type {
  FetchError,
  FetchOptions,
  FetchResult,
  HttpMethod,
  RouteResponse,
  TypedFetch,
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

declare const api: TypedFetch<Api>;
declare const on: boolean;
type Gives<Data> = Promise<FetchResult<Data>>;

test("infers the result from the path and the method", () => {
  expectTypeOf(api("/users")).toEqualTypeOf<Gives<User[]>>();
  expectTypeOf(api("/users", { method: "GET" })).toEqualTypeOf<Gives<User[]>>();
  expectTypeOf(
    api("/users", { method: "POST", body: { name: "Ada" } }),
  ).toEqualTypeOf<Gives<User>>();
  expectTypeOf(api("/users/:id", { params: { id: "7" } })).toEqualTypeOf<
    Gives<User>
  >();
  expectTypeOf(api("/users" as "/users" | "/health")).toEqualTypeOf<
    Gives<User[] | "up">
  >();
});

test("rejects an unknown path or method", () => {
  void api("/health", {});
  // @ts-expect-error No such path.
  void api("/helth");
  // @ts-expect-error No such path.
  void api("/helth", {});
  // @ts-expect-error Any string may be no path.
  void api("/health" as string);
  // @ts-expect-error It has no PUT.
  void api("/health", { method: "PUT" });
  // @ts-expect-error It has no GET.
  void api("/login");
  // @ts-expect-error It has no GET.
  void api("/login", { body: { token: "t" } });
});

test("needs exactly the path's params", () => {
  void api("/users/:id", { params: { id: "7" } });
  // @ts-expect-error They are missing.
  void api("/users/:id");
  // @ts-expect-error One of the two paths needs them.
  void api("/users" as "/users" | "/users/:id");
  // @ts-expect-error They are missing.
  void api("/users/:id", {});
  // @ts-expect-error The name is `id`.
  void api("/users/:id", { params: { userId: "7" } });
  // @ts-expect-error It has none.
  void api("/users", { params: { id: "7" } });
});

test("checks the body and the query", () => {
  void api("/users", {
    method: "POST",
    body: { name: "Ada" },
    query: { dry: true },
  });
  // @ts-expect-error The body is missing.
  void api("/users", { method: "POST" });
  // @ts-expect-error A name is text.
  void api("/users", { method: "POST", body: { name: 1 } });
  // @ts-expect-error This GET takes no body.
  void api("/users", { body: { name: "Ada" } });
  void api("/users", { query: { page: 2 }, headers: { accept: "*/*" } });
  // @ts-expect-error A page is a number.
  void api("/users", { query: { page: "2" } });
});

test("types the callbacks, wherever the method stands", () => {
  void api("/users", {
    onSuccess: (user) => expectTypeOf(user).toEqualTypeOf<User>(),
    onError: (error) => expectTypeOf(error).toEqualTypeOf<FetchError>(),
    onRequest: (context) => expectTypeOf(context.url).toEqualTypeOf<string>(),
    onResponse: ({ status }) => expectTypeOf(status).toEqualTypeOf<number>(),
    method: "POST",
    body: { name: "Ada" },
  });
});

test("can be wrapped in generic code", () => {
  const orThrow =
    <Routes extends object>(fetch: TypedFetch<Routes>) =>
    async <
      Path extends keyof Routes & string,
      Method extends HttpMethod = "GET",
    >(
      path: Path,
      options: FetchOptions<Routes, Path, Method>,
    ) => {
      const { data, error } = await fetch(path, options);
      if (error) throw new Error(error.message);
      return data;
    };
  expectTypeOf(
    orThrow(api)("/login", { method: "POST", body: { token: "t" } }),
  ).toEqualTypeOf<Promise<string>>();
});

test("says why a path alone will not do", () => {
  // Only an argument that carries the very message fits the parameter.
  const saying = <Path, Message>() => ({}) as Path & { error: Message };
  void api<"/helth">(saying<"/helth", "Unknown path: /helth">());
  void api<"/users/:id">(
    saying<"/users/:id", "/users/:id needs the option params">(),
  );
  const query = saying<"/users/:id", "/users/:id needs the option query">();
  // @ts-expect-error The query is optional.
  void api<"/users/:id">(query);
});

test("unites the results of a method that is one of several", () => {
  const params = { id: "7" };
  expectTypeOf(
    api("/users/:id", { method: on ? "PATCH" : "GET", params }),
  ).toEqualTypeOf<Gives<User | boolean>>();
  const method = on ? "POST" : "GET";
  expectTypeOf(api("/users", { method, body: { name: "Ada" } })).toEqualTypeOf<
    Gives<User | User[]>
  >();
  // @ts-expect-error The POST needs a body.
  void api("/users", { method });
  // @ts-expect-error It has no PUT.
  void api("/users/:id", { method: on ? "PUT" : "GET", params });
  // @ts-expect-error With no method it would be a GET, which the result leaves out.
  void api("/users/:id", { method: on ? "PATCH" : undefined, params });
});

test("takes a path that is a constrained type parameter", () => {
  const get = <Path extends "/users" | "/health">(path: Path) => api(path);
  expectTypeOf(get("/health")).toEqualTypeOf<Gives<"up">>();
  const post = <Path extends "/users" | "/login">(path: Path) =>
    api(path, {
      method: "POST",
      body: { name: "Ada", token: "t" },
      onSuccess: (data: RouteResponse<Api, Path, "POST">) => data,
    });
  expectTypeOf(post("/login")).toEqualTypeOf<Gives<string>>();

  <Path extends "/users" | "/users/:id">(path: Path) => {
    // @ts-expect-error One path of the constraint needs params.
    void api(path);
    // @ts-expect-error One path of the constraint needs params.
    void api(path, {});
  };
  <Path extends "/users" | "/login">(path: Path) => {
    // @ts-expect-error `/login` needs the token.
    void api(path, { method: "POST", body: { name: "Ada" } });
    // @ts-expect-error A header is text.
    void api(path, {
      method: "POST",
      body: { name: "", token: "" },
      headers: { a: 1 },
    });
  };
  <Routes extends object>(
    fetch: TypedFetch<Routes>,
    path: keyof Routes & string,
  ) => {
    // @ts-expect-error Nothing is known of the route's needs.
    void fetch(path, {});
  };
});

test("takes options that may be undefined, where none are needed", () => {
  const list = (options?: FetchOptions<Api, "/users">) =>
    api("/users", options);
  expectTypeOf(list()).toEqualTypeOf<Gives<User[]>>();
  const get = <Path extends "/users" | "/health">(
    path: Path,
    options?: FetchOptions<Api, Path>,
  ) => api(path, options);
  expectTypeOf(get("/health")).toEqualTypeOf<Gives<"up">>();

  // @ts-expect-error The params are needed.
  void api("/users/:id", on ? { params: { id: "7" } } : undefined);
  // @ts-expect-error One of the two paths needs them.
  void api(on ? "/users" : "/users/:id", undefined);
  // @ts-expect-error With no options it would be a GET, which the result leaves out.
  void api("/users", on ? { method: "POST", body: { name: "" } } : undefined);
});

test("takes an interface as a query or as headers", () => {
  interface Paging {
    page: number;
    tags?: string[];
  }
  interface Auth {
    authorization: string;
    accept?: string;
  }
  void api("/health", { query: {} as Paging, headers: {} as Auth });
  void api("/login", {
    method: "POST",
    body: { token: "t" },
    query: {} as Paging,
  });
  void api("/users/:id", { params: { id: "7" }, headers: {} as Auth });
  // @ts-expect-error A query has no nested objects.
  void api("/health", { query: {} as Paging & { user: User } });
  // @ts-expect-error A header is text.
  void api("/health", { headers: {} as Paging });
});

test("calls a route whose body or query is never", () => {
  const jobs = {} as TypedFetch<{
    "/job": {
      GET: { body: never; query: never; response: 1 };
      DELETE: { body: never; response: 2 };
    };
  }>;
  expectTypeOf(jobs("/job")).toEqualTypeOf<Gives<1>>();
  expectTypeOf(jobs("/job", { method: "DELETE" })).toEqualTypeOf<Gives<2>>();
  // @ts-expect-error It has no body.
  void jobs("/job", { method: "DELETE", body: {} });
  // @ts-expect-error It has no query.
  void jobs("/job", { query: {} });
});

test("forwards options that generic code has added to", () => {
  const signed = <
    Routes extends object,
    Path extends keyof Routes & string,
    Method extends HttpMethod,
  >(
    fetch: TypedFetch<Routes>,
    path: Path,
    options: FetchOptions<Routes, Path, Method>,
  ): Gives<RouteResponse<Routes, Path, Method>> =>
    fetch(path, { ...options, headers: { authorization: "t" } });
  expectTypeOf(signed(api, "/health", { method: "GET" })).toEqualTypeOf<
    Gives<"up">
  >();
});

test("says how to write a method that may be undefined", () => {
  type Options<Written> = Parameters<
    typeof api<"/users/:id", "PATCH", string, "/users/:id", Written>
  >[1];
  type Plain = FetchOptions<Api, "/users/:id", "PATCH">;
  expectTypeOf<Options<"PATCH">>().toEqualTypeOf<Plain>();
  expectTypeOf<Exclude<Options<"PATCH" | undefined>, Plain>>().toEqualTypeOf<{
    method: { error: "Write GET in place of undefined" };
  }>();
});

test("checks the options of a generic path against its constraint", () => {
  <Path extends "/users">(path: Path) => {
    const post = { method: "POST", body: { name: "Ada" } } as const;
    void api(path, post);
    void api(path, undefined);
    // @ts-expect-error With no options it would be a GET, which the result leaves out.
    void api(path, on ? post : undefined);
    // @ts-expect-error The response is no number.
    void api(path, { ...post, onSuccess: (data: number) => data });
  };
  <Path extends "/users/:id">(path: Path) => {
    void api(path, { params: { id: "7" } });
    // @ts-expect-error The params are needed.
    void api(path, undefined);
  };
});

test("infers any string as the method, to say what is wrong with it", () => {
  type Options = Parameters<typeof api<"/users", "post">>[1];
  expectTypeOf<
    Options["method"]["error"]
  >().toEqualTypeOf<"Write the method in capitals: POST">();
});
