import { expectTypeOf } from "expect-type";
import { test } from "vitest";
import type { HttpResponse } from "type-anatomy/http";

test("is the readable part of a response", () => {
  expectTypeOf<HttpResponse>().toEqualTypeOf<{
    readonly ok: boolean;
    readonly status: number;
    readonly statusText: string;
    readonly headers: { readonly get: (name: string) => string | null };
    readonly text: () => Promise<string>;
  }>();
});

test("cannot be changed", () => {
  const response = {} as HttpResponse;
  ({ ...response, status: 200 }) satisfies HttpResponse;
  // @ts-expect-error Make a new one instead.
  response.status = 200;
});
