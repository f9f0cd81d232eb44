import { expectTypeOf } from "expect-type";
import { test } from "vitest";
import type { RouteResponse } from "type-anatomy/http";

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

test("looks up a response, by GET unless told", () => {
  expectTypeOf<RouteResponse<Api, "/users">>().toEqualTypeOf<User[]>();
  expectTypeOf<RouteResponse<Api, "/users", "POST">>().toEqualTypeOf<User>();
});

test("gives a union for several paths or methods", () => {
  expectTypeOf<RouteResponse<Api, "/users" | "/health">>().toEqualTypeOf<
    User[] | "up"
  >();
  expectTypeOf<
    RouteResponse<Api, "/users/:id", "GET" | "PATCH">
  >().toEqualTypeOf<User | boolean>();
  expectTypeOf<
    RouteResponse<Api, "/users/:id" | "/login", "GET" | "POST">
  >().toEqualTypeOf<User | string>();
});

test("names an endpoint that does not exist", () => {
  expectTypeOf<RouteResponse<Api, "/login">>().toEqualTypeOf<{
    error: "No route: GET /login";
  }>();
  // @ts-expect-error No such path.
  type Missing = RouteResponse<Api, "/logn">;
});

test("gives unknown where no response is declared", () => {
  expectTypeOf<
    RouteResponse<{ "/a": { GET: {} } }, "/a">
  >().toEqualTypeOf<unknown>();
});
