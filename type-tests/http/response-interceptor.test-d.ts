import { expectTypeOf } from "expect-type";
import { test } from "vitest";
import type {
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
