import { expectTypeOf } from "expect-type";
import { test } from "vitest";
import type { FetchError, FetchResult } from "type-anatomy/http";

test("FetchError has three required and two optional properties", () => {
  expectTypeOf<FetchError>().toEqualTypeOf<{
    status: number;
    statusText: string;
    message: string;
    code?: string | undefined;
    details?: unknown;
  }>();
  ({ status: 0, statusText: "", message: "Offline" }) satisfies FetchError;
  // @ts-expect-error The message is missing.
  ({ status: 0, statusText: "" }) satisfies FetchError;
});

test("FetchResult is data or an error, never both", () => {
  expectTypeOf<FetchResult<1 | 2>>().toEqualTypeOf<
    { data: 1 | 2; error: null } | { data: null; error: FetchError }
  >();
  ({ data: 1, error: null }) satisfies FetchResult<1>;
  // @ts-expect-error It has both.
  ({ data: 1, error: {} as FetchError }) satisfies FetchResult<1>;
  // @ts-expect-error It has neither.
  ({ data: null, error: null }) satisfies FetchResult<1>;
});

test("checking the error narrows the data, also after destructuring", () => {
  const result = {} as FetchResult<string>;
  // @ts-expect-error It may be null until the error is checked.
  result.data.length;
  if (!result.error) result.data.length;

  const { data, error } = result;
  if (error) expectTypeOf(data).toEqualTypeOf<null>();
  else expectTypeOf(data).toEqualTypeOf<string>();
});

test("narrows data that is generic or nullable", () => {
  function unwrap<Data>({ data, error }: FetchResult<Data>): Data {
    if (error) throw new Error(error.message);
    return data;
  }
  expectTypeOf(unwrap({} as FetchResult<1 | null>)).toEqualTypeOf<1 | null>();
});
