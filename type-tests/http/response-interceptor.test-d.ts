import { expectTypeOf } from "expect-type";
import { test } from "vitest";
import type {
  ClientMiddleware,
  FetchResult,
  HttpResponse,
  RequestContext,
  ResponseInterceptor,
} from "type-anatomy/http";

test("gives a response or asks for a retry, sync or async", () => {
  interface Own extends HttpResponse {
    cached: boolean;
  }
  type Outcome = Own | { readonly retry: true };
  expectTypeOf<ResponseInterceptor<Own>>().toEqualTypeOf<
    (
      response: Own,
      context: RequestContext,
      attempt: number,
    ) => Outcome | Promise<Outcome>
  >();
  expectTypeOf<
    Parameters<ResponseInterceptor>[0]
  >().toEqualTypeOf<HttpResponse>();
});

test("rejects any other answer", () => {
  const good: ResponseInterceptor = async (response) =>
    response.ok ? response : { retry: true };
  // @ts-expect-error To go on, return the response.
  const declined: ResponseInterceptor = () => ({ retry: false });
  // @ts-expect-error It drops the response.
  const silent: ResponseInterceptor = () => {};
});

test("given a FetchResult, it reads and changes the data and the error", () => {
  type Result = FetchResult<string>;
  type Request = Parameters<ClientMiddleware<Result>>[0];
  type Parsed = Result & { request: Request; status: number; ok: boolean };
  expectTypeOf<Parameters<ResponseInterceptor<Result>>>().toEqualTypeOf<
    [response: Parsed, context: Request, attempt: number]
  >();
  const tidy: ResponseInterceptor<Result> = async (result) => {
    if (result.error?.status === 503) return { retry: true };
    if (result.error) result.error = { ...result.error, code: "FAILED" };
    else result.data = result.data.trim();
    return result;
  };
  const careless: ResponseInterceptor<Result> = (result) => {
    // @ts-expect-error There is no data beside an error.
    result.data.trim();
    return result;
  };
});
