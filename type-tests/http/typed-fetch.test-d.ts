import { expectTypeOf } from "expect-type";
import { test } from "vitest";
import type {
  FetchError,
  FetchOptions,
  FetchResult,
  HttpMethod,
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
