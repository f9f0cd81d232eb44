import { expectTypeOf } from "expect-type";
import { test } from "vitest";
import type { HttpMethod } from "type-anatomy/http";

test("HttpMethod has the seven methods, in capitals", () => {
  expectTypeOf<HttpMethod>().toEqualTypeOf<
    "GET" | "HEAD" | "POST" | "PUT" | "PATCH" | "DELETE" | "OPTIONS"
  >();
  "GET" satisfies HttpMethod;
  // @ts-expect-error Methods are in capitals.
  "get" satisfies HttpMethod;
});
