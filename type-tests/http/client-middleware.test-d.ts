import { expectTypeOf } from "expect-type";
import { test } from "vitest";
import type {
  ClientMiddleware,
  HttpMethod,
  HttpResponse,
  RequestContext,
} from "type-anatomy/http";

test("RequestContext has mutable headers and body", () => {
  expectTypeOf<RequestContext>().toEqualTypeOf<{
    readonly method: HttpMethod;
    readonly url: string;
    headers: { [name: string]: string };
    body: unknown;
    readonly abort: (reason?: string) => never;
  }>();
  const context = {} as RequestContext;
  context.headers.accept = "text/plain";
  context.body = 1;
  // @ts-expect-error The URL is fixed.
  context.url = "/";
});

test("ClientMiddleware takes the context and next", () => {
  interface Own extends HttpResponse {
    cached: boolean;
  }
  expectTypeOf<ClientMiddleware<Own>>().toEqualTypeOf<
    (context: RequestContext, next: () => Promise<Own>) => Own | Promise<Own>
  >();
  expectTypeOf<ReturnType<ClientMiddleware>>().toEqualTypeOf<
    HttpResponse | Promise<HttpResponse>
  >();
});

test("a middleware returns a response or aborts", () => {
  const guard: ClientMiddleware = (context, next) =>
    context.body ? next() : context.abort("No body");
  // @ts-expect-error It drops the response.
  const careless: ClientMiddleware = async (_, next) => {
    await next();
  };
});
